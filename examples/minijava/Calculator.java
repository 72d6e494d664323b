// A calculator that parses a line of input into a tree, in the wider subset:
// an interface, an abstract class, switch, char, long and strings. Try it with
//     echo '2 * (3 + 4)' | fool run examples/minijava/Calculator.java
//
// input: 1000000 * 1000000 - 6 / (1 + 2)
// expect: ((1000000 * 1000000) - (6 / (1 + 2))) = 999999999998
class Calculator {
    public static void main(String[] args) throws Exception {
        Expression tree = new Parser().sum();
        System.out.println(tree.show() + " = " + tree.value());
    }
}

interface Expression {
    long value();

    String show();
}

class Literal implements Expression {
    private final long number;

    Literal(long number) { this.number = number; }

    public long value() { return number; }

    public String show() { return "" + number; }
}

class Operation implements Expression {
    private final Expression left, right;
    private final char operator;

    Operation(Expression left, char operator, Expression right) {
        this.left = left;
        this.operator = operator;
        this.right = right;
    }

    public long value() {
        switch (operator) {
            case '+': return left.value() + right.value();
            case '-': return left.value() - right.value();
            case '*': return left.value() * right.value();
            default:  return left.value() / right.value();
        }
    }

    public String show() { return "(" + left.show() + " " + operator + " " + right.show() + ")"; }
}

abstract class Reader {
    protected int next = ' ';

    // Returns the current character, and moves on to the next that is not a space.
    protected char take() throws Exception {
        char taken = (char) next;
        do {
            next = System.in.read();
        } while (next == ' ');
        return taken;
    }
}

class Parser extends Reader {
    Parser() throws Exception { take(); }

    Expression sum() throws Exception {
        Expression tree = product();
        while (next == '+' || next == '-') tree = new Operation(tree, take(), product());
        return tree;
    }

    private Expression product() throws Exception {
        Expression tree = atom();
        while (next == '*' || next == '/') tree = new Operation(tree, take(), atom());
        return tree;
    }

    private Expression atom() throws Exception {
        if (next == '(') {
            take();
            Expression inner = sum();
            take();
            return inner;
        }
        long number = 0;
        while (next >= '0' && next <= '9') number = number * 10 + (take() - '0');
        return new Literal(number);
    }
}
