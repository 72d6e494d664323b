// A chained hash map with node objects: count, look up and remove keys, growing as it fills.
class Entry {
    final int key;
    int value;
    Entry next;

    Entry(int key, int value, Entry next) {
        this.key = key;
        this.value = value;
        this.next = next;
    }
}

class IntMap {
    private Entry[] buckets = new Entry[16];
    private int size;

    private int bucketOf(int key) {
        int hash = key * 0x9E3779B9;
        return (hash ^ hash >>> 16) & (buckets.length - 1);
    }

    Entry find(int key) {
        for (Entry e = buckets[bucketOf(key)]; e != null; e = e.next)
            if (e.key == key) return e;
        return null;
    }

    void add(int key, int amount) {
        Entry found = find(key);
        if (found != null) {
            found.value += amount;
            return;
        }
        int bucket = bucketOf(key);
        buckets[bucket] = new Entry(key, amount, buckets[bucket]);
        if (++size > buckets.length * 3 / 4) grow();
    }

    boolean remove(int key) {
        int bucket = bucketOf(key);
        Entry previous = null;
        for (Entry e = buckets[bucket]; e != null; previous = e, e = e.next) {
            if (e.key != key) continue;
            if (previous == null) buckets[bucket] = e.next;
            else previous.next = e.next;
            size--;
            return true;
        }
        return false;
    }

    private void grow() {
        Entry[] old = buckets;
        buckets = new Entry[old.length * 2];
        for (Entry e : old) {
            while (e != null) {
                Entry next = e.next;
                int bucket = bucketOf(e.key);
                e.next = buckets[bucket];
                buckets[bucket] = e;
                e = next;
            }
        }
    }

    int size() { return size; }
}

class Hashing {
    static int seed = 1;

    static int random(int bound) {
        seed = seed * 1103515245 + 12345;
        return (seed >>> 8) % bound;
    }

    public static void main(String[] args) {
        long found = 0, sizes = 0;
        int removed = 0;
        for (int round = 0; round < 40; round++) {
            IntMap map = new IntMap();
            int keys = 20000 + 500 * round;
            for (int i = 0; i < 100000; i++) {
                map.add(random(keys), i % 7);
                Entry entry = map.find(random(keys));
                if (entry != null) found += entry.value;
                if (i % 3 == 0 && map.remove(random(keys))) removed++;
            }
            sizes += map.size();
        }
        System.out.println("found " + found);
        System.out.println("removed " + removed);
        System.out.println("sizes " + sizes);
    }
}
