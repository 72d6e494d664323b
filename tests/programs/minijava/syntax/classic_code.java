// flags: --std classic
class Main {
    public static void main(String[] args) {
        System.out.print(1); // expect error: no System.out.print,
    }
}
class Other {
    public int f(int x, int[] a) {
        x = this.f(x * 2 - a[0], new int[a.length]);
        int late; // expect error: at the start of a method
        if (x < 1) x = 1; // expect error: "if" without "else"
        if (x < 1) return 1; else { } // expect error: only at the end of a method
        for (int i = 0; i <= x; i++) { // expect error: no "for" loops
            x /= 2;
        }
        ; // expect error: no empty statements
        this.f(x, a); // expect error: no calls as statements
        x = f(x, a); // expect error: without a receiver
        x++; // expect error: no "++" operator
        x += 1; // expect error: no "+=" operator
        x = x / 2; // expect error: no "/" operator
        x = -1; // expect error: no unary "-"
        x = x = 1; // expect error: assignments inside expressions
        x = (int) x; // expect error: no casts
        x = this.x; // expect error: access to fields
        (x) = 1; // expect error: only a variable
        x = 010; // expect error: written in decimal
        a = null; // expect error: no "null"
        a = new int[2][1]; // expect error: several dimensions
        System.out.println("x"); // expect error: no strings
        return x;
    }
}
