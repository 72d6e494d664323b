// A class's initialiser fails at the first use of the class, and no earlier.
class Main {
    public static void main(String[] args) {
        System.out.println("before"); // expect: before
        System.out.println(Table.first);
    }
}
class Table {
    static int[] cells = {};
    static int first = cells[0]; // expect runtime error: index 0 out of bounds for length 0
}
