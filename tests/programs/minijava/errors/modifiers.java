private class Hidden { } // expect error: a class cannot be private
abstract final class Neither { } // expect error: cannot be both abstract and final
abstract class Members {
    public private int torn; // expect error: cannot be both public and private
    abstract int field; // expect error: a field cannot be abstract
    static Members() { } // expect error: a constructor cannot be static
    private abstract void secret(); // expect error: cannot be both private and abstract
    default void usual() { } // expect error: a method of a class cannot be default
    abstract void full() { } // expect error: cannot have a body
    void empty(); // expect error: needs a body
    void nothing; // expect error: void can only be the result of a method
}
interface Contract {
    private int SECRET = 1; // expect error: a field of an interface cannot be private
    protected void guarded(); // expect error: cannot be protected
    void full() { } // expect error: cannot have a body
    default void empty(); // expect error: needs a body
}
