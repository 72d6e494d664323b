// What depends on a mistake draws no second message.
class Main {
    static final int SIZE = missing(); // expect error: no method named "missing"

    static int loop() { while (tru) { } } // expect error: there is no variable named "tru"

    public static void main(String[] args) {
        Unknown u = null; // expect error: there is no class named "Unknown"
        int n = u.field + u.method(u[0]) * -u;
        total = 1; // expect error: there is no variable named "total"
        total += total;
        boolean b = (1 + true) * 2 > 3; // expect error: "+" needs two numbers
        switch (n) { case SIZE: }
        Main m = new Orphan(1).inherited();
        m = new Orphan();
        new Point(1).x++;
    }
}
class Orphan extends Lost { // expect error: there is no class named "Lost"
    Orphan() { super(1); inherited = super.inherited(); }
}
class Point {
    int x;
    Piont(int x) { this.x = x; } // expect error: the method "Piont" needs a result type
}
