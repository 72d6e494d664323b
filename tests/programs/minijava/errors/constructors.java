class Base {
    int size;
    Base(int size) { }
    Base(int other) { } // expect error: the constructor "Base(int)" is already declared
    int get() { return 0; }
}
class Implicit extends Base { } // expect error: must pass arguments to a constructor of Base
class Explicit extends Base {
    Explicit() { } // expect error: must pass arguments to a constructor of Base
    Explicit(int n) { super(size); } // expect error: the object is not ready
    Explicit(long n) { super(this.get()); } // expect error: the object is not ready
    Explicit(boolean b) { super(b); } // expect error: cannot pass boolean as argument 1
    Explicit(char c) { super(1); return 1; } // expect error: a constructor cannot return a value
    void method() { this(); } // expect error: can only be the first statement of a constructor
}
class Late extends Base {
    Late() { size = 1; super(1); } // expect error: can only be the first statement of a constructor
}
class Circle {
    Circle() { this(1); } // expect error: calls itself
    Circle(int n) { this(); }
}
class Plain {
    Object plain = new Plain(1); // expect error: Plain() takes no arguments, but is given 1
    Object object = new Object(1); // expect error: Object() takes no arguments
}
