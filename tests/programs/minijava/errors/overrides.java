class Base {
    public void open() { }
    void shared() { }
    final void fixed() { }
    static void ofClass() { }
    void ofObject() { }
    long wide() { return 0; }
    Base self() { return this; }
    private int own() { return 0; }
}
class Derived extends Base {
    protected void open() { } // expect error: it is protected, but that method is public
    private void shared() { } // expect error: it is private, but that method is package-private
    void fixed() { } // expect error: that method is final
    void ofClass() { } // expect error: one is static and the other is not
    static void ofObject() { } // expect error: one is static and the other is not
    int wide() { return 0; } // expect error: it returns int instead of long
    Object self() { return this; } // expect error: it returns Object instead of Base
    boolean own() { return true; }
    public int notify() { return 0; } // expect error: clashes with the method that every class inherits
}
