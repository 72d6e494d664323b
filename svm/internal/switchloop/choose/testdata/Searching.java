// Searching and counting in an array that is a field.
class Searching {
    public static void main(String[] args) { System.out.println(new Table().start(500)); }
}

class Table {
    int[] keys;
    int size;

    public int start(int n) {
        int i; int sum;
        size = n; keys = new int[n];
        i = 0;
        while (i < size) { keys[i] = i * 3 + 1; i = i + 1; }
        i = 0; sum = 0;
        while (i < 1500) { sum = sum + this.find(i) + this.rotate(i - i * 2 + 1499); i = i + 1; }
        return sum + this.rises();
    }

    public int find(int key) {
        int at; int step;
        at = 0; step = 1;
        while (at + step < size && keys[at + step] < key) { at = at + step; step = step * 2; }
        while (at < size && keys[at] < key) at = at + 1;
        return at;
    }

    public int rotate(int value) {
        int i; int first;
        first = keys[0]; i = 1;
        while (i < 30) { keys[i - 1] = keys[i]; i = i + 1; }
        keys[29] = first;
        return value;
    }

    public int rises() {
        int i; int j; int count;
        count = 0; i = 0;
        while (i < 150) {
            j = 0;
            while (j < i) {
                if (keys[j] < keys[i]) count = count + 1; else {}
                j = j + 1;
            }
            i = i + 1;
        }
        return count;
    }
}
