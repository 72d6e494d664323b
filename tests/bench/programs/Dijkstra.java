// Shortest paths in a sparse graph, with linked edges and a binary heap in parallel arrays.
class Edge {
    final int to, weight;
    final Edge next;

    Edge(int to, int weight, Edge next) {
        this.to = to;
        this.weight = weight;
        this.next = next;
    }
}

class Heap {
    private final int[] keys, vertices;
    private int size;

    Heap(int capacity) {
        keys = new int[capacity];
        vertices = new int[capacity];
    }

    boolean isEmpty() { return size == 0; }

    private void swap(int i, int j) {
        int key = keys[i], vertex = vertices[i];
        keys[i] = keys[j];
        vertices[i] = vertices[j];
        keys[j] = key;
        vertices[j] = vertex;
    }

    void push(int key, int vertex) {
        keys[size] = key;
        vertices[size] = vertex;
        for (int i = size++; i > 0 && keys[i] < keys[(i - 1) / 2]; i = (i - 1) / 2) swap(i, (i - 1) / 2);
    }

    int pop() {
        swap(0, --size);
        int i = 0;
        while (2 * i + 1 < size) {
            int child = 2 * i + 1;
            if (child + 1 < size && keys[child + 1] < keys[child]) child++;
            if (keys[i] <= keys[child]) break;
            swap(i, child);
            i = child;
        }
        return vertices[size];
    }
}

class Dijkstra {
    static final int VERTICES = 10000, DEGREE = 6, UNREACHED = 1 << 30;

    static int[] distances(Edge[] graph, int source) {
        int[] distance = new int[graph.length];
        boolean[] settled = new boolean[graph.length];
        for (int i = 0; i < distance.length; i++) distance[i] = UNREACHED;
        Heap heap = new Heap(graph.length * DEGREE + 1);
        distance[source] = 0;
        heap.push(0, source);
        while (!heap.isEmpty()) {
            int vertex = heap.pop();
            if (settled[vertex]) continue;
            settled[vertex] = true;
            for (Edge edge = graph[vertex]; edge != null; edge = edge.next) {
                int through = distance[vertex] + edge.weight;
                if (through < distance[edge.to]) {
                    distance[edge.to] = through;
                    heap.push(through, edge.to);
                }
            }
        }
        return distance;
    }

    public static void main(String[] args) {
        Edge[] graph = new Edge[VERTICES];
        int seed = 5;
        for (int i = 0; i < VERTICES * DEGREE; i++) {
            seed = seed * 1103515245 + 12345;
            graph[i / DEGREE] = new Edge((seed >>> 12) % VERTICES, 1 + (seed >>> 5) % 97, graph[i / DEGREE]);
        }
        long total = 0;
        int farthest = 0, unreached = 0;
        for (int source = 0; source < 120; source++) {
            for (int distance : distances(graph, source)) {
                if (distance == UNREACHED) {
                    unreached++;
                    continue;
                }
                total += distance;
                if (distance > farthest) farthest = distance;
            }
        }
        System.out.println("total " + total);
        System.out.println("farthest " + farthest);
        System.out.println("unreached " + unreached);
    }
}
