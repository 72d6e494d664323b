// A char is a number that prints as a letter.
class Main {
    static final char LAST = 'z';
    static char next(char c) { return (char) (c + 1); }
    static char first() { return 97; }
    static String kind(char c) { return "char"; }
    static String kind(int n) { return "int"; }
    static String kind(long n) { return "long"; }

    public static void main(String[] args) {
        char c = 'a', zero = 0, top = 65535;
        int one = 1;
        final int constant = 66;
        System.out.println(c); // expect: a
        System.out.println(c + 1); // expect: 98
        System.out.println(+c); // expect: 97
        System.out.println("" + next(c) + first() + (int) c + (long) c); // expect: ba9797
        System.out.println('a' + 'b' + "c" + 'd' + ('e' + 1)); // expect: 195cd102
        c = constant;
        c += 1;
        c++;
        System.out.println(c); // expect: D
        System.out.println(c-- + "" + --c + (c = 'x') + (c *= 1L)); // expect: DBxx
        zero--;
        top++;
        System.out.println((int) zero + " " + (int) top + " " + (int) (char) -one + " " + (int) (char) 65601L);
        // expect: 65535 0 65535 65
        System.out.println(one > 0 ? c : 0); // expect: x
        System.out.println(one > 0 ? c : one); // expect: 120
        System.out.println(one > 0 ? 65 : c); // expect: A
        System.out.println(one > 0 ? c : 65536); // expect: 120
        System.out.println(true ? 'a' : 0L); // expect: 97
        System.out.println(kind(c) + kind(c + c) + kind(-c) + kind(c << 1L) + kind(LAST) + kind(1L * c));
        // expect: charintintintcharlong
        char[] letters = {'h', 105, LAST - 1};
        letters[0] -= 32;
        letters[1]++;
        for (char letter : letters) System.out.print(letter);
        for (int code : letters) System.out.print(" " + code);
        System.out.println(); // expect: Hjy 72 106 121
        System.out.println(new int['\n'].length + " " + letters['\1'] + " " + (c == 120) + " " + ('\'' < '\\'));
        // expect: 10 j true true
    }
}
