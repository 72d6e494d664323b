// javac refuses these; here the program runs, and the variable holds zero or null.
class Main {
    public static void main(String[] args) {
        int never, branch, loop, right, counter;
        boolean no = args.length > 0;
        String text;
        System.out.println(never); // expect warning: "never" may be read before it is assigned // expect: 0
        System.out.println(never); // expect: 0
        if (no) branch = 1;
        System.out.println(branch); // expect warning: "branch" may be read // expect: 0
        while (no) loop = 1;
        System.out.println(loop); // expect warning: "loop" may be read // expect: 0
        if (!no || (right = 1) > 0) System.out.println(right); // expect warning: "right" may be read // expect: 0
        counter++; // expect warning: "counter" may be read
        int own = own + 1; // expect warning: "own" may be read
        System.out.println(text); // expect warning: "text" may be read // expect: null
        switch (own) {
            case 0: int skipped = 5;
            case 1: System.out.println(skipped); // expect warning: "skipped" may be read // expect: 0
        }
    }
}
