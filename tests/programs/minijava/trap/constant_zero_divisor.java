// A constant division by zero compiles, and fails when reached.
class Main {
    static int say(int n) { System.out.println(n); return n; }

    public static void main(String[] args) {
        say(1); // expect: 1
        say(1 / 0); // expect runtime error: division by zero
    }
}
