// Inheritance in the textbook's MiniJava. Compile it to see the dispatch tables:
// each override of area() keeps the slot that Shape gave it.
// flags: --std classic
class Shapes {
    public static void main(String[] args) {
        System.out.println(new Rectangle().init(3, 4).area());        // expect: 12
        System.out.println(new Square().withSide(5).area());          // expect: 25
        System.out.println(new Frame().withSide(5).area());           // expect: 16
        System.out.println(new Frame().withSide(5).volumeAtDepth(2)); // expect: 32
    }
}

class Shape {
    public int area() {
        return 0;
    }

    // Which area() this calls depends on the object, not on this class.
    public int volumeAtDepth(int depth) {
        return this.area() * depth;
    }
}

class Rectangle extends Shape {
    int width;
    int height;

    public Shape init(int w, int h) {
        width = w;
        height = h;
        return this;
    }

    public int area() {
        return width * height;
    }
}

class Square extends Rectangle {
    public Shape withSide(int side) {
        return this.init(side, side);
    }
}

// A square with all but its border cut out.
class Frame extends Square {
    public int area() {
        return width * height - (width - 2) * (height - 2);
    }
}
