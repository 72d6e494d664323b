// Recursive methods, which cannot be inlined away.
class Recursion {
    public static void main(String[] args) { System.out.println(new Counting().start()); }
}

class Counting {
    public int start() { return this.choose(16, 8) + this.hanoi(13, 1, 2, 3) + this.ackermann(2, 80) + this.coins(60, 9); }

    public int choose(int n, int k) {
        int ways;
        if (k < 1) ways = 1;
        else if (!(k < n)) ways = 1;
        else ways = this.choose(n - 1, k - 1) + this.choose(n - 1, k);
        return ways;
    }

    public int hanoi(int discs, int from, int to, int spare) {
        int moves;
        if (discs < 1) moves = 0;
        else moves = this.hanoi(discs - 1, from, spare, to) + 1 + this.hanoi(discs - 1, spare, to, from);
        return moves;
    }

    public int ackermann(int m, int n) {
        int result;
        if (m < 1) result = n + 1;
        else if (n < 1) result = this.ackermann(m - 1, 1);
        else result = this.ackermann(m - 1, this.ackermann(m, n - 1));
        return result;
    }

    public int coins(int amount, int largest) {
        int ways;
        if (amount < 0) ways = 0;
        else if (largest < 2) ways = 1;
        else ways = this.coins(amount - largest, largest) + this.coins(amount, largest - 2);
        return ways;
    }
}
