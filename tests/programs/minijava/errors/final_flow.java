class Locals {
    void method(boolean flag) {
        final int twice, repeated, stepped;
        if (flag) twice = 1;
        twice = 2; // expect error: may already have a value
        while (flag) repeated = 1; // expect error: an earlier turn of the loop
        for (; flag; stepped = 1) { } // expect error: an earlier turn of the loop
    }
}
class Fields {
    final int size;
    Fields(boolean flag) {
        if (flag) size = 1;
    } // expect error: "size" must be given a value by this constructor
    Fields(int n) { this(true); size = n; } // expect error: may already have a value
    Fields(long n) { if (n > 0) return; size = 1; } // expect error: must be given a value
    Fields() { size = this.size + 1; } // expect error: may be read before it is assigned
}
class Never {
    final int size; // expect error: must be given a value by a constructor or an initialiser
}
class NeverStatic {
    static final int SIZE; // expect error: must be given a value by the static initialisers
}
class Endless {
    static { while (true) { } } // expect error: this initialiser can never finish
}
