class Safe {
    private int code;
    private Safe(int code) { }
    Safe() { }
    private void open() { }
    int peek(Safe other, Heir heir) {
        other.open();
        heir.open(); // expect error: open() is private to Safe
        return other.code + heir.code; // expect error: the field "code" is private to Safe
    }
}
class Heir extends Safe {
    int steal() {
        new Safe(1); // expect error: Safe(int) is private to Safe
        new Safe().open(); // expect error: open() is private to Safe
        return code; // expect error: the field "code" is private to Safe
    }
}
