// Fields, static methods, private methods and overloads go by static type.
class Parent {
    int value = 1;
    static int count = 10;
    protected int shared;
    static String kind() { return "parent"; }
    private String secret() { return "parent's secret"; }
    String tell() { return secret(); }
    String tell(Parent other) { return other.secret(); }
    Parent self() { return this; }
    String meet(Parent p) { return "parent meets parent"; }
}
class Child extends Parent {
    boolean value = true;
    static String kind() { return "child"; }
    public String secret() { return "child's secret"; }
    Child self() { return this; }
    String meet(Parent p) { return "child, then " + super.meet(p); }
    String meet(Child c) { return "child meets child"; }
    String values() { super.value += 5; shared++; return value + " " + super.value + " " + ((Parent) this).value + " " + super.kind(); }
    boolean equals(Child other) { return true; }
}
class Grandchild extends Child {
    String tell() { return "through " + super.tell() + " " + super.equals((Object) this); }
}
public class Main {
    static String pick(Object o) { return "Object"; }
    static String pick(Parent p) { return "Parent"; }
    static String pick(Child c) { return "Child"; }
    static String pick(long a, int b) { return "long,int"; }
    static String pick(long a, long b) { return "long,long"; }
    static Parent nothing() { System.out.print("evaluated "); return null; }

    public static void main(String[] args) {
        Child c = new Child();
        Parent p = c;
        System.out.println(p.value + " " + c.value + " " + c.values() + " " + p.shared);
        // expect: 1 true true 6 6 parent 1
        System.out.println(p.kind() + " " + c.kind() + " " + Grandchild.kind()); // expect: parent child child
        System.out.println(c.tell() + ", " + c.tell(c) + ", " + c.secret());
        // expect: parent's secret, parent's secret, child's secret
        System.out.println(p.meet(c) + "; " + c.meet(c)); // expect: child, then parent meets parent; child meets child
        System.out.println(p.self().value + " " + c.self().value); // expect: 6 true
        System.out.println(pick(c) + pick(p) + pick((Object) c) + pick(null) + pick("s") + pick(1, 2) + pick(1, 2L));
        // expect: ChildParentObjectChildObjectlong,intlong,long
        nothing().count++;
        nothing().count = nothing().count + 1;
        System.out.println(nothing().kind() + Child.count); // expect: evaluated evaluated evaluated evaluated parent12
        System.out.println(new Grandchild().tell()); // expect: through parent's secret true
        System.out.println(c.equals(new Child()) + " " + c.equals(new Parent()) + " " + p.equals(c));
        // expect: true false true
        System.out.println(((Child) null == null) + " " + (null instanceof Parent) + " " + (p instanceof Child) + " " + (p instanceof Grandchild));
        // expect: true false true false
    }
}
