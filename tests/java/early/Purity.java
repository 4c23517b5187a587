import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntSupplier;

/** Initialisers that look as if they could run at translation, and would then give another result. */
public class Purity {
    static void show(Object... values) { System.out.println(Arrays.deepToString(values)); }

    static class Shared {
        static int counter = 1;
        static final int[] TABLE = {1, 2, 3};
        static final int[][] ROWS = {{1}, {2}};
        static final List<String> LIST = new ArrayList<>(List.of("a"));
        static final List<int[]> FIXED = List.of(new int[] {1}, new int[] {2}, new int[] {3});
        static final Cell CELL = new Cell();
        static final StringBuilder TEXT = new StringBuilder("old");
        static final IntSupplier LATEST = () -> counter;
    }

    static class Cell implements Cloneable {
        int value = 1;
        final int[] held = {1};

        Cell copy() {
            try {
                return (Cell) clone();
            } catch (CloneNotSupportedException e) {
                return null;
            }
        }
    }

    enum Mode {
        ON;

        int uses;
    }

    static class ReadsStatic { static int seen = Shared.counter; }
    static class ReadsElement { static int seen = Shared.TABLE[0]; }
    static class ReadsRow { static int seen = Shared.ROWS[1][0]; }
    static class ReadsList { static int seen = Shared.LIST.size(); }
    static class ReadsThroughList { static int seen = Shared.FIXED.get(2)[0]; }
    static class ReadsField { static int seen = Shared.CELL.value; }
    static class ReadsThroughFinal { static int seen = Shared.CELL.held[0]; }
    static class ReadsEnum { static int seen = Mode.ON.uses; }
    static class ReadsByLambda { static int seen = Shared.LATEST.getAsInt(); }
    static class ReadsBuilder { static String seen = Shared.TEXT.toString(); }
    static class Clones { static int[] seen = Shared.TABLE.clone(); }
    static class ClonesObject { static int seen = Shared.CELL.copy().value; }
    static class Copies { static int[] seen = Arrays.copyOf(Shared.TABLE, 2); }
    static class CopiesRows { static int[][] seen = Arrays.copyOf(Shared.ROWS, 1); }
    static class Compares { static boolean seen = Arrays.equals(Shared.TABLE, new int[] {1, 2, 3}); }
    static class ReadsLocale { static Locale seen = Locale.getDefault(); }
    static class ReadsProperty { static String seen = System.getProperty("purity"); }

    static void reads() {
        Shared.counter = Shared.TABLE[0] = Shared.ROWS[1][0] = Shared.FIXED.get(2)[0] = 7;
        Shared.CELL.value = Shared.CELL.held[0] = Mode.ON.uses = 8;
        Shared.ROWS[0] = new int[] {9};
        Shared.LIST.add("b");
        Shared.TEXT.append("er");
        System.setProperty("purity", "set");
        Locale.setDefault(Locale.ROOT);
        show(ReadsLocale.seen == Locale.ROOT);
        show(ReadsStatic.seen, ReadsElement.seen, ReadsRow.seen, ReadsList.seen, ReadsThroughList.seen);
        show(ReadsField.seen, ReadsThroughFinal.seen, ReadsEnum.seen, ReadsByLambda.seen, ReadsBuilder.seen);
        show(Clones.seen, ClonesObject.seen, Copies.seen, CopiesRows.seen, Compares.seen, ReadsProperty.seen);
    }

    static class WritesStatic { static int done = Shared.counter = 20; }
    static class WritesElement { static int done = Shared.TABLE[1] = 21; }
    static class WritesField { static int done = Shared.CELL.value = 22; }
    static class WritesEnum { static int done = Mode.ON.uses = 23; }
    static class Prints { static int done = 24; static { show("printing"); } }
    static class CopiesInto {
        static int done = 25;

        static {
            System.arraycopy(new int[] {25}, 0, Shared.TABLE, 2, 1);
        }
    }

    static void writes() {
        show(Shared.counter, Shared.TABLE, Shared.CELL.value, Mode.ON.uses);
        show(WritesStatic.done, WritesElement.done, WritesField.done, WritesEnum.done, Prints.done, CopiesInto.done);
        show(Shared.counter, Shared.TABLE, Shared.CELL.value, Mode.ON.uses);
    }

    static class Ping { static final Integer VALUE = Pong.VALUE == null ? 1 : 2; }
    static class Pong { static final Integer VALUE = Ping.VALUE == null ? 3 : 4; }
    static class Tick { static final Integer VALUE = Tock.VALUE == null ? 1 : 2; }
    static class Tock { static final Integer VALUE = Tick.VALUE == null ? 3 : 4; }
    static class Base { static final Object FIRST = Derived.ONLY; }
    static class Derived extends Base { static final Object ONLY = "made".trim(); }

    static class Outer {
        static final Object EARLY = new Inner().look();
        static final Object LATE = "late".trim();
    }

    static class Inner {
        static final Object SEEN = Outer.LATE;

        Object look() { return SEEN; }
    }

    /** The order in the code is not the order at run time. */
    static void cycles(boolean never) {
        if (never) show(Ping.VALUE, Tock.VALUE, Base.FIRST, Outer.EARLY);
        show(Pong.VALUE, Ping.VALUE, Tick.VALUE, Tock.VALUE, Derived.ONLY, Base.FIRST, Inner.SEEN, Outer.EARLY);
    }

    static class Loud { static { show("Loud", Quiet.value); } }
    static class Quiet extends Loud { static int value = 5; }
    static class Noisy { static { show("Noisy"); } }
    static class Plain extends Noisy {}
    static class MakesPlain { static Object made = new Plain(); }

    interface Announced {
        int SAID = say();

        default void act() {}

        static int say() {
            show("Announced");
            return 1;
        }
    }

    static class Implements implements Announced { static int value = 6; }

    static void supertypes() {
        show("before");
        show(Quiet.value);
        show(MakesPlain.made != null);
        show(Implements.value);
    }

    static class Divides { static int zero; static int value = 1 / zero; }
    static class Keeps { static final Exception KEPT = new IllegalStateException("kept"); }
    static class Stores { static int value; static { ((Object[]) new String[1])[0] = 1; } }
    static class Casts { static Object text = "text"; static int value = (Integer) text; }

    static class Traces {
        static boolean hasCaller = new Throwable().getStackTrace().length > 1;
    }

    static class Overflows {
        static int value;

        static {
            try {
                descend();
            } catch (StackOverflowError e) {
                value = 1;
            }
        }

        static int descend() { return descend() + 1; }
    }

    static void failures() {
        for (IntSupplier use : List.<IntSupplier>of(() -> Divides.value, () -> Stores.value, () -> Casts.value)) {
            for (int time = 0; time < 2; time++) {
                try {
                    show(use.getAsInt());
                } catch (LinkageError e) {
                    show(e.getClass().getName(), time == 0 ? e.getCause().getClass().getName() : e.getMessage());
                }
            }
        }
        show(Keeps.KEPT.getStackTrace()[0].getMethodName(), Traces.hasCaller, Overflows.value);
    }

    static class Heavy {
        static long sum;
        static final int[] SQUARES = new int[3000];

        static {
            for (int i = 0; i < 300_000; i++) sum += SQUARES[i % 3000] = i * i;
        }
    }

    static class Fills {
        static final int[] CUBES = new int[2000];

        static {
            for (int i = 0; i < CUBES.length; i++) CUBES[i] = i * i * i;
        }
    }

    static class Times { static final long NOW = System.currentTimeMillis(); }
    static class CachesText { static final String TEXT = BigDecimal.TEN.toString(); }

    public static void main(String[] args) {
        reads();
        writes();
        cycles(args.length > 0);
        supertypes();
        failures();
        long before = System.currentTimeMillis();
        show(Heavy.sum, Fills.CUBES[1999], Times.NOW >= before, BigDecimal.TEN.toString() == CachesText.TEXT);
    }
}
