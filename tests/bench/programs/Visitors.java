// Visitors over a syntax tree: double dispatch through interfaces, instanceof and casts.
interface Expression {
    Object accept(Visitor visitor);
}

interface Visitor {
    Object visit(Constant constant);
    Object visit(Variable variable);
    Object visit(Sum sum);
    Object visit(Product product);
}

class Constant implements Expression {
    final int value;
    Constant(int value) { this.value = value; }
    public Object accept(Visitor visitor) { return visitor.visit(this); }
}

class Variable implements Expression {
    public Object accept(Visitor visitor) { return visitor.visit(this); }
}

abstract class Binary implements Expression {
    final Expression left, right;
    Binary(Expression left, Expression right) { this.left = left; this.right = right; }
}

class Sum extends Binary {
    Sum(Expression left, Expression right) { super(left, right); }
    public Object accept(Visitor visitor) { return visitor.visit(this); }
}

class Product extends Binary {
    Product(Expression left, Expression right) { super(left, right); }
    public Object accept(Visitor visitor) { return visitor.visit(this); }
}

class Evaluator implements Visitor {
    private final Constant x;
    Evaluator(int x) { this.x = new Constant(x); }
    int valueOf(Expression e) { return ((Constant) e.accept(this)).value; }
    public Object visit(Constant constant) { return constant; }
    public Object visit(Variable variable) { return x; }
    public Object visit(Sum sum) { return new Constant(valueOf(sum.left) + valueOf(sum.right)); }
    public Object visit(Product product) { return new Constant(valueOf(product.left) * valueOf(product.right)); }
}

class Differentiator implements Visitor {
    Expression derive(Expression e) { return (Expression) e.accept(this); }
    public Object visit(Constant constant) { return new Constant(0); }
    public Object visit(Variable variable) { return new Constant(1); }
    public Object visit(Sum sum) { return plus(derive(sum.left), derive(sum.right)); }
    public Object visit(Product p) { return plus(times(derive(p.left), p.right), times(p.left, derive(p.right))); }

    static boolean is(Expression e, int value) { return e instanceof Constant && ((Constant) e).value == value; }

    static Expression plus(Expression a, Expression b) {
        if (is(a, 0)) return b;
        return is(b, 0) ? a : new Sum(a, b);
    }

    static Expression times(Expression a, Expression b) {
        if (is(a, 0) || is(b, 1)) return a;
        if (is(b, 0) || is(a, 1)) return b;
        return new Product(a, b);
    }
}

class Visitors {
    static int seed = 13;

    static int random(int bound) {
        seed = seed * 1103515245 + 12345;
        return (seed >>> 16) % bound;
    }

    static Expression grow(int depth) {
        if (depth == 0 || random(12) == 0) {
            if (random(2) == 0) return new Variable();
            return new Constant(random(9));
        }
        Expression left = grow(depth - 1), right = grow(depth - 1);
        if (random(3) == 0) return new Product(left, right);
        return new Sum(left, right);
    }

    static int size(Expression e) {
        return e instanceof Binary ? 1 + size(((Binary) e).left) + size(((Binary) e).right) : 1;
    }

    public static void main(String[] args) {
        int values = 0, slopes = 0, nodes = 0;
        for (int round = 0; round < 800; round++) {
            Expression tree = grow(10), derivative = new Differentiator().derive(tree);
            nodes += size(derivative);
            for (int x = -3; x <= 3; x++) {
                Evaluator evaluator = new Evaluator(x);
                values = values * 31 + evaluator.valueOf(tree);
                slopes = slopes * 31 + evaluator.valueOf(derivative);
            }
        }
        System.out.println("values " + values);
        System.out.println("slopes " + slopes);
        System.out.println("nodes " + nodes);
    }
}
