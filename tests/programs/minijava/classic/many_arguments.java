// flags: --std classic
// Piglet passes 20 arguments at most, and these two methods would both be A__b__c there.
class Main {
    public static void main(String[] args) {
        System.out.println(new A().b__c(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21)); // expect: 1171821
        System.out.println(new A__b().c()); // expect: -2147483648
    }
}
class A {
    public int b__c(int a, int b, int c, int d, int e, int f, int g, int h, int i, int j, int k,
            int l, int m, int n, int o, int p, int q, int r, int s, int t, int u) {
        return ((a * 100 + q) * 100 + r) * 100 + u;
    }
}
class A__b {
    public int c() { return 2147483647 + 1; }
}
