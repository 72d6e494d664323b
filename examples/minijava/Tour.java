class Tour {
    public static void main(String[] args) {
        Shape shape = new Shape();
        for (int n = 1; n <= 40; n++)
            shape = new Square(n);
        System.out.println(shape.area()); // expect: 1600
    }
}
class Shape { int area() { return 0; } }
class Square extends Shape { int side; Square(int n) { side = n; } int area() { return side * side; } }
