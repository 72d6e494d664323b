// javac accepts all of this.
class Main {
    public String toString() { return ""; } // expect error: overriding Object.toString() is outside the MiniJava subset
    public boolean equals(Object o) { return true; } // expect error: overriding Object.equals(Object) is outside
    public int hashCode() { return 1; } // expect error: overriding Object.hashCode() is outside

    public static void main(String[] args) {
        String s = "text";
        int n = Math.abs(-1); // expect error: Math.abs is outside the MiniJava subset
        n = Integer.MAX_VALUE; // expect error: Integer.MAX_VALUE is outside
        n = s.length(); // expect error: String.length is outside
        s = String.valueOf(n); // expect error: String.valueOf is outside
        n = new Object().hashCode(); // expect error: Object.hashCode is outside
        args = args.clone(); // expect error: Object.clone is outside
        System.out.printf("%d", n); // expect error: System.out.printf is outside
        System.err.println(n); // expect error: System.err.println is outside
        System.exit(0); // expect error: System.exit is outside
        System.out.println(new Main()); // expect error: printing an object is outside
        System.out.println(args); // expect error: printing an array is outside
        s += new Main(); // expect error: joining an object to a string is outside
        s = new String(); // expect error: "new String" is outside
        Object boxed = n; // expect error: (boxing) is outside
        n = (int) boxed; // expect error: (boxing) is outside
        StringBuilder text = new StringBuilder(); // expect error: the library class StringBuilder is outside
    }
}
