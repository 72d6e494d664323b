// flags: --std classic
public class Main { // expect error: no "public" classes
    int field; // expect error: holds main and nothing else
    public static void main(String args[]) { // expect error: brackets after a name
    }
}
interface Shape { } // expect error: no interfaces
class Other {
    private int a; // expect error: no "private" fields
    int b = 1; // expect error: no initialisers
    int c, d; // expect error: several variables
    long e; // expect error: no type long
    boolean[] f; // expect error: no arrays of boolean
    int[][] g; // expect error: several dimensions
    int _h; // expect error: names that start with "_"
    { } // expect error: initialiser blocks
    Other() { } // expect error: no constructors
    int i() { return 1; } // expect error: declared "public"
    public static int j() { return 1; } // expect error: no "static" methods
    public void k() { } // expect error: no void methods
    public int l() throws Exception { return 1; } // expect error: "throws"
    public int m() {
        a = 1;
    } // expect error: ends with "return"
    int late; // expect error: fields come before methods
}; // expect error: semicolons between declarations
