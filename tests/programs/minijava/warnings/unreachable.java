// javac refuses these; here each stretch of dead code draws one warning.
class Main {
    static int afterReturn() {
        return 1;
        System.out.println("never"); // expect warning: unreachable
        System.out.println("nor this");
    }

    static int afterLoop() {
        for (;;) { return 2; }
        return 3; // expect warning: unreachable
    }

    public static void main(String[] args) {
        while (false) System.out.println("never"); // expect warning: unreachable
        if (false) System.out.println("allowed");
        for (int i = 0; i < 2; i++) {
            continue;
            i = 5; // expect warning: unreachable
        }
        switch (args.length) {
            case 0:
                break;
                args = null; // expect warning: unreachable
            case 1:
                args = null;
        }
        System.out.println(afterReturn() + afterLoop()); // expect: 3
    }
}
