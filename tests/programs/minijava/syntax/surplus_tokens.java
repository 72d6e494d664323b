class Main {
    public static void main(String[] args) {
        int int x = 1; // expect error: "int" is written twice
        x = (x + 1)); // expect error: this ")" has no matching "("
        else x = 2; // expect error: unexpected "else"
        int[] a = new int[2); // expect error: expected "]", but found ")"
        int class = 3; // expect error: "class" is a reserved word
        int short = 4; // expect error: "short" is a reserved word
        x = 1 + * / ] 2 3 ) ; // expect error: expected an expression, but found "*"
        x = 2147483648; // expect error: too large for an int
    }

    int public f() { return 1; } // expect error: "int" and "public" are the wrong way round
}
