// Every size is evaluated, and then all are checked.
class Main {
    static int say(int n) { System.out.println(n); return n; }

    public static void main(String[] args) {
        int[][][] a = new int[say(0)][say(-1)][say(2)]; // expect runtime error: negative array size
        // expect: 0
        // expect: -1
        // expect: 2
    }
}
