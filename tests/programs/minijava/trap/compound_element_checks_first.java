// A compound assignment checks its element before the right side runs.
class Main {
    static int say(int n) { System.out.println(n); return n; }

    public static void main(String[] args) {
        int[] a = new int[1];
        a[say(1)] += say(2); // expect runtime error: index 1 out of bounds for length 1
        // expect: 1
    }
}
