// Linked objects with an overriding class for the end, as the textbook has no null.
class Chains {
    public static void main(String[] args) { System.out.println(new Builder().start(60)); }
}

class Chain {
    public int total() { return 0; }
    public int weigh(int factor) { return factor; }
    public boolean has(int wanted) { return false; }
    public Chain doubled() { return this; }
}

class Link extends Chain {
    int value;
    Chain rest;

    public Chain init(int v, Chain r) { value = v; rest = r; return this; }
    public int total() { return value + rest.total(); }
    public int weigh(int factor) { return rest.weigh(factor + 1) + value * factor; }
    public Chain doubled() { return new Link().init(value * 2, rest.doubled()); }

    public boolean has(int wanted) {
        boolean found;
        if (!(value < wanted) && !(wanted < value)) found = true; else found = rest.has(wanted);
        return found;
    }
}

class Builder {
    public int start(int n) {
        Chain chain; int i; int sum;
        chain = new Chain(); i = 0; sum = 0;
        while (i < n) {
            chain = new Link().init(i, chain);
            sum = sum + chain.doubled().total() - chain.weigh(i);
            if (chain.has(n - i)) sum = sum + 1; else {}
            i = i + 1;
        }
        return sum;
    }
}
