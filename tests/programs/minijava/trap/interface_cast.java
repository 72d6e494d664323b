// A cast to an interface compiles, since a subclass might implement it.
interface Marker { }
class Main {
    public static void main(String[] args) {
        Marker m = (Marker) new Main(); // expect runtime error: cannot cast
    }
}
