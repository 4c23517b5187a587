import java.util.concurrent.ConcurrentHashMap;

/** Each class has a way to see a field's first zero, or a value that no plain assignment shows, and no other. */
public class Zeros {
    static Object kept;

    static class Calls { Calls() { look(); } void look() {} }
    static class LeakedBySuper extends Calls {
        final int size;
        final String name;
        LeakedBySuper() { size = 1; name = "set"; }
        void look() { System.out.println("leaked by super " + (size == 0) + " " + (name == null)); }
    }
    static class Between extends Calls {}
    static class LeakedFromAfar extends Between {
        int size = 2;
        void look() { System.out.println("leaked from afar " + (size == 0)); }
    }
    static class Skipped {
        int size;
        Skipped(boolean sets) { if (sets) size = 3; }
    }
    static class Returns {
        int size;
        Returns(boolean stops) { if (stops) return; size = 4; }
    }
    static class ReadsFirst {
        int size, before;
        ReadsFirst() { before = size; size = 5; }
    }
    static class Passed {
        int size;
        Passed() { show(this); size = 6; }
        static void show(Passed it) { System.out.println("passed " + (it.size == 0)); }
    }
    static class Stored {
        int size;
        Stored(int divisor) { kept = this; int unused = 1 / divisor; size = 7; }
    }
    static class Caught {
        int size;
        Caught(int divisor) { try { int unused = 1 / divisor; size = 8; } catch (ArithmeticException e) {} }
    }
    static class TwoWays {
        int size;
        TwoWays() { size = 9; }
        TwoWays(int unused) {}
        TwoWays(long unused) { this(0); }
    }
    static class SetsAnother {
        int size;
        SetsAnother(SetsAnother other, boolean own) { (own ? this : other).size = 10; }
    }
    static class OnlyInMap { public String toString() { return "only in a map"; } }
    static class OnlyCopied { public String toString() { return "only copied"; } }

    public static void main(String[] args) {
        boolean no = args.length > 0;
        new LeakedBySuper().look();
        new LeakedFromAfar().look();
        System.out.println(new Skipped(no).size + " " + new Skipped(!no).size);
        System.out.println(new Returns(no).size + " " + new Returns(!no).size);
        System.out.println(new ReadsFirst().before + " " + new ReadsFirst().size + " " + new Passed().size);
        try {
            new Stored(args.length);
        } catch (ArithmeticException e) {
            System.out.println(((Stored) kept).size);
        }
        System.out.println(new Caught(args.length).size + " " + new TwoWays().size + " " + new TwoWays(1L).size);
        System.out.println(new SetsAnother(new SetsAnother(null, !no), no).size);

        // These pass through Unsafe, a copy between classes of arrays, and an array that the runtime fills.
        ConcurrentHashMap<String, Object> map = new ConcurrentHashMap<>();
        map.put("key", new OnlyInMap());
        Object[] copy = new Object[1];
        System.arraycopy(new OnlyCopied[] {new OnlyCopied()}, 0, copy, 0, 1);
        Object[] rows = new short[2][3];
        System.out.println(map + " " + copy[0] + " " + (rows[1] instanceof short[]));
    }
}
