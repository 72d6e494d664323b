// read gives bytes and then -1; write keeps the low eight bits.
// input: hi
class Main {
    public static void main(String[] args) throws java.io.IOException {
        int c;
        while ((c = System.in.read()) != -1) System.out.print(c + ",");
        System.out.println(System.in.read()); // expect: 104,105,10,-1
        System.out.write('o');
        System.out.write(256 + 'k');
        System.out.write(10); // expect: ok
        System.out.flush();
        System.out.print(true);
        System.out.print(1L);
        System.out.println(); // expect: true1
    }
}
