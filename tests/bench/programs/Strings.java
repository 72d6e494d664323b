// Joining, comparing and printing strings: numbers in words, in Roman numerals and in other bases.
class Strings {
    static final String[] SMALL = {
        "zero", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten",
        "eleven", "twelve", "thirteen", "fourteen", "fifteen", "sixteen", "seventeen", "eighteen", "nineteen"
    };
    static final String[] TENS = {"", "", "twenty", "thirty", "forty", "fifty", "sixty", "seventy", "eighty", "ninety"};
    static final String[] NUMERALS = {"M", "CM", "D", "CD", "C", "XC", "L", "XL", "X", "IX", "V", "IV", "I"};
    static final int[] WORTH = {1000, 900, 500, 400, 100, 90, 50, 40, 10, 9, 5, 4, 1};

    static String words(int n) {
        if (n < 20) return SMALL[n];
        if (n < 100) return TENS[n / 10] + (n % 10 == 0 ? "" : "-" + SMALL[n % 10]);
        if (n < 1000) return SMALL[n / 100] + " hundred" + (n % 100 == 0 ? "" : " and " + words(n % 100));
        return words(n / 1000) + " thousand" + (n % 1000 == 0 ? "" : " " + words(n % 1000));
    }

    static String roman(int n) {
        String text = "";
        for (int i = 0; i < WORTH.length; i++)
            for (; n >= WORTH[i]; n -= WORTH[i]) text += NUMERALS[i];
        return text;
    }

    static char digit(int value) { return (char) (value < 10 ? '0' + value : 'a' + value - 10); }

    static boolean isPalindrome(int n, int base) {
        String forwards = "", backwards = "";
        for (; n > 0; n /= base) {
            forwards = digit(n % base) + forwards;
            backwards += digit(n % base);
        }
        return forwards.equals(backwards);
    }

    static String fizzBuzz(int n) {
        String word = (n % 3 == 0 ? "Fizz" : "") + (n % 5 == 0 ? "Buzz" : "");
        return word.equals("") ? "" + n : word;
    }

    public static void main(String[] args) {
        int palindromes = 0, score = 0;
        for (int n = 1; n <= 100000; n++) {
            if (isPalindrome(n, 16)) palindromes++;
            switch (fizzBuzz(n)) {
                case "Fizz": score += 3; break;
                case "Buzz": score += 5; break;
                case "FizzBuzz": score += 15; break;
                default: score--;
            }
            String line = n + ": " + words(n) + ", " + roman(n % 3999 + 1) + ", " + (long) n * n;
            if (n % 9973 == 0) System.out.println(line);
        }
        System.out.println("palindromes " + palindromes);
        System.out.println("score " + score);
    }
}
