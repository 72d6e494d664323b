// Two-dimensional arrays, an interface, a switch and strings: the game of life, drawn at each generation.
interface Rule {
    boolean next(boolean alive, int neighbours);
}

class Conway implements Rule {
    public boolean next(boolean alive, int neighbours) {
        switch (neighbours) {
            case 2: return alive;
            case 3: return true;
            default: return false;
        }
    }
}

class Life {
    static final int SIZE = 64;
    private boolean[][] cells = new boolean[SIZE][SIZE];

    int neighbours(int row, int column) {
        int count = 0;
        for (int dr = -1; dr <= 1; dr++)
            for (int dc = -1; dc <= 1; dc++)
                if ((dr != 0 || dc != 0) && cells[(row + dr + SIZE) % SIZE][(column + dc + SIZE) % SIZE]) count++;
        return count;
    }

    void step(Rule rule) {
        boolean[][] next = new boolean[SIZE][SIZE];
        for (int row = 0; row < SIZE; row++)
            for (int column = 0; column < SIZE; column++) next[row][column] = rule.next(cells[row][column], neighbours(row, column));
        cells = next;
    }

    String draw(int row) {
        String line = "";
        for (boolean alive : cells[row]) line += alive ? '#' : '.';
        return line;
    }

    public static void main(String[] args) {
        Life life = new Life();
        int seed = 7, repeated = 0;
        for (int i = 0; i < SIZE * SIZE; i++) {
            seed = seed * 1103515245 + 12345;
            life.cells[i / SIZE][i % SIZE] = (seed >>> 16) % 3 == 0;
        }
        String[] before = new String[SIZE];
        for (int generation = 0; generation < 400; generation++) {
            life.step(new Conway());
            for (int row = 0; row < SIZE; row++) {
                String line = life.draw(row);
                if (line.equals(before[row])) repeated++;
                before[row] = line;
            }
        }
        System.out.println(repeated + " " + before[0]);
    }
}
