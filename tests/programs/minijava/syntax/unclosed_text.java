class Main {
    public static void main(String[] args) {
        System.out.println("open); // expect error: a string starts here and is never closed
        char c = 'x; // expect error: a character starts here and is never closed
        int x = 1 // expect error: missing ";"
        x = 2;
        /* never closed // expect error: this comment is never closed
    }
}
