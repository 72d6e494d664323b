clas Main extends Object { // expect error: "clas" is not a keyword
    pubic static void main(String[] args) { // expect error: "pubic" is not a keyword
        whlie (args.length < 1) { // expect error: "whlie" is not a keyword
            If (true) { // expect error: "If" is not a keyword
                Main m = nwe Main(); // expect error: "nwe" is not a keyword
            } esle { // expect error: "esle" is not a keyword
                retrun 1; // expect error: "retrun" is not a keyword
            }
        }
    }
}
