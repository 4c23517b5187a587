package java.util.concurrent.atomic;

/** What LongAdder and its kin extend. With one thread there is no contention, so the base is all there is. */
abstract class Striped64 extends Number {
    static final class Cell {
        long value;

        boolean cas(long expected, long replacement) { return false; }
        void reset() {}
        void reset(long identity) {}
        long getAndSet(long replacement) { return value; }
    }

    transient Cell[] cells;
    transient long base;

    final boolean casBase(long expected, long value) {
        base = value;
        return true;
    }

    final long getAndSetBase(long value) {
        long old = base;
        base = value;
        return old;
    }

    static int getProbe() { return 0; }

    final void longAccumulate(
            long value, java.util.function.LongBinaryOperator operator, boolean uncontended, int index) {
        base = operator == null ? base + value : operator.applyAsLong(base, value);
    }

    final void doubleAccumulate(
            double value, java.util.function.DoubleBinaryOperator operator, boolean uncontended, int index) {
        double old = Double.longBitsToDouble(base);
        base = Double.doubleToRawLongBits(operator == null ? old + value : operator.applyAsDouble(old, value));
    }
}
