// Loops, jumps and the scopes of locals.
class Main {
    static int calls;
    static int[] row() { calls++; return new int[] {1, 2, 3}; }
    static int root(int n) { for (int i = 0; ; i++) if (i * i >= n) return i; }
    static int forever() { while (1 < 2) { if (calls++ > 3) return calls; } }
    static int once() { do { return 1; } while (true); }
    static void early(boolean leave) { if (leave) return; System.out.println("stayed"); }

    public static void main(String[] args) throws java.io.IOException {
        int a = 1, b = a + 1, c[] = {a, b}, d;
        int self = (self = 2) * self;
        d = c[1];;
        System.out.println(a + " " + b + " " + d + " " + self); // expect: 1 2 2 4
        for (int i = 0, j = 9; i < j; i++, j--) { if (i == 1) continue; if (i == 3) break; System.out.print(i + ":" + j + " "); }
        for (a = 0, b = 0; a < 3; a++) ;
        System.out.println(a); // expect: 0:9 2:7 3
        do { if (++a < 6) continue; System.out.print(a); } while (a < 8);
        do System.out.println("!"); while (false); // expect: 678!
        { int i = 4; System.out.print(i); }
        { boolean i = true; System.out.println(i); } // expect: 4true
        if (a < 0) if (b < 0) System.out.println("no"); else System.out.println("no");
        for (final long n : row()) { if (n == 2) continue; System.out.print(n); }
        for (int n : c) { c = null; n++; System.out.print(n); }
        for (int[] cells : new int[][] {{}, {7, 8}, {9}}) for (int cell : cells) { System.out.print(cell); break; }
        System.out.println(" " + calls); // expect: 132379 1
        System.out.println(root(17) + " " + forever() + " " + once()); // expect: 5 5 1
        early(true);
        early(false); // expect: stayed
    }
}
