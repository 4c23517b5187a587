import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** What was made at translation is the same object, or another one, just where it would be under `java`. */
public class Identity {
    static void show(Object... values) { System.out.println(Arrays.deepToString(values)); }

    enum Suit { CLUBS, HEARTS { @Override public String toString() { return "hearts"; } } }

    static Supplier<String> plain() { return () -> "plain"; }

    static class Early {
        static final String LITERAL = "literal".trim(), COPY = new String("literal"), JOINED = "lit".concat("eral");
        static final String ALONE = new String("named only here"), NAME = Suit.CLUBS.name();
        static final Object[] BOXES = {127, -128, 128, 5L, 500L, 'a', 'é', (short) 7, (byte) -9, true, 1.0};
        static final Object LOCK = new Object(), SAME = LOCK;
        static final Supplier<String> LAMBDA = plain();
        static final Comparator<String> ORDER = Comparator.naturalOrder();
        static final Object[] TYPES = {int.class, String[].class, Suit.HEARTS.getDeclaringClass(), LOCK.getClass()};
        static final Suit[] SUITS = Suit.values();
        static final BigInteger TEN = BigInteger.valueOf(10);
        static final Object[] RING = new Object[1];
        static final Object[] KEYS = {LOCK, "key", Suit.HEARTS, String.class, 100, RING, new int[0], LAMBDA};
        static final int[] HASHES = new int[KEYS.length];
        static final Map<Object, Integer> BY_HASH = new HashMap<>(), BY_IDENTITY = new IdentityHashMap<>();

        static {
            RING[0] = RING;
            for (int i = 0; i < KEYS.length; i++) {
                HASHES[i] = System.identityHashCode(KEYS[i]);
                BY_HASH.put(KEYS[i], i);
                BY_IDENTITY.put(KEYS[i], i);
            }
        }
    }

    static class Other {
        static final Object[] SAME = {127, Early.LOCK, plain(), Suit.valueOf("HEARTS"), "literal"};
        static final int HASH = Early.COPY.hashCode() + Early.TEN.bitLength();
    }

    /** Static objects that come to hold the only references to objects in the heap. */
    static class Holders {
        static final Object[] SLOTS = new Object[3];
        static final List<String> LIST = new ArrayList<>(List.of("first"));
        static final Holders CHAIN = new Holders(new Holders(null));
        static int[] replaced = {1};

        final Holders next;
        long number = -1;
        Object held;

        Holders(Holders next) { this.next = next; }
    }

    static void collects(int one) {
        for (int round = 0; round < 30; round++) {
            Holders.SLOTS[round % 3] = "slot" + round;
            Holders.LIST.set(0, "item" + round);
            Holders.CHAIN.next.held = new int[] {round, Holders.replaced[0]};
            Holders.replaced = new int[20_000 * one];
            Holders.replaced[0] = round;
        }
        show(Holders.SLOTS, Holders.LIST, Holders.CHAIN.next.held, Holders.CHAIN.number);
    }

    public static void main(String[] args) {
        int one = args.length + 1;
        show(Early.LITERAL == "literal", Early.COPY == "literal", Early.JOINED == "literal", Early.NAME == "CLUBS");
        show(Early.COPY.intern() == "literal", Early.JOINED.intern() == Early.COPY);
        show(Early.ALONE.intern() == Early.ALONE);
        Object[] boxes = {127 * one, -128 * one, 128 * one, 5L * one, 500L * one, (char) ('a' * one),
            (char) ('é' * one), (short) (7 * one), (byte) (-9 * one), one > 0, 1.0 * one};
        for (int i = 0; i < boxes.length; i++) show(Early.BOXES[i], boxes[i] == Early.BOXES[i]);
        show(Early.LOCK == Early.SAME, Early.LAMBDA == plain(), Early.ORDER == Comparator.<String>naturalOrder());
        show(Early.TYPES, Early.TYPES[2] == Suit.class, Early.SUITS == Suit.values(), Early.SUITS[1] == Suit.HEARTS);
        show(Early.TEN == BigInteger.valueOf(10 * one), Early.RING[0] == Early.RING, Other.HASH);
        Object[] same = {127 * one, Early.LOCK, Early.LAMBDA, Suit.HEARTS, Early.LITERAL};
        for (int i = 0; i < same.length; i++) show(same[i] == Other.SAME[i]);
        collects(one);
        Object[] keys = {Early.LOCK, "key", Suit.HEARTS, String.class, 100 * one, Early.RING, Early.KEYS[6], plain()};
        for (int i = 0; i < keys.length; i++) {
            int hash = System.identityHashCode(keys[i]);
            show(hash == Early.HASHES[i], Early.BY_HASH.get(keys[i]), Early.BY_IDENTITY.get(keys[i]));
        }
        Early.SUITS[0] = null;
        show(Suit.values(), new Object().hashCode() != Early.LOCK.hashCode());
    }
}
