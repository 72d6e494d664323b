// long, division and two dimensions: modular powers, Collatz chains and a table of binomials.
class Numbers {
    static final long MODULUS = 1000000007L;

    static long power(long base, long exponent) {
        long result = 1;
        for (; exponent > 0; exponent /= 2) {
            if (exponent % 2 == 1) result = result * base % MODULUS;
            base = base * base % MODULUS;
        }
        return result;
    }

    static int collatz(long n) {
        int steps = 0;
        while (n != 1) {
            n = n % 2 == 0 ? n / 2 : 3 * n + 1;
            steps++;
        }
        return steps;
    }

    static long binomials(int n) {
        long[][] table = new long[n + 1][n + 1];
        for (int row = 0; row <= n; row++) {
            table[row][0] = 1;
            for (int k = 1; k <= row; k++) table[row][k] = (table[row - 1][k - 1] + table[row - 1][k]) % MODULUS;
        }
        return table[n][n / 2];
    }

    public static void main(String[] args) {
        long total = 0;
        for (int i = 1; i <= 150000; i++) total += power(i, MODULUS - 2) + collatz(i);
        for (int round = 0; round < 40; round++) total += binomials(500 + round);
        System.out.println(total);
    }
}
