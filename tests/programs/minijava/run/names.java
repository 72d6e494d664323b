// Classes, methods and variables have separate name spaces, and few names are special.
class length { int length = 3; int length() { return length; } length length(length length) { return length; } }
class Console { Console out = this; void println(int n) { System.out.println("mine " + n); } }
class Math { static int abs(int n) { return n < 0 ? -n : n; } }
class Main {
    static int depth;
    int main = 4;

    static void shadow() {
        Console System = new Console();
        System.out.println(1);
    }

    public static void main(String[] args) {
        length length = new length();
        int String = 5;
        String main = "six";
        System.out.println(length.length(length).length() + " " + new Main().main + " " + String + " " + main);
        // expect: 3 4 5 six
        System.out.println(Math.abs(-7)); // expect: 7
        if (depth++ == 0) { shadow(); main(null); }
        // expect: mine 1
        // expect: 3 4 5 six
        // expect: 7
    }
}
