// flags: --std classic
class Main {
    public static void main(String[] args) {
        int[] squares;
        int i;
        squares = new int[4];
        i = 0;
        while (i < squares.length && !false) { squares[i] = i * i; i = i + 1; }
        System.out.println(squares[3] - squares[2] - squares[1] + 2 * 3); // expect: 10
        System.out.println(2147483647 + i); // expect: -2147483645
        if (!!(i < 4) && squares[i] < 0) System.out.println(1); else System.out.println(0); // expect: 0
    }
}
