// A private method needs no dispatch, but still needs an object.
class Main {
    private void take(int n) { }
    static int say(int n) { System.out.println(n); return n; }

    public static void main(String[] args) {
        Main m = null;
        m.take(say(1)); // expect runtime error: null reference
        // expect: 1
    }
}
