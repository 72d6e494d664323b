class Main {
    int field;
    int early = late + 1; // expect error: the field "late" is used before its declaration
    int late = late + 1; // expect error: the field "late" is used before its declaration
    static int copy = field; // expect error: a static initialiser has no current object
    void method() { }

    public static void main(String[] args) {
        int count = 0;
        cuont++; // expect error: there is no variable named "cuont"
        { int inner = 1; }
        inner = 2; // expect error: there is no variable named "inner"
        for (int count = 0; ; ) { } // expect error: the variable "count" is already declared
    }

    static void members(Main main, int[] cells, int n) {
        field = 1; // expect error: cannot use the field "field" here
        method(); // expect error: cannot use the method "method" here
        Main.field = 1; // expect error: the field "field" is not static
        Main.method(); // expect error: the method "method" is not static
        super.equals(null); // expect error: cannot use "super" here
        main.feild = 1; // expect error: Main has no field named "feild"
        main // the dot is to blame
            .metod(); // expect error: Main has no method named "metod"
        cells.length(); // expect error: int[] has no method named "length"
        n = cells.size; // expect error: int[] has no field named "size"
        n.next(); // expect error: int is not an object
        Object o = Main; // expect error: there is no variable named "Main"
        Mian other = new Mian(); // expect error: there is no class named "Mian"
        System.out.printn(1); // expect error: the library has no System.out.printn
        int System = 0;
        System.out.println(1); // expect error: int is not an object
    }
}
interface Left { int X = 1; static void make() { } }
interface Right { int X = 2; }
class Both implements Left, Right {
    int x = X; // expect error: "X" is ambiguous
    void call(Left left) {
        left.make(); // expect error: cannot be called on an object
        make(); // expect error: Both has no method named "make"
    }
}
