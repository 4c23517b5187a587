package jdk.internal.misc;

import java.svm.DirectMemory;
import java.svm.Types;
import java.svm.Vm;

/**
 * Fields and elements by offset, for the JDK's atomics, concurrent collections and buffers. With one thread, every
 * ordering of accesses is the plain one. An offset is from the start of an object. Only a direct buffer gives no
 * object, and then the offset is an address in {@link DirectMemory}.
 */
public final class Unsafe {
    private static final Unsafe INSTANCE = new Unsafe();

    private Unsafe() {}

    public static Unsafe getUnsafe() { return INSTANCE; }

    /** The translator takes this in where it is called, and there both arguments are constants. */
    public long objectFieldOffset(Class<?> owner, String name) { return Vm.fieldOffset(owner, name); }

    public int arrayIndexScale(Class<?> type) { return 1 << Types.elementShift(type); }
    public boolean isBigEndian() { return false; }
    public void ensureClassInitialized(Class<?> type) {}
    public void loadFence() {}
    public void storeFence() {}
    public void storeStoreFence() {}
    public void fullFence() {}

    // Fields and elements, which are aligned.

    private static int at(Object object, long offset) { return Vm.addressOf(object) + (int) offset; }

    public Object getReference(Object o, long offset) { return Vm.objectAt(getIntVolatile(o, offset)); }
    public void putReference(Object o, long offset, Object x) { Vm.writeReference(x, at(o, offset)); }

    public int getIntVolatile(Object o, long offset) { return Vm.read32(at(o, offset)); }
    public int getIntAcquire(Object o, long offset) { return getIntVolatile(o, offset); }
    public int getIntOpaque(Object o, long offset) { return getIntVolatile(o, offset); }
    public void putIntVolatile(Object o, long offset, int x) { Vm.write32(x, at(o, offset)); }
    public void putIntRelease(Object o, long offset, int x) { putIntVolatile(o, offset, x); }
    public void putIntOpaque(Object o, long offset, int x) { putIntVolatile(o, offset, x); }

    public int getAndSetInt(Object o, long offset, int x) {
        int old = getIntVolatile(o, offset);
        putIntVolatile(o, offset, x);
        return old;
    }

    public int compareAndExchangeInt(Object o, long offset, int expected, int x) {
        int old = getIntVolatile(o, offset);
        if (old == expected) putIntVolatile(o, offset, x);
        return old;
    }

    public boolean compareAndSetInt(Object o, long offset, int old, int x) {
        return compareAndExchangeInt(o, offset, old, x) == old;
    }

    public boolean weakCompareAndSetInt(Object o, long offset, int old, int x) {
        return compareAndExchangeInt(o, offset, old, x) == old;
    }

    public boolean weakCompareAndSetIntPlain(Object o, long offset, int old, int x) {
        return compareAndExchangeInt(o, offset, old, x) == old;
    }

    public boolean weakCompareAndSetIntAcquire(Object o, long offset, int old, int x) {
        return compareAndExchangeInt(o, offset, old, x) == old;
    }

    public boolean weakCompareAndSetIntRelease(Object o, long offset, int old, int x) {
        return compareAndExchangeInt(o, offset, old, x) == old;
    }

    public int compareAndExchangeIntAcquire(Object o, long offset, int old, int x) {
        return compareAndExchangeInt(o, offset, old, x);
    }

    public int compareAndExchangeIntRelease(Object o, long offset, int old, int x) {
        return compareAndExchangeInt(o, offset, old, x);
    }

    public int getAndAddInt(Object o, long offset, int x) {
        return getAndSetInt(o, offset, getIntVolatile(o, offset) + x);
    }

    public long getLongVolatile(Object o, long offset) { return Vm.read64(at(o, offset)); }
    public long getLongAcquire(Object o, long offset) { return getLongVolatile(o, offset); }
    public long getLongOpaque(Object o, long offset) { return getLongVolatile(o, offset); }
    public void putLongVolatile(Object o, long offset, long x) { Vm.write64(x, at(o, offset)); }
    public void putLongRelease(Object o, long offset, long x) { putLongVolatile(o, offset, x); }
    public void putLongOpaque(Object o, long offset, long x) { putLongVolatile(o, offset, x); }

    public long getAndSetLong(Object o, long offset, long x) {
        long old = getLongVolatile(o, offset);
        putLongVolatile(o, offset, x);
        return old;
    }

    public long compareAndExchangeLong(Object o, long offset, long expected, long x) {
        long old = getLongVolatile(o, offset);
        if (old == expected) putLongVolatile(o, offset, x);
        return old;
    }

    public boolean compareAndSetLong(Object o, long offset, long old, long x) {
        return compareAndExchangeLong(o, offset, old, x) == old;
    }

    public boolean weakCompareAndSetLong(Object o, long offset, long old, long x) {
        return compareAndExchangeLong(o, offset, old, x) == old;
    }

    public boolean weakCompareAndSetLongPlain(Object o, long offset, long old, long x) {
        return compareAndExchangeLong(o, offset, old, x) == old;
    }

    public boolean weakCompareAndSetLongAcquire(Object o, long offset, long old, long x) {
        return compareAndExchangeLong(o, offset, old, x) == old;
    }

    public boolean weakCompareAndSetLongRelease(Object o, long offset, long old, long x) {
        return compareAndExchangeLong(o, offset, old, x) == old;
    }

    public long compareAndExchangeLongAcquire(Object o, long offset, long old, long x) {
        return compareAndExchangeLong(o, offset, old, x);
    }

    public long compareAndExchangeLongRelease(Object o, long offset, long old, long x) {
        return compareAndExchangeLong(o, offset, old, x);
    }

    public long getAndAddLong(Object o, long offset, long x) {
        return getAndSetLong(o, offset, getLongVolatile(o, offset) + x);
    }

    public Object getReferenceVolatile(Object o, long offset) { return getReference(o, offset); }
    public Object getReferenceAcquire(Object o, long offset) { return getReference(o, offset); }
    public Object getReferenceOpaque(Object o, long offset) { return getReference(o, offset); }
    public void putReferenceVolatile(Object o, long offset, Object x) { putReference(o, offset, x); }
    public void putReferenceRelease(Object o, long offset, Object x) { putReference(o, offset, x); }
    public void putReferenceOpaque(Object o, long offset, Object x) { putReference(o, offset, x); }

    public Object getAndSetReference(Object o, long offset, Object x) {
        Object old = getReference(o, offset);
        putReference(o, offset, x);
        return old;
    }

    public Object compareAndExchangeReference(Object o, long offset, Object expected, Object x) {
        Object old = getReference(o, offset);
        if (old == expected) putReference(o, offset, x);
        return old;
    }

    public boolean compareAndSetReference(Object o, long offset, Object old, Object x) {
        return compareAndExchangeReference(o, offset, old, x) == old;
    }

    public boolean weakCompareAndSetReference(Object o, long offset, Object old, Object x) {
        return compareAndExchangeReference(o, offset, old, x) == old;
    }

    public boolean weakCompareAndSetReferencePlain(Object o, long offset, Object old, Object x) {
        return compareAndExchangeReference(o, offset, old, x) == old;
    }

    public int getAndBitwiseAndInt(Object o, long offset, int x) {
        return getAndSetInt(o, offset, getIntVolatile(o, offset) & x);
    }

    // What buffers use: any address, in either byte order. A base machine reads only aligned words.

    /** An address that is good until the next allocation. */
    public static int locate(Object o, long offset) { return o == null ? DirectMemory.locate(offset) : at(o, offset); }

    private static int read(Object o, long offset, int size, boolean big) {
        int address = locate(o, offset);
        int value = 0;
        for (int i = 0; i < size; i++) value = value << 8 | Vm.read8(address + (big ? i : size - 1 - i));
        return value;
    }

    private static void write(Object o, long offset, int value, int size, boolean big) {
        int address = locate(o, offset);
        for (int i = 0; i < size; i++, value >>= 8) Vm.write8(value, address + (big ? size - 1 - i : i));
    }

    public char getCharUnaligned(Object o, long offset, boolean big) { return (char) read(o, offset, 2, big); }
    public void putCharUnaligned(Object o, long offset, char x, boolean big) { write(o, offset, x, 2, big); }
    public void putCharUnaligned(Object o, long offset, char x) { putChar(o, offset, x); }
    public short getShortUnaligned(Object o, long offset, boolean big) { return (short) read(o, offset, 2, big); }
    public void putShortUnaligned(Object o, long offset, short x, boolean big) { write(o, offset, x, 2, big); }
    public int getIntUnaligned(Object o, long offset, boolean big) { return read(o, offset, 4, big); }
    public void putIntUnaligned(Object o, long offset, int x, boolean big) { write(o, offset, x, 4, big); }

    public long getLongUnaligned(Object o, long offset, boolean big) {
        long high = read(o, big ? offset : offset + 4, 4, big);
        return high << 32 | read(o, big ? offset + 4 : offset, 4, big) & 0xFFFFFFFFL;
    }

    public void putLongUnaligned(Object o, long offset, long x, boolean big) {
        write(o, big ? offset : offset + 4, (int) (x >> 32), 4, big);
        write(o, big ? offset + 4 : offset, (int) x, 4, big);
    }

    public byte getByte(Object o, long offset) { return (byte) Vm.read8(locate(o, offset)); }
    public void putByte(Object o, long offset, byte x) { Vm.write8(x, locate(o, offset)); }
    public char getChar(Object o, long offset) { return getCharUnaligned(o, offset, false); }
    public void putChar(Object o, long offset, char x) { putCharUnaligned(o, offset, x, false); }
    public short getShort(Object o, long offset) { return getShortUnaligned(o, offset, false); }
    public void putShort(Object o, long offset, short x) { putShortUnaligned(o, offset, x, false); }
    public int getInt(Object o, long offset) { return getIntUnaligned(o, offset, false); }
    public void putInt(Object o, long offset, int x) { putIntUnaligned(o, offset, x, false); }
    public long getLong(Object o, long offset) { return getLongUnaligned(o, offset, false); }
    public void putLong(Object o, long offset, long x) { putLongUnaligned(o, offset, x, false); }
    public float getFloat(Object o, long offset) { return Vm.bitsToFloat(getInt(o, offset)); }
    public void putFloat(Object o, long offset, float x) { putInt(o, offset, Vm.floatToBits(x)); }
    public double getDouble(Object o, long offset) { return Vm.bitsToDouble(getLong(o, offset)); }
    public void putDouble(Object o, long offset, double x) { putLong(o, offset, Vm.doubleToBits(x)); }

    public void copyMemory(Object from, long fromOffset, Object to, long toOffset, long count) {
        Vm.copy(locate(to, toOffset), locate(from, fromOffset), (int) count);
    }

    /** Copies, and reverses the bytes of each element of {@code size} bytes. */
    public void copySwapMemory(Object from, long fromOffset, Object to, long toOffset, long count, long size) {
        copyMemory(from, fromOffset, to, toOffset, count);
        int element = locate(to, toOffset);
        for (int end = element + (int) count; element < end; element += (int) size) {
            for (int left = element, right = element + (int) size - 1; left < right; left++, right--) {
                int held = Vm.read8(left);
                Vm.write8(Vm.read8(right), left);
                Vm.write8(held, right);
            }
        }
    }
}
