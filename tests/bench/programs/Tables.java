// Dynamic programming over two-dimensional arrays: edit distance, a knapsack and a chain of matrices.
class Tables {
    static int seed = 3;

    static int random(int bound) {
        seed = seed * 1103515245 + 12345;
        return (seed >>> 8) % bound;
    }

    static int min(int a, int b) { return a < b ? a : b; }

    static char[] strand(int length) {
        char[] bases = {'A', 'C', 'G', 'T'};
        char[] strand = new char[length];
        for (int i = 0; i < length; i++) strand[i] = bases[random(1000) / 250];
        return strand;
    }

    static int[] numbers(int count, int bound) {
        int[] numbers = new int[count];
        for (int i = 0; i < count; i++) numbers[i] = 1 + random(bound);
        return numbers;
    }

    static int editDistance(char[] a, char[] b) {
        int[][] cost = new int[a.length + 1][b.length + 1];
        for (int i = 0; i <= a.length; i++) cost[i][0] = i;
        for (int j = 0; j <= b.length; j++) cost[0][j] = j;
        for (int i = 1; i <= a.length; i++) {
            for (int j = 1; j <= b.length; j++) {
                int replace = cost[i - 1][j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1);
                cost[i][j] = min(replace, min(cost[i - 1][j], cost[i][j - 1]) + 1);
            }
        }
        return cost[a.length][b.length];
    }

    static int knapsack(int[] weights, int[] values, int capacity) {
        int[][] best = new int[weights.length + 1][capacity + 1];
        for (int item = 1; item <= weights.length; item++) {
            for (int room = 0; room <= capacity; room++) {
                best[item][room] = best[item - 1][room];
                if (weights[item - 1] > room) continue;
                int taken = best[item - 1][room - weights[item - 1]] + values[item - 1];
                if (taken > best[item][room]) best[item][room] = taken;
            }
        }
        return best[weights.length][capacity];
    }

    static long matrixChain(int[] sizes) {
        int n = sizes.length - 1;
        long[][] cost = new long[n][n];
        for (int length = 2; length <= n; length++) {
            for (int from = 0; from + length <= n; from++) {
                int to = from + length - 1;
                cost[from][to] = 1L << 60;
                for (int split = from; split < to; split++) {
                    long total = cost[from][split] + cost[split + 1][to] + (long) sizes[from] * sizes[split + 1] * sizes[to + 1];
                    if (total < cost[from][to]) cost[from][to] = total;
                }
            }
        }
        return cost[0][n - 1];
    }

    public static void main(String[] args) {
        long edits = 0, loot = 0, products = 0;
        for (int round = 0; round < 40; round++) {
            edits += editDistance(strand(700), strand(650 + round));
            loot += knapsack(numbers(150, 90), numbers(150, 500), 3000);
            products += matrixChain(numbers(140, 200));
        }
        System.out.println("edits " + edits);
        System.out.println("loot " + loot);
        System.out.println("products " + products);
    }
}
