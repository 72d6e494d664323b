// The class after an unclosed one is not reported as nested.
class Main {
    public static void main(String[] args) {
    }

class Other {
} // expect error: missing "}" before the end of the file

