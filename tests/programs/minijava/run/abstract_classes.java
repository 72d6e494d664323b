// An abstract class leaves methods, its interfaces' too, to its subclasses.
interface Sized { int size(); }
abstract class Shape implements Sized {
    protected final String name;
    Shape(String name) { this.name = name; }
    abstract long area();
    String describe() { return name + " " + area() + " " + size(); }
}
class Square extends Shape {
    int side;
    Square(int side) { super("square"); this.side = side; }
    long area() { return (long) side * side; }
    public int size() { return side; }
}
abstract class Unsure extends Square {
    Unsure() { super(1); }
    abstract long area();
}
final class Sure extends Unsure {
    long area() { return -1; }
    public int size() { return super.size() + 1; }
}
abstract class Main {
    public static void main(String... args) {
        Shape[] shapes = {new Square(100000), new Sure()};
        for (Shape shape : shapes) System.out.println(shape.describe());
        // expect: square 10000000000 100000
        // expect: square -1 2
        for (Sized sized : shapes) System.out.println(sized.size());
        // expect: 100000
        // expect: 2
    }
}
