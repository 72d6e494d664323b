// The parent's constructor runs first, then the initialisers, then the body.
class Base {
    int size = Main.say("base field", 1);
    Base() { this(7); System.out.println("Base()"); }
    Base(int n) { System.out.println("Base(" + n + ") sees " + peek()); }
    String peek() { return "nothing"; }
}
class Derived extends Base {
    int first = Main.say("first", 2);
    { int doubled = first * 2; later = doubled; System.out.println("block " + this.later); }
    int later;
    final int constant = 5;
    final int blank;
    Derived() { blank = 1; }
    Derived(int n) { super(Main.say("argument", n)); this.blank = n; if (n > 0) return; first = -1; }
    private Derived(boolean b) { this(); first++; }
    static Derived make() { return new Derived(true); }
    String peek() { return first + " " + constant + " " + this.constant + " " + blank; }
}
class Plain extends Base { }
class Plainer extends Plain { Plainer() { } void Plainer() { System.out.println("a method"); } }
class Main {
    static int say(String what, int n) { System.out.println(what); return n; }

    public static void main(String[] args) {
        System.out.println(new Derived(3).peek());
        // expect: argument
        // expect: base field
        // expect: Base(3) sees 0 5 5 0
        // expect: first
        // expect: block 4
        // expect: 2 5 5 3
        System.out.println(Derived.make().peek());
        // expect: base field
        // expect: Base(7) sees 0 5 5 0
        // expect: Base()
        // expect: first
        // expect: block 4
        // expect: 3 5 5 1
        new Plainer().Plainer();
        // expect: base field
        // expect: Base(7) sees nothing
        // expect: Base()
        // expect: a method
    }
}
