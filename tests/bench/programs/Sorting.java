// Merge sort of objects through a comparator interface, with casts and stores into covariant arrays.
interface Comparator {
    int compare(Object a, Object b);
}

class Employee {
    final int id, age;
    final long salary;

    Employee(int id, int age, long salary) {
        this.id = id;
        this.age = age;
        this.salary = salary;
    }
}

class ByAge implements Comparator {
    public int compare(Object a, Object b) { return ((Employee) a).age - ((Employee) b).age; }
}

class BySalary implements Comparator {
    public int compare(Object a, Object b) {
        long x = ((Employee) a).salary, y = ((Employee) b).salary;
        return x < y ? -1 : x > y ? 1 : 0;
    }
}

class Reversed implements Comparator {
    private final Comparator order;

    Reversed(Comparator order) { this.order = order; }

    public int compare(Object a, Object b) { return order.compare(b, a); }
}

class Sorting {
    static void sort(Object[] items, Object[] spare, int from, int to, Comparator order) {
        if (to - from < 2) return;
        int middle = (from + to) >>> 1;
        sort(items, spare, from, middle, order);
        sort(items, spare, middle, to, order);
        for (int i = from; i < to; i++) spare[i] = items[i];
        int left = from, right = middle;
        for (int i = from; i < to; i++) {
            if (right == to || left < middle && order.compare(spare[left], spare[right]) <= 0) items[i] = spare[left++];
            else items[i] = spare[right++];
        }
    }

    public static void main(String[] args) {
        Comparator[] orders = {new BySalary(), new ByAge(), new Reversed(new BySalary())};
        int[] hashes = new int[orders.length];
        int seed = 9;
        for (int round = 0; round < 14; round++) {
            Employee[] staff = new Employee[20000];
            for (int id = 0; id < staff.length; id++) {
                seed = seed * 1103515245 + 12345;
                staff[id] = new Employee(id, 18 + (seed >>> 20) % 50, 20000L + (seed >>> 8) % 90000);
            }
            for (int k = 0; k < orders.length; k++) {
                sort(staff, new Object[staff.length], 0, staff.length, orders[k]);
                for (Employee employee : staff) hashes[k] = hashes[k] * 31 + employee.id;
            }
        }
        for (int hash : hashes) System.out.println(hash);
    }
}
