// A cast checks the class of the object.
class Main {
    public static void main(String[] args) {
        Object o = "text";
        Main m = (Main) o; // expect runtime error: cannot cast
    }
}
