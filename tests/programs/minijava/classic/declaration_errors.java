// flags: --std classic
class Main {
    public static void main(String[] args) {
        int args; // expect error: the variable "args" is already declared
        System.out.println(this.size()); // expect error: cannot use "this" here
    }
}
class Base {
    int size;
    int size; // expect error: the field "size" is already declared
    Missing other; // expect error: there is no class named "Missing"
    public int get(int a, int a) { return 0; } // expect error: the variable "a" is already declared
    public int put() { return 0; }
    public int put() { return 1; } // expect error: the method "put()" is already declared
}
class Derived extends Base {
    public boolean put() { return true; } // expect error: it returns boolean instead of int
}
