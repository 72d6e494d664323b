// Long strings share a buffer as they grow. Each still has its own length, characters and identity.
public class LongStrings {
    static int digest(String s) {
        int sum = s.length();
        for (int i = 0; i < s.length(); i++) sum = sum * 31 + s.charAt(i);
        return sum;
    }

    static int grow(String piece) {
        String s = "", kept = "";
        int sum = 0;
        for (int i = -40; i < 110; i++) {
            s = i % 3 == 0 ? piece + s : s + i + (char) ('a' + i % 7 * 9);
            if (i == 80) kept = s;
            sum = sum * 7 + digest(s.substring(s.length() / 3, s.length() - 1)) + s.charAt(s.length() - 1);
        }
        return sum + digest(kept) + digest(kept + "?") + digest(s);
    }

    public static void main(String[] args) {
        System.out.println(grow("ab")); // expect: 127232514
        System.out.println(grow("é\u20AC")); // expect: 1081623654
        String s = "";
        for (int i = 0; i < 100; i++) s = s + '\uD83D' + '\uDE00';
        System.out.println(s.length() + " " + digest(s)); // expect: 200 1584851700
        String same = s + "";
        System.out.println((same == s) + " " + same.equals(s) + " " + (s + null).endsWith("null")); // expect: false true true
        int least = Integer.MIN_VALUE;
        System.out.println("" + least + (least - 1)); // expect: -21474836482147483647
    }
}
