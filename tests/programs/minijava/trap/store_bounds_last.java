// The bounds are checked after the value is computed.
class Main {
    static int say(int n) { System.out.println(n); return n; }

    public static void main(String[] args) {
        int[] a = new int[3];
        a[say(3)] = say(4); // expect runtime error: index 3 out of bounds for length 3
        // expect: 3
        // expect: 4
    }
}
