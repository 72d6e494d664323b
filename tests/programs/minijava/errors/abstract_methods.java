interface Sized { int size(); }
interface Flagged { boolean size(); }
interface Left { default int side() { return 0; } }
interface Right { default int side() { return 1; } }
interface Open { int side(); }
abstract class Shape { abstract int area(); }
class Shy { int size() { return 0; } }

class Lazy implements Sized { } // expect error: Lazy does not implement Sized.size()
class Blob extends Shape { } // expect error: Blob does not implement Shape.area()
class Smaller extends Blob { }
class Unmarked { abstract int size(); } // expect error: it must be abstract too
class Quiet implements Sized { int size() { return 0; } } // expect error: it is package-private, but that method is public
class Heir extends Shy implements Sized { } // expect error: Shy.size() cannot override Sized.size()
class Torn implements Left, Right { } // expect error: inherits both Left.side() and Right.side()
interface Half extends Open, Left { } // expect error: neither overrides the other
interface Clash extends Sized, Flagged { } // expect error: their results differ
class Square extends Shape {
    int area() { return super.area(); } // expect error: since it is abstract
    Object shape = new Shape(); // expect error: cannot make an object of Shape, which is abstract
    Object sized = new Sized(); // expect error: which is an interface
}
