// Each rule holds for variables, at run time, and for constants, in the compiler.
class Main {
    public static void main(String[] args) {
        int least = -2147483648, minusOne = -1, seven = 7, two = 2;
        long leastLong = -9223372036854775808L;
        System.out.println(least / minusOne + " " + -2147483648 / -1); // expect: -2147483648 -2147483648
        System.out.println(least % minusOne + " " + -2147483648 % -1); // expect: 0 0
        System.out.println(leastLong / minusOne + " " + -9223372036854775808L / -1);
        // expect: -9223372036854775808 -9223372036854775808
        System.out.println(-least + " " + - -2147483648 + " " + - -1); // expect: -2147483648 -2147483648 1
        System.out.println(-seven / two + " " + -seven % two + " " + seven % -two); // expect: -3 -1 1
        System.out.println(-7 / 2 + " " + -7 % 2 + " " + 7 % -2); // expect: -3 -1 1
        System.out.println((seven << 33) + " " + (7 << 33) + " " + (7L << 33) + " " + (seven << 33L));
        // expect: 14 14 60129542144 14
        System.out.println((minusOne >>> 28) + " " + (-1 >>> 28) + " " + (-1L >>> 60) + " " + (least >> -1));
        // expect: 15 15 15 -1
        System.out.println((~seven & 0xFF | two ^ 3) + " " + (~7 & 0xFF | 2 ^ 3) + " " + +seven); // expect: 249 249 7
        long wrapped = 2147483647 + 1, wide = 2147483647L + 1;
        System.out.println(wrapped + " " + wide + " " + (int) wide + " " + (long) least * 2);
        // expect: -2147483648 2147483648 -2147483648 -4294967296
        System.out.println(010 + " " + 0x7fffffff + " " + 0xFFFFFFFF + " " + 0xFFFFFFFFL);
        // expect: 8 2147483647 -1 4294967295
        int n = 5;
        n += 4294967296L;
        n *= 3000000000L;
        System.out.println(n); // expect: 2115098112
        n = 100;
        n /= 4294967298L;
        System.out.println(n); // expect: 0
        n = -8;
        n >>>= 33L;
        System.out.println(n); // expect: 2147483644
        wide <<= 65;
        wide -= seven;
        wide %= 1000;
        wide++;
        System.out.println(wide); // expect: 290
        boolean flag = true;
        flag &= n > 0;
        flag ^= true;
        flag |= false;
        System.out.println(flag + " " + (flag == false) + " " + (wide >= n) + " " + (wide != n));
        // expect: false true false true
        if (n == 0) System.out.println(1 / 0);
    }
}
