// A compound assignment checks its object before the right side runs.
class Main {
    int field;
    static int say(int n) { System.out.println(n); return n; }

    public static void main(String[] args) {
        Main m = null;
        m.field += say(1); // expect runtime error: null reference
    }
}
