// A store evaluates the array, the index and the value before any check.
class Main {
    static int say(int n) { System.out.println(n); return n; }

    public static void main(String[] args) {
        int[] a = null;
        a[say(1)] = say(2); // expect runtime error: null reference
        // expect: 1
        // expect: 2
    }
}
