// Cases fall through, default may stand anywhere, and break leaves only the switch.
class Main {
    static final int BASE = 10;

    static String number(int n) {
        String trail = "";
        switch (n) {
            case -1: trail += "a";
            case 'A': trail += "b"; break;
            default: trail += "c";
            case BASE * 2, BASE * 3: trail += "d";
            case 2147483647:
        }
        return trail;
    }

    static int letter(char c) {
        switch (c) {
            case 'a': case 'e': return 1;
            case 120: return 2;
            default: return 0;
        }
    }

    static String word(String s) {
        switch (s) {
            case "Aa": return "first";
            case "BB": return "second";
            case "" + BASE: s = "ten";
            case "": return s + ".";
        }
        return "other";
    }

    static void arrows(int n) {
        switch (n) {
            case 1, 2 -> System.out.print("low ");
            default -> { System.out.print("other "); }
            case 3 -> { if (n > 0) break; System.out.print("never "); }
        }
    }

    public static void main(String[] args) {
        System.out.println(number(-1) + " " + number(65) + " " + number(0) + " " + number(30) + " " + number(2147483647) + ".");
        // expect: ab b cd d .
        System.out.println("" + letter('a') + letter('e') + letter('x') + letter('y')); // expect: 1120
        System.out.println(word("A" + args.length) + " " + word("Aa") + " " + word("BB") + " " + word("1" + args.length) + word(""));
        // expect: other first second ten..
        for (int i = 0; i < 5; i++) arrows(i);
        System.out.println("end"); // expect: other low low other end
        for (int i = 0; i < 5; i++) {
            switch (i++) {
                case 0: int shared = 4; continue;
                case 2:
                    shared = 5;
                    switch (shared) { case 5: while (true) break; System.out.print("inner "); break; }
                    System.out.print("outer ");
                    break;
            }
            System.out.print(i + ";");
        }
        switch (args.length) { }
        System.out.println(); // expect: inner outer 3;5;
    }
}
