class Library { } // expect error: the program has no main method
