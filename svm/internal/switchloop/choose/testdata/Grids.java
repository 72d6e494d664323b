// Tables kept row by row in one array: shortest paths, and a knapsack.
class Grids {
    public static void main(String[] args) { System.out.println(new Planner().paths(24) + new Planner().pack(40, 400)); }
}

class Planner {
    int[] best;

    public int paths(int n) {
        int[] distance; int from; int to; int via; int length;
        distance = new int[n * n];
        from = 0;
        while (from < distance.length) { distance[from] = from * from - from * 40 + 500; from = from + 1; }
        via = 0;
        while (via < n) {
            from = 0;
            while (from < n) {
                to = 0;
                while (to < n) {
                    length = distance[from * n + via] + distance[via * n + to];
                    if (length < distance[from * n + to]) distance[from * n + to] = length; else {}
                    to = to + 1;
                }
                from = from + 1;
            }
            via = via + 1;
        }
        return distance[n * n - 1];
    }

    public int pack(int items, int room) {
        int item; int used; int width;
        width = room + 1; best = new int[(items + 1) * width];
        item = 1;
        while (item < items + 1) {
            used = 0;
            while (used < width) {
                best[item * width + used] = best[(item - 1) * width + used];
                if (!(used < item))
                    best[item * width + used] = this.larger(best[item * width + used], best[(item - 1) * width + used - item] + 7);
                else {}
                used = used + 1;
            }
            item = item + 1;
        }
        return best[items * width + room];
    }

    public int larger(int a, int b) { int c; if (a < b) c = b; else c = a; return c; }
}
