class Main {
    public { } // expect error: only "static" can stand before a block

    void f(int x) {
        1 + 2; // expect error: not a statement
        (f(1)); // expect error: not a statement
        x == 1; // expect error: not a statement
        new int[2]; // expect error: not a statement
        for (x; ; ) { } // expect error: not a statement
        for (; ; -x) { } // expect error: not a statement
        if (true) int y = 1; // expect error: whole body of "if"
        while (true) int y; // expect error: whole body of "while"
        switch (x) {
            case 1 -> return; // expect error: must be in braces
            case 2: break; // expect error: both ":" and "->"
        }
    }
}

class var { } // expect error: cannot be the name of a class
