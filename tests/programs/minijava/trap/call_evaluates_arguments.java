// A call evaluates its arguments before it finds null.
class Main {
    void take(int n) { }
    static int say(int n) { System.out.println(n); return n; }

    public static void main(String[] args) {
        Main m = null;
        m.take(say(1)); // expect runtime error: null reference
        // expect: 1
    }
}
