// An array remembers the class that it was made for.
class Main {
    static int say(int n) { System.out.println(n); return n; }

    public static void main(String[] args) {
        Object[] objects = new Main[1];
        objects[0] = null;
        objects[say(0)] = new Object(); // expect runtime error: cannot store
        // expect: 0
    }
}
