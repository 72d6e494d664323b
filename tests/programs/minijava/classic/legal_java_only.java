// flags: --std classic
// javac accepts all of this, but the textbook does not.
class Main {
    public static void main(String[] args) {
        System.out.println(1 < 2); // expect error: classic MiniJava can only print an int
    }
}
class Base {
    String name; // expect error: classic MiniJava has no type String
    Object any; // expect error: classic MiniJava has no type Object
    public int add(int a) { return a; }
    public int add(int a, int b) { return a + b; } // expect error: classic MiniJava has no overloading
    public int get() { return 0; }
    public Base self() { return this; }
    public boolean same() { return this.equals(this); } // expect error: Base has no method named "equals"
}
class Derived extends Base {
    public int get(int index) { return index; } // expect error: classic MiniJava has no overloading
    public Derived self() { return this; } // expect error: classic MiniJava has no covariant results
}
