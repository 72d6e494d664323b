// A for-each needs an array.
class Main {
    static int say(int n) { System.out.println(n); return n; }

    public static void main(String[] args) {
        for (int n : (int[]) null) say(n); // expect runtime error: null reference
    }
}
