// flags: --no-stress --max-heap 4M
// Strings that are made from one long string get no spare room, and no units that nobody asks for.
public class SharedPrefix {
    public static void main(String[] args) {
        String prefix = "";
        for (int i = 0; i < 2500; i++) prefix += "é";
        int sum = prefix.charAt(7);
        String[] kept = new String[500];
        for (int i = 0; i < kept.length; i++) kept[i] = prefix + i;
        System.out.println(sum + kept[499].length()); // expect: 2736
    }
}
