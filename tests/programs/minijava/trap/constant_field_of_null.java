// A constant that is not static still needs an object.
class Main {
    final int constant = 1;
    static int say(int n) { System.out.println(n); return n; }

    public static void main(String[] args) {
        Main m = null;
        say(m.constant); // expect runtime error: null reference
    }
}
