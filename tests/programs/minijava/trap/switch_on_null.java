// A switch on a null String fails, even with nothing to compare it to.
class Main {
    static int say(int n) { System.out.println(n); return n; }

    public static void main(String[] args) {
        String s = null;
        switch (s) { default: say(1); } // expect runtime error: null reference
    }
}
