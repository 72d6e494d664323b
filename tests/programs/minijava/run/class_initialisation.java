// A class is initialised once, at its first use, after its superclass.
class Main extends Before {
    static { say("Main"); }

    public static void main(String[] args) {
        // expect: Before
        // expect: Main
        System.out.println(Lazy.CONSTANT + Lazy.TEXT + new Lazy[1].length + ((Object) null instanceof Lazy));
        // expect: 42c421false
        System.out.println(Sub.inherited);
        // expect: Super
        // expect: 1
        new Sub(say("argument of new"));
        // expect: Sub
        // expect: argument of new
        new Sub(0);
        Called.with(say("first argument"), say("second argument"));
        // expect: first argument
        // expect: second argument
        // expect: Called
        // expect: with
        Stored.value = say("value to store");
        // expect: value to store
        // expect: Stored
        Updated.value += say("operand");
        // expect: Updated
        // expect: operand
        System.out.println(Stored.value + " " + Updated.value); // expect: 1 7
        System.out.println(Ping.value + " " + Pong.value); // expect: 11 10
        Lazy none = null;
        System.out.println(none.CONSTANT); // expect: 42
        System.out.println(none.computed);
        // expect: Lazy
        // expect: 1
        new Heir();
        // expect: Elder
        // expect: Root
        // expect: Branch
        System.out.println(Plain.VALUE);
        // expect: Plain
        // expect: 1
    }
}
class Before {
    static int say(String what) { System.out.println(what); return 1; }
    static { say("Before"); }
}
class Lazy {
    static final int CONSTANT = Later.BASE + 1;
    static final String TEXT = "c" + CONSTANT;
    static final int computed;
    static { computed = Main.say("Lazy"); }
}
class Later { static final int BASE = 41; static { Main.say("never"); } }
class Super { static int inherited = Main.say("Super"); }
class Sub extends Super { static { Main.say("Sub"); } Sub(int n) { } }
class Called { static { Main.say("Called"); } static void with(int a, int b) { Main.say("with"); } }
class Stored { static int value = 5 + Main.say("Stored"); }
class Updated { static int value = 5 + Main.say("Updated"); }
class Ping { static int value = Pong.value + 1; }
class Pong { static int value = Ping.value + 10; }
interface Plain { int VALUE = Main.say("Plain"); }
interface Root { int VALUE = Main.say("Root"); default void root() { } }
interface Branch extends Root, Plain { int OWN = Main.say("Branch"); default void branch() { } }
class Elder { static { Main.say("Elder"); } }
class Heir extends Elder implements Branch { }
