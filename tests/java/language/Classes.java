import java.util.function.*;

public class Classes {
    interface Top { default String who() { return "top"; } }
    interface Left extends Top { default String who() { return "left+" + Top.super.who(); } }
    interface Right extends Top { private String own() { return "own"; } default String reveal() { return own(); } }
    static class Diamond implements Right, Left {}
    static class OnlyRight implements Right {}
    static class Base {
        public String who() { return "base"; }
        String hidden = "b";
        String show() { return hidden + who(); }
    }
    static class ClassWins extends Base implements Left { String hidden = "c"; }
    static abstract class Early { Early() { System.out.println(describe()); } abstract String describe(); }
    static class Late extends Early { int value = 4; String describe() { return "late " + value; } }
    sealed interface Shape permits Circle, Box {}
    record Circle(int radius) implements Shape {}
    record Box(long width, String label, char mark, boolean full) implements Shape {}
    static class Sheep implements Cloneable {
        int[] wool = {1};
        Sheep copy() throws CloneNotSupportedException { return (Sheep) clone(); }
    }

    int field = 3;
    class Inner { int twice() { return 2 * field++; } }

    public static void main(String[] args) throws Exception {
        for (Top each : new Top[] {new Diamond(), new OnlyRight(), new ClassWins(), new Top(){}})
            System.out.println(each.who());
        System.out.println(
                new ClassWins().show() + new ClassWins().hidden + new Diamond().reveal() + new Late().describe());
        Shape box = new Box(1L << 40, null, 'x', true);
        System.out.println(box + " " + box.hashCode() + " " + box.equals(new Box(1L << 40, null, 'x', true))
                + (box instanceof Circle c ? c.radius() : -1));
        Object[] things = {
                new int[0], new int[0][0], new String[0], new Diamond[0][0], new Object[0], "s", null, new Circle(1)};
        for (Object o : things) {
            boolean[] all = {o instanceof Object[], o instanceof int[], o instanceof long[], o instanceof Cloneable,
                    o instanceof Top[][], o instanceof Cloneable[], o instanceof CharSequence[],
                    o instanceof java.io.Serializable, o instanceof Shape, o instanceof Object};
            for (boolean each : all) System.out.print(each ? 1 : 0);
            System.out.println(o == null ? ""
                                         : " " + o.getClass().getName() + " " + o.getClass().getSimpleName() + " "
                                    + o.getClass().getCanonicalName());
        }
        Classes outer = new Classes();
        Inner inner = outer.new Inner();
        IntSupplier bound = inner::twice;
        Function<Integer, int[]> maker = int[]::new;
        long captured = 5;
        BiFunction<String, Integer, Character> unbound = String::charAt;
        Supplier<Supplier<Long>> nested = () -> () -> captured + bound.getAsInt();
        System.out.println(bound.getAsInt() + " " + maker.andThen(a -> a.length).apply(4) + unbound.apply("abc", 1)
                + nested.get().get());
        Sheep sheep = new Sheep(), twin = sheep.copy();
        System.out.println((sheep.wool == twin.wool) + " " + (sheep.hashCode() == sheep.hashCode()) + " "
                + ("a" + args.length == "a0") + (("a" + args.length).intern() == "a0"));
        System.out.println(Left.class.isAssignableFrom(Diamond.class) + " " + Top.class.isInstance(twin) + " "
                + int.class + " " + Late.class.getSuperclass());
    }
}
