// flags: --no-stress
// If each round copied or decoded the whole string, this would take minutes.
public class ManyAppends {
    public static void main(String[] args) {
        String s = "";
        long sum = 0;
        for (int i = 0; i < 100000; i++) {
            s += "déjà vu, déjà lu, déjà entendu, déjà dit: " + i;
            sum += s.charAt(s.length() - 1) + s.charAt(i);
        }
        System.out.println(s.length() + " " + sum); // expect: 4688890 15834860
    }
}
