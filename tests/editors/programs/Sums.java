class Sums {
    public static void main(String[] args) {
        int[] squares = new int[500];
        for (int i = 0; i < 500; i++) {
            // A breakpoint here moves down.
            squares[i] = square(i);
        }
        Pair pair = new Pair();
        pair.squares = squares;
        System.out.println("first");
        System.out.println("second");
        System.out.println(squares[500]);
    }

    static int square(int n) {
        return n * n;
    }
}

class Pair {
    int size = 2;
    int[] squares;
}
