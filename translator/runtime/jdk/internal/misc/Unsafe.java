package jdk.internal.misc;

import java.svm.Types;
import java.svm.Vm;

/**
 * Fields and elements by offset, for the JDK's atomics, concurrent collections and buffers. With one thread, every
 * ordering of accesses is the plain one. An offset is from the start of an object, and there is no other memory.
 */
public final class Unsafe {
    private static final Unsafe INSTANCE = new Unsafe();

    private Unsafe() {}

    public static Unsafe getUnsafe() { return INSTANCE; }

    /** The translator takes this in where it is called, and there both arguments are constants. */
    public long objectFieldOffset(Class<?> owner, String name) { return Vm.fieldOffset(owner, name); }

    public int arrayIndexScale(Class<?> type) { return 1 << Types.elementShift(type); }
    public boolean isBigEndian() { return false; }
    public boolean unalignedAccess() { return false; }
    public void ensureClassInitialized(Class<?> type) {}
    public void loadFence() {}
    public void storeFence() {}
    public void storeStoreFence() {}
    public void fullFence() {}

    private static int at(Object object, long offset) { return Vm.addressOf(object) + (int) offset; }

    public void putCharUnaligned(Object o, long offset, char x) { putBytes(o, offset, x, 2, false); }
    public byte getByte(Object o, long offset) { return (byte) Vm.read8(at(o, offset)); }
    public void putByte(Object o, long offset, byte x) { Vm.write8(x, at(o, offset)); }
    public int getInt(Object o, long offset) { return Vm.read32(at(o, offset)); }
    public void putInt(Object o, long offset, int x) { Vm.write32(x, at(o, offset)); }
    public long getLong(Object o, long offset) { return Vm.read64(at(o, offset)); }
    public void putLong(Object o, long offset, long x) { Vm.write64(x, at(o, offset)); }
    public Object getReference(Object o, long offset) { return Vm.objectAt(getInt(o, offset)); }
    public void putReference(Object o, long offset, Object x) { putInt(o, offset, Vm.addressOf(x)); }

    public int getIntVolatile(Object o, long offset) { return getInt(o, offset); }
    public int getIntAcquire(Object o, long offset) { return getInt(o, offset); }
    public int getIntOpaque(Object o, long offset) { return getInt(o, offset); }
    public void putIntVolatile(Object o, long offset, int x) { putInt(o, offset, x); }
    public void putIntRelease(Object o, long offset, int x) { putInt(o, offset, x); }
    public void putIntOpaque(Object o, long offset, int x) { putInt(o, offset, x); }

    public int getAndSetInt(Object o, long offset, int x) {
        int old = getInt(o, offset);
        putInt(o, offset, x);
        return old;
    }

    public int compareAndExchangeInt(Object o, long offset, int expected, int x) {
        int old = getInt(o, offset);
        if (old == expected) putInt(o, offset, x);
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

    public int getAndAddInt(Object o, long offset, int x) { return getAndSetInt(o, offset, getInt(o, offset) + x); }

    public long getLongVolatile(Object o, long offset) { return getLong(o, offset); }
    public long getLongAcquire(Object o, long offset) { return getLong(o, offset); }
    public long getLongOpaque(Object o, long offset) { return getLong(o, offset); }
    public void putLongVolatile(Object o, long offset, long x) { putLong(o, offset, x); }
    public void putLongRelease(Object o, long offset, long x) { putLong(o, offset, x); }
    public void putLongOpaque(Object o, long offset, long x) { putLong(o, offset, x); }

    public long getAndSetLong(Object o, long offset, long x) {
        long old = getLong(o, offset);
        putLong(o, offset, x);
        return old;
    }

    public long compareAndExchangeLong(Object o, long offset, long expected, long x) {
        long old = getLong(o, offset);
        if (old == expected) putLong(o, offset, x);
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

    public long getAndAddLong(Object o, long offset, long x) {
        return getAndSetLong(o, offset, getLong(o, offset) + x);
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
        return getAndSetInt(o, offset, getInt(o, offset) & x);
    }

    // Byte by byte, because a base machine reads only aligned words.

    private long bytesAt(Object o, long offset, int count, boolean bigEndian) {
        long value = 0;
        for (int i = 0; i < count; i++)
            value = value << 8 | getByte(o, offset + (bigEndian ? i : count - 1 - i)) & 0xFF;
        return value;
    }

    private void putBytes(Object o, long offset, long value, int count, boolean bigEndian) {
        for (int i = 0; i < count; i++) putByte(o, offset + (bigEndian ? count - 1 - i : i), (byte) (value >> 8 * i));
    }

    public char getCharUnaligned(Object o, long offset, boolean big) { return (char) bytesAt(o, offset, 2, big); }
    public void putCharUnaligned(Object o, long offset, char x, boolean big) { putBytes(o, offset, x, 2, big); }
    public short getShortUnaligned(Object o, long offset, boolean big) { return (short) bytesAt(o, offset, 2, big); }
    public void putShortUnaligned(Object o, long offset, short x, boolean big) { putBytes(o, offset, x, 2, big); }
    public int getIntUnaligned(Object o, long offset, boolean big) { return (int) bytesAt(o, offset, 4, big); }
    public void putIntUnaligned(Object o, long offset, int x, boolean big) { putBytes(o, offset, x, 4, big); }
    public long getLongUnaligned(Object o, long offset, boolean big) { return bytesAt(o, offset, 8, big); }
    public void putLongUnaligned(Object o, long offset, long x, boolean big) { putBytes(o, offset, x, 8, big); }

    public void copyMemory(Object from, long fromOffset, Object to, long toOffset, long count) {
        Vm.copy(at(to, toOffset), at(from, fromOffset), (int) count);
    }
}
