// A singly linked list. The nodes that it drops become garbage: run it with
// --gc-stress --stats to see the collector at work.
class LinkedList {
    public static void main(String[] args) {
        List list = new List();
        for (int i = 1; i <= 6; i++) {
            list.addFirst(i);
        }
        list.print(); // expect: 6 -> 5 -> 4 -> 3 -> 2 -> 1 -> end
        list.reverse();
        list.print(); // expect: 1 -> 2 -> 3 -> 4 -> 5 -> 6 -> end
        list.dropEverySecond();
        list.addFirst(0);
        list.print(); // expect: 0 -> 1 -> 3 -> 5 -> end
    }
}

class Node {
    int value;
    Node next;

    Node(int value, Node next) {
        this.value = value;
        this.next = next;
    }
}

class List {
    private Node head;

    void addFirst(int value) {
        head = new Node(value, head);
    }

    void reverse() {
        Node reversed = null;
        while (head != null) {
            Node rest = head.next;
            head.next = reversed;
            reversed = head;
            head = rest;
        }
        head = reversed;
    }

    void dropEverySecond() {
        for (Node node = head; node != null && node.next != null; node = node.next) {
            node.next = node.next.next;
        }
    }

    void print() {
        for (Node node = head; node != null; node = node.next) {
            System.out.print(node.value + " -> ");
        }
        System.out.println("end");
    }
}
