/** Polymorphic calls: evaluating random expression trees. */
public class Dispatch {
    interface Expression {
        int evaluate(int x);
    }

    record Constant(int value) implements Expression {
        public int evaluate(int x) { return value; }
    }

    record Sum(Expression a, Expression b) implements Expression {
        public int evaluate(int x) { return a.evaluate(x) + b.evaluate(x); }
    }

    record Product(Expression a, Expression b) implements Expression {
        public int evaluate(int x) { return a.evaluate(x) * b.evaluate(x); }
    }

    record Choice(Expression test, Expression a, Expression b) implements Expression {
        public int evaluate(int x) { return (test.evaluate(x) & 4) == 0 ? a.evaluate(x) : b.evaluate(x); }
    }

    private static int seed = 1;

    static int random(int bound) {
        seed = seed * 1103515245 + 12345;
        return (seed >>> 16) % bound;
    }

    static Expression build(int depth) {
        if (depth == 0) return random(2) == 0 ? new Constant(random(100)) : x -> x;
        return switch (random(4)) {
            case 0 -> new Product(build(depth - 1), build(depth - 1));
            case 1 -> new Choice(build(depth / 2), build(depth - 1), build(depth - 1));
            default -> new Sum(build(depth - 1), build(depth - 1));
        };
    }

    public static void main(String[] args) {
        int rounds = args.length > 0 ? Integer.parseInt(args[0]) : 100;
        int checksum = 0;
        for (int round = 0; round < rounds; round++) {
            Expression expression = build(8);
            for (int x = 0; x < 4000; x++) checksum = checksum * 31 + expression.evaluate(x);
        }
        System.out.println(checksum);
    }
}
