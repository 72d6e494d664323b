// Arrays of every element type and of several dimensions.
class Main {
    static int[] reverse(int cells[])[] { return new int[][] {{cells[1], cells[0]}}; }

    public static void main(String[] args) {
        int[][] grid = new int[2][1], ragged = new int[2][];
        int[] rows[] = {{1}, {}, null, {2, 3,},};
        grid[1][0] = 5;
        System.out.println(args.length + " " + grid[0][0] + grid[1][0] + " " + (ragged[0] == null) + " " + (new int[2])[1]);
        // expect: 0 05 true 0
        System.out.println(rows.length + " " + rows[1].length + " " + (rows[2] == null) + " " + reverse(rows[3])[0][0]);
        // expect: 4 0 true 3
        System.out.println((new boolean[1][1])[0][0] + " " + (new long[1])[0] + " " + (new String[1])[0]);
        // expect: false 0 null
        System.out.println((new int[0] == new int[0]) + " " + (new Object() == new Object()) + " " + (grid[0] == grid[1]));
        // expect: false false false
        long[] wide = {1, 'a', 5000000000L};
        wide[0] <<= 40;
        System.out.println(wide[0] + wide[1] + wide[2]); // expect: 1104511627873
        Object any = grid;
        Object[] objects = grid;
        objects[0] = new int[] {6};
        System.out.println(((int[][]) any)[0][0] + " " + (any instanceof Object[]) + " " + (any instanceof int[]) + " " + any.equals(objects));
        // expect: 6 true false true
        Base[] bases = new Derived[1];
        ((Object[]) bases)[0] = new Derived();
        System.out.println((bases instanceof Derived[]) + " " + (new Base[0] instanceof Derived[]) + " " + bases.equals(bases));
        // expect: true false true
        Object[] mixed = {"text", new Base(), wide, null};
        System.out.println((mixed[2] instanceof long[]) + " " + (mixed[3] instanceof Object)); // expect: true false
    }
}
class Base { }
class Derived extends Base { }
