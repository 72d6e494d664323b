// flags: --std classic
class Main {
    public static void main(String[] args) {
        int n;
        int[] cells;
        Base base;
        Derived derived;
        base = new Derived();
        derived = base; // expect error: cannot assign Base to "derived", which has type Derived
        n = base.extra(1); // expect error: Base has no method named "extra"
        n = derived.extra(); // expect error: takes 1 argument, but is given 0
        n = derived.extra(cells); // expect error: cannot pass int[] as argument 1
        n = n + true; // expect error: "+" needs two numbers
        if (n && true) { } else { } // expect error: "&&" needs two booleans
        while (!n) { } // expect error: "!" needs a boolean
        while (n) { } // expect error: a condition must be boolean
        n = n[0]; // expect error: cannot index int
        n = n.length; // expect error: int has no length
        cells[true] = 1; // expect error: an index must be int
        cells[0] = false; // expect error: cannot store boolean in an element of int[]
        cells = new int[cells]; // expect error: the size of an array must be int
    }
}
class Base { }
class Derived extends Base {
    public int extra(int n) { return this; } // expect error: cannot return Derived from "extra"
}
