// A bad first index stops the program before the second is evaluated.
class Main {
    static int say(int n) { System.out.println(n); return n; }

    public static void main(String[] args) {
        int[][] a = new int[2][2];
        a[say(2)][say(0)] = say(1); // expect runtime error: index 2 out of bounds for length 2
        // expect: 2
    }
}
