// A load evaluates the index before it finds null.
class Main {
    static int say(int n) { System.out.println(n); return n; }

    public static void main(String[] args) {
        int[] a = null;
        say(a[say(1)]); // expect runtime error: null reference
        // expect: 1
    }
}
