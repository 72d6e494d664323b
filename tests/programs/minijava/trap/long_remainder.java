// A remainder fails like a division.
class Main {
    static int say(int n) { System.out.println(n); return n; }

    public static void main(String[] args) {
        long n = 5;
        n %= say(0); // expect runtime error: division by zero
        // expect: 0
    }
}
