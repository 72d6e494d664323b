// Division of longs by variables: Miller-Rabin tests, greatest common divisors, inverses and Collatz peaks.
class Modular {
    static final int[] WITNESSES = {2, 7, 61};

    static long power(long base, long exponent, long modulus) {
        long result = 1;
        while (exponent > 0) {
            if ((exponent & 1) != 0) result = result * base % modulus;
            base = base * base % modulus;
            exponent >>= 1;
        }
        return result;
    }

    // n is odd, and small enough for its square to fit.
    static boolean isPrime(long n) {
        long odd = n - 1;
        int twos = 0;
        for (; odd % 2 == 0; odd /= 2) twos++;
        for (int witness : WITNESSES) {
            long x = power(witness, odd, n);
            if (x == 1) continue;
            for (int i = 1; i < twos && x != n - 1; i++) x = x * x % n;
            if (x != n - 1) return false;
        }
        return true;
    }

    static long gcd(long a, long b) { return b == 0 ? a : gcd(b, a % b); }

    static long inverse(long a, long modulus) {
        long r = modulus, nextR = a, t = 0, nextT = 1;
        while (nextR != 0) {
            long quotient = r / nextR, oldR = r, oldT = t;
            r = nextR;
            t = nextT;
            nextR = oldR - quotient * nextR;
            nextT = oldT - quotient * nextT;
        }
        return t < 0 ? t + modulus : t;
    }

    static long collatzPeak(long n) {
        long peak = n;
        while (n != 1) {
            n = (n & 1) == 0 ? n >> 1 : 3 * n + 1;
            if (n > peak) peak = n;
        }
        return peak;
    }

    public static void main(String[] args) {
        int primes = 0;
        long divisors = 0, inverses = 0, peaks = 0;
        for (int i = 1; i <= 350000; i++) {
            if (isPrime(2000000001L + 2 * i)) primes++;
            divisors += gcd(i * 2654435761L, 963761198400L + i % 16);
            inverses = (inverses + inverse(i * 4001L, 998244353)) % 998244353;
            peaks += collatzPeak(i);
        }
        System.out.println("primes " + primes);
        System.out.println("divisors " + divisors);
        System.out.println("inverses " + inverses);
        System.out.println("peaks " + peaks);
    }
}
