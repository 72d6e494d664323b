// Start-up: fifty lines that do little, like an exercise being edited and run.
class Edit {
    public static void main(String[] args) {
        System.out.println(new Exercise().run(20));
    }
}

class Stack {
    int[] items;
    int size;

    public Stack init(int capacity) {
        items = new int[capacity];
        size = 0;
        return this;
    }

    public int push(int item) {
        items[size] = item;
        size = size + 1;
        return size;
    }

    public int pop() {
        size = size - 1;
        return items[size];
    }

    public boolean isEmpty() {
        return size < 1;
    }
}

class Exercise {
    public int run(int count) {
        Stack stack;
        int i;
        int sum;
        stack = new Stack().init(count);
        i = 0;
        while (i < count) {
            i = stack.push(i * i);
        }
        sum = 0;
        while (!stack.isEmpty() && sum < 100000) {
            sum = sum + stack.pop();
        }
        return sum;
    }
}
