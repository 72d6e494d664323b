// A field initialiser that makes an object of its own class never ends.
// flags: --no-stress
class Main {
    Main next = new Main(); // expect runtime error: stack overflow

    public static void main(String[] args) {
        new Main();
    }
}
