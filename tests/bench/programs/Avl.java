// A balanced search tree: recursive insertion and deletion with rotations, and look-ups by a loop.
class Node {
    int key, height = 1;
    Node left, right;

    Node(int key) { this.key = key; }
}

class Avl {
    private Node root;

    static int height(Node node) { return node == null ? 0 : node.height; }

    static Node measured(Node node) {
        int left = height(node.left), right = height(node.right);
        node.height = 1 + (left > right ? left : right);
        return node;
    }

    static Node rotateRight(Node node) {
        Node top = node.left;
        node.left = top.right;
        top.right = measured(node);
        return measured(top);
    }

    static Node rotateLeft(Node node) {
        Node top = node.right;
        node.right = top.left;
        top.left = measured(node);
        return measured(top);
    }

    static Node balanced(Node node) {
        int lean = height(node.left) - height(node.right);
        if (lean > 1) {
            if (height(node.left.left) < height(node.left.right)) node.left = rotateLeft(node.left);
            return rotateRight(node);
        }
        if (lean < -1) {
            if (height(node.right.right) < height(node.right.left)) node.right = rotateRight(node.right);
            return rotateLeft(node);
        }
        return measured(node);
    }

    static Node insert(Node node, int key) {
        if (node == null) return new Node(key);
        if (key < node.key) node.left = insert(node.left, key);
        else if (key > node.key) node.right = insert(node.right, key);
        return balanced(node);
    }

    static Node delete(Node node, int key) {
        if (node == null) return null;
        if (key < node.key) node.left = delete(node.left, key);
        else if (key > node.key) node.right = delete(node.right, key);
        else if (node.left == null) return node.right;
        else if (node.right == null) return node.left;
        else {
            Node successor = node.right;
            while (successor.left != null) successor = successor.left;
            node.key = successor.key;
            node.right = delete(node.right, successor.key);
        }
        return balanced(node);
    }

    boolean contains(int key) {
        Node node = root;
        while (node != null && node.key != key) node = key < node.key ? node.left : node.right;
        return node != null;
    }

    static int hashInOrder(Node node, int hash) {
        if (node == null) return hash;
        return hashInOrder(node.right, hashInOrder(node.left, hash) * 31 + node.key);
    }

    public static void main(String[] args) {
        Avl tree = new Avl();
        int seed = 11, hits = 0;
        for (int i = 0; i < 1800000; i++) {
            seed = seed * 1103515245 + 12345;
            int key = (seed >>> 8) % 30000;
            if (i % 4 == 0) tree.root = insert(tree.root, key);
            else if (i % 8 == 1) tree.root = delete(tree.root, key);
            else if (tree.contains(key)) hits++;
        }
        System.out.println("hits " + hits);
        System.out.println("height " + height(tree.root));
        System.out.println("keys " + hashInOrder(tree.root, 0));
    }
}
