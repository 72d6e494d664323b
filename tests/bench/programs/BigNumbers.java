// Arithmetic on arrays of digits: a factorial, a Fibonacci number and a power by repeated squaring.
class Natural {
    static final int BASE = 10000;
    private final int[] digits; // the least significant comes first
    private int length;

    Natural(int[] digits) {
        this.digits = digits;
        length = digits.length;
        while (length > 1 && digits[length - 1] == 0) length--;
    }

    static Natural of(int value) { return new Natural(new int[] {value % BASE, value / BASE}); }

    int digit(int i) { return i < length ? digits[i] : 0; }

    Natural plus(Natural other) {
        int[] sum = new int[(length > other.length ? length : other.length) + 1];
        int carry = 0;
        for (int i = 0; i < sum.length; i++) {
            int total = digit(i) + other.digit(i) + carry;
            carry = total >= BASE ? 1 : 0;
            sum[i] = total - carry * BASE;
        }
        return new Natural(sum);
    }

    Natural times(Natural other) {
        int[] product = new int[length + other.length];
        for (int i = 0; i < other.length; i++) {
            int carry = 0;
            for (int j = 0; j < length; j++) {
                int total = product[i + j] + other.digits[i] * digits[j] + carry;
                product[i + j] = total % BASE;
                carry = total / BASE;
            }
            product[i + length] = carry;
        }
        return new Natural(product);
    }

    Natural dividedBy(int divisor) {
        int[] quotient = new int[length];
        int rest = 0;
        for (int i = length - 1; i >= 0; i--) {
            rest = rest * BASE + digits[i];
            quotient[i] = rest / divisor;
            rest %= divisor;
        }
        return new Natural(quotient);
    }

    String summary() {
        int sum = 0;
        for (int i = 0; i < length; i++)
            for (int rest = digits[i]; rest > 0; rest /= 10) sum += rest % 10;
        return length + " places, starts with " + digits[length - 1] + ", digit sum " + sum;
    }
}

class BigNumbers {
    static Natural power(Natural base, int exponent) {
        if (exponent == 0) return Natural.of(1);
        Natural half = power(base, exponent / 2), square = half.times(half);
        return exponent % 2 == 0 ? square : square.times(base);
    }

    public static void main(String[] args) {
        Natural factorial = Natural.of(1);
        for (int i = 2; i <= 6000; i++) factorial = factorial.times(Natural.of(i));
        System.out.println("6000!: " + factorial.summary());
        for (int i = 2; i <= 3000; i++) factorial = factorial.dividedBy(i);
        System.out.println("6000!/3000!: " + factorial.summary());

        Natural previous = Natural.of(0), fibonacci = Natural.of(1);
        for (int i = 2; i <= 30000; i++) {
            Natural next = previous.plus(fibonacci);
            previous = fibonacci;
            fibonacci = next;
        }
        System.out.println("F(30000): " + fibonacci.summary());
        System.out.println("7^40000: " + power(Natural.of(7), 40000).summary());
    }
}
