// equals needs a receiver.
class Main {
    static int say(int n) { System.out.println(n); return n; }

    public static void main(String[] args) {
        String s = null;
        s.equals("" + say(1)); // expect runtime error: null reference
        // expect: 1
    }
}
