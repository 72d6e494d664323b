// javac accepts all of this, so none of it may draw a warning.
class Main {
    static final boolean DEBUG = false;
    static final int LIMIT;
    static { if (DEBUG) LIMIT = 1; else LIMIT = 2; }

    static int pick(int n) {
        final int result;
        switch (n) {
            case 0: result = 10; break;
            case 1: return -1;
            default: result = 20;
        }
        return result;
    }

    public static void main(String[] args) {
        int a, b, c, d, e, never;
        boolean yes = args.length == 0;
        if (yes && (a = 1) > 0) System.out.print(a);
        if (!(yes && (b = 2) > 0)) b = 0;
        if (yes ? (c = 3) > 0 : false) System.out.print(b + c);
        while (true) { d = 4; break; }
        do e = 5; while (e < 0);
        if (DEBUG) System.out.print(never);
        if (false && never > 0 || true || never > 0) System.out.print(d + e);
        final int found;
        for (int i = 0; ; i++) {
            final int square;
            square = i * i;
            if (square > 10) { found = square; break; }
        }
        System.out.println(" " + found + " " + pick(0) + " " + LIMIT); // expect: 159 16 10 2
    }
}
