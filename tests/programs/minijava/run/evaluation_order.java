// Operands go left to right, and a value once read stays read.
class Main {
    static int[] shared = {10, 20, 30};
    int field;

    static int say(int n) { System.out.print(n + " "); return n; }
    static int replace() { shared = new int[3]; return 7; }
    int bump() { field += 100; return 1; }

    public static void main(String[] args) {
        int i = 2;
        System.out.println(i * (i = 3)); // expect: 6
        i = 9;
        i += (i = 3);
        System.out.println(i); // expect: 12
        i = i++;
        System.out.println(i); // expect: 12
        System.out.println(i++ + ++i - i-- - --i); // expect: 0
        int[] a = new int[3];
        i = 0;
        a[i] = i = 2;
        System.out.println(a[0] + " " + a[2]); // expect: 2 0
        a[i--] += a[i--] + a[i]++;
        System.out.println(a[0] + " " + a[1] + " " + a[2] + " " + i); // expect: 3 0 2 0
        int[] old = shared;
        shared[1] = replace();
        System.out.println(old[1] + " " + shared[1]); // expect: 7 0
        Main m = new Main();
        m.field += m.bump();
        System.out.println(m.field); // expect: 1
        System.out.println(say(1) - say(2) * say(3)); // expect: 1 2 3 -5
        System.out.println(new int[say(4)][say(5)].length); // expect: 4 5 4
        System.out.println(say(6) < 0 && say(7) < 0 || say(8) > 0 || say(9) > 0); // expect: 6 8 true
        System.out.println(say(6) < 0 & say(7) < 0 | say(8) > 0 ^ say(9) > 0); // expect: 6 7 8 9 false
        (i) = 5;
        ((a[0]))++;
        System.out.println(i + " " + a[0]); // expect: 5 4
    }
}
