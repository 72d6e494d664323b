// Backtracking with boolean arrays and static fields: queens, and the tours of a knight.
class Backtracking {
    static final int[] ROW_STEPS = {1, 2, 2, 1, -1, -2, -2, -1}, COLUMN_STEPS = {2, 1, -1, -2, -2, -1, 1, 2};

    static int size, solutions;
    static long visited;
    static boolean[] columns, rising, falling;
    static boolean[][] trodden;

    static void placeQueen(int row) {
        visited++;
        if (row == size) {
            solutions++;
            return;
        }
        for (int column = 0; column < size; column++) {
            int up = row + column, down = row - column + size - 1;
            if (columns[column] || rising[up] || falling[down]) continue;
            columns[column] = rising[up] = falling[down] = true;
            placeQueen(row + 1);
            columns[column] = rising[up] = falling[down] = false;
        }
    }

    static int queens(int n) {
        size = n;
        solutions = 0;
        columns = new boolean[n];
        rising = new boolean[2 * n - 1];
        falling = new boolean[2 * n - 1];
        placeQueen(0);
        return solutions;
    }

    static boolean isFree(int row, int column) {
        return row >= 0 && row < size && column >= 0 && column < size && !trodden[row][column];
    }

    static void moveKnight(int row, int column, int squares) {
        visited++;
        if (squares == size * size) {
            solutions++;
            return;
        }
        trodden[row][column] = true;
        for (int move = 0; move < ROW_STEPS.length; move++) {
            int nextRow = row + ROW_STEPS[move], nextColumn = column + COLUMN_STEPS[move];
            if (isFree(nextRow, nextColumn)) moveKnight(nextRow, nextColumn, squares + 1);
        }
        trodden[row][column] = false;
    }

    static int tours(int n, int row, int column) {
        size = n;
        solutions = 0;
        trodden = new boolean[n][n];
        moveKnight(row, column, 1);
        return solutions;
    }

    public static void main(String[] args) {
        for (int n = 10; n <= 12; n++) System.out.println(n + " queens: " + queens(n));
        for (int start = 0; start < 13; start += 2) System.out.println("tours from " + start + ": " + tours(5, start / 5, start % 5));
        System.out.println("visited " + visited);
    }
}
