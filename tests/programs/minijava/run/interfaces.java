// Which method answers a call through an interface.
interface Named {
    String UNKNOWN = "nobody";
    default String name() { return UNKNOWN; }
    default String greet() { return prefix() + name(); }
    private String prefix() { return hello() + " "; }
    static String hello() { return "hello"; }
}
interface Titled extends Named { default String name() { return "sir"; } }
interface Strict extends Named { String name(); }
interface Source { Object get(); }
interface Texts { String get(); }
interface Both extends Source, Texts { }

class Quiet implements Named { }
class Loud extends Quiet { public String name() { return super.name() + "!"; } }
class Louder extends Loud { public String name() { return super.name() + "!"; } }
class Knight extends Quiet implements Titled { }
class Diamond implements Named, Titled { }
class Unaware { public String name() { return "inherited"; } }
class Adapted extends Unaware implements Titled { }
class Readapted extends Adapted { public String name() { return "overridden"; } }
abstract class Demanding extends Quiet implements Strict { }
class Obedient extends Demanding { public String name() { return "obedient"; } }
class Hidden { private String name() { return "private"; } }
class Exposed extends Hidden implements Named { }
class Text extends Unaware implements Both, Named { public String get() { return "text"; } }
class Other extends Unaware implements Named, Texts { public String get() { return "other"; } }

class Main {
    public static void main(String[] args) {
        Named[] all = {new Quiet(), new Loud(), new Louder(), new Knight(), new Diamond(), new Adapted(), new Readapted(), new Obedient()};
        for (Named named : all) System.out.println(named.greet());
        // expect: hello nobody
        // expect: hello nobody!
        // expect: hello nobody!!
        // expect: hello sir
        // expect: hello sir
        // expect: hello inherited
        // expect: hello overridden
        // expect: hello obedient
        Quiet quiet = new Knight();
        System.out.println(quiet.name() + " " + Named.hello() + " " + Knight.UNKNOWN + " " + quiet.UNKNOWN);
        // expect: sir hello nobody nobody
        System.out.println((quiet instanceof Titled) + " " + (quiet instanceof Strict) + " " + ((Titled) quiet).name());
        // expect: true false sir
        System.out.println(new Exposed().greet()); // expect: hello nobody
        Both both = new Text();
        Source source = both;
        System.out.println(both.get() + " " + (String) source.get() + " " + source.equals(both) + " " + (source == all[0]));
        // expect: text text true false
        Object object = all;
        System.out.println((object instanceof Named[]) + " " + (object instanceof Named) + " " + (new Knight[0] instanceof Titled[]));
        // expect: true false true
        // The type of this ?: is Unaware & Named & Texts.
        boolean first = args.length > 0;
        System.out.println((first ? new Text() : new Other()).get() + " " + (first ? new Text() : new Other()).greet());
        // expect: other hello inherited
        (first ? new Text[1] : new Other[1])[0] = new Other();
        Texts texts = first ? new Text() : new Other();
        Unaware unaware = first ? new Text() : new Other();
        Named named = first ? new Diamond() : new Loud();
        System.out.println(texts.get() + " " + unaware.name() + " " + named.name()); // expect: other inherited nobody!
    }
}
