class Main {
    static final int LIMIT = 1;
    final int blank;

    Main(Main other) {
        blank = 1;
        other.blank = 1; // expect error: cannot assign to "blank", which is final
    }

    void method(final int parameter, int[] cells) {
        final int local = 1;
        LIMIT = 2; // expect error: cannot assign to "LIMIT"
        blank++; // expect error: cannot assign to "blank"
        local += 1; // expect error: cannot assign to "local"
        parameter = 1; // expect error: cannot assign to "parameter"
        for (final int cell : cells) cell = 0; // expect error: cannot assign to "cell"
    }
}
