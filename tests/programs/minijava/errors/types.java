interface Marker { }
final class Leaf { }
class Other { }
class Main {
    static void nothing() { }
    static void letter(char c) { }
    static void pair(int a, long b) { }
    static void pair(long a, int b) { }

    static void assignments(int n, long wide, char c, int[] cells, String s) {
        n = wide; // expect error: cannot assign long to "n"
        c = n; // expect error: cannot assign int to "c"
        c = 65536; // expect error: cannot assign int to "c"
        c = -1; // expect error: cannot assign int to "c"
        c = 1L; // expect error: cannot assign long to "c"
        c = n > 0 ? 1 : 2; // expect error: cannot assign int to "c"
        n = null; // expect error: cannot assign null to "n"
        long[] longs = cells; // expect error: cannot assign int[] to "longs"
        Object[] objects = cells; // expect error: cannot assign int[] to "objects"
        cells = new int[wide]; // expect error: the size of an array must be int
        int single = {1}; // expect error: braces make an array
        int[] mixed = {1, true}; // expect error: cannot store boolean in an element of int[]
        n += s; // expect error: gives a String
        s -= 1; // expect error: needs two numbers
        s++; // expect error: "++" needs a number
        cells.length = 1; // expect error: cannot assign to the length
        n + 1 = 2; // expect error: cannot assign to this
        n = --1; // expect error: cannot assign to this
        for (int each : n) { } // expect error: this loop needs an array
        for (char each : cells) { } // expect error: cannot assign the elements of int[]
    }

    void operators(int n, Leaf leaf, Other other, Marker marker, String s) {
        boolean b = 1 < 2 < 3; // expect error: "<" needs two numbers, but has boolean and int
        b = leaf == other; // expect error: cannot compare Leaf with Other
        b = leaf == marker; // expect error: cannot compare Leaf with Marker
        b = other == marker;
        b = n == b; // expect error: cannot compare int with boolean
        b = n & b; // expect error: two numbers or two booleans
        n = -b; // expect error: "-" needs a number
        n = ~s; // expect error: "~" needs a number
        s = null + null; // expect error: "+" needs two numbers
        n = b ? 1 : false; // expect error: the branches of "?:" do not agree
        n = (int) b; // expect error: cannot cast boolean to int
        leaf = (Leaf) other; // expect error: cannot cast Other to Leaf
        marker = (Marker) s; // expect error: cannot cast String to Marker
        b = other instanceof Leaf; // expect error: can never be an instance of Leaf
        b = n instanceof Leaf; // expect error: needs an object on its left
        if (n = 1) { } // expect error: a condition must be boolean
        this = null; // expect error: cannot assign to this
    }

    static int calls() {
        letter(97); // expect error: cannot pass int as argument 1
        pair(1, 2); // expect error: this call is ambiguous
        pair(1L, 2L); // expect error: no version of "pair" accepts (long, long)
        System.out.println(null); // expect error: this call is ambiguous
        System.out.println(nothing()); // expect error: this call has no value
        System.out.println(1, 2); // expect error: takes 1 argument, but is given 2
        System.out.print(); // expect error: takes 1 argument, but is given 0
        System.out.write(1L); // expect error: cannot pass long
        return; // expect error: this return needs a value
    }

    static void result() { return 1; } // expect error: cannot return a value from "result"
}
