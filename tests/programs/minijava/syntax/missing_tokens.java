// Each mistake gives one error, and a missing token is blamed on the line that lacks it.
class Main {
    int first // expect error: missing ";" after "first"
    int second // expect error: missing ";" after "second"

    int third;

    public static void main(String[] args) // expect error: missing "{" after ")"
        int x = 1 // expect error: missing ";" after "1"

        // The parser only notices down here.
        x = (x + 2; // expect error: missing ")" after "2"
        int[] a = new int[3; // expect error: missing "]" after "3"
        if x < 2) x = 2; // expect error: missing "(" after "if"
        x = x * ; // expect error: expected an expression before ";"
        f(x 1); // expect error: expected an operator or "," before "1"
        while (x < 3)
    } // expect error: expected a statement, but found "}"

    int (int a) { return a; } // expect error: expected a name before "("
}
