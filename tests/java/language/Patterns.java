// needs: 21
public class Patterns {
    sealed interface Tree permits Leaf, Fork {}
    record Leaf(int value) implements Tree {}
    record Fork(Tree left, Tree right) implements Tree {}
    enum Size { SMALL, LARGE }

    static String describe(Object o) {
        return switch (o) {
            case null -> "null";
            case Fork(Leaf(int a), Leaf(int b)) when a == b -> "twins";
            case Fork(Tree left, Tree right) -> describe(left) + describe(right);
            case Leaf leaf -> "leaf" + leaf.value();
            case Size size when size == Size.LARGE -> "large";
            case int[] array -> "array";
            default -> "other";
        };
    }

    public static void main(String[] args) {
        Leaf one = new Leaf(1);
        for (Object o : new Object[] {null, new Fork(one, one), new Fork(one, new Leaf(2)), Size.LARGE, Size.SMALL, new int[0]}) System.out.println(describe(o));
    }
}
