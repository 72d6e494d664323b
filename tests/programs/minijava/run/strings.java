// Concatenation, equals, and which strings are the same object.
class Main {
    static final String GREETING = "hel" + 'l' + "o";
    static String missing;

    public static void main(String[] args) {
        System.out.println(1 + 2 + "x" + 1 + 2); // expect: 3x12
        System.out.println("a" + null + missing + true + 5000000000L + (missing + missing));
        // expect: anullnulltrue5000000000nullnull
        System.out.println(missing); // expect: null
        System.out.println((String) null); // expect: null
        System.out.println("quote \" slash \\ tab [\t] octal \101"); // expect: quote " slash \ tab [	] octal A
        String s = "hel";
        final String constant = "hel";
        System.out.println((s + "lo" == GREETING) + " " + (constant + "lo" == GREETING) + " " + (s + "" == s));
        // expect: false true false
        System.out.println((s + "lo").equals(GREETING) + " " + s.equals(null) + " " + s.equals(new Object()));
        // expect: true false false
        Object o = s + "lo";
        System.out.println(o.equals("hello") + " " + (o instanceof String) + " " + (String) o);
        // expect: true true hello
        s += 1;
        s += 'c';
        s += null;
        s += 1 + 2;
        missing += false;
        System.out.println(s + " " + missing); // expect: hel1cnull3 nullfalse
        String[] words = new String[1];
        words[0] += "!";
        System.out.println(words[0]); // expect: null!
        System.out.println(("a" + 1 == "a1") + " " + ("a" != "a") + " " + ((true ? "x" : "y") == "x") + " " + (null == null));
        // expect: true false true true
        System.out.println(s.equals(s) ? null : s); // expect: null
    }
}
