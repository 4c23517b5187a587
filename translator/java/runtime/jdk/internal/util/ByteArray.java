package jdk.internal.util;

/** Numbers in byte arrays, high byte first. JDKs from 21 on do this with VarHandles. */
public final class ByteArray {
    private ByteArray() {}

    private static long get(byte[] bytes, int at, int count) {
        long value = 0;
        for (int i = 0; i < count; i++) value = value << 8 | bytes[at + i] & 0xFF;
        return value;
    }

    private static void set(byte[] bytes, int at, int count, long value) {
        for (int i = 0; i < count; i++) bytes[at + count - 1 - i] = (byte) (value >> 8 * i);
    }

    public static char getChar(byte[] bytes, int at) { return (char) get(bytes, at, 2); }
    public static void setChar(byte[] bytes, int at, char value) { set(bytes, at, 2, value); }
    public static short getShort(byte[] bytes, int at) { return (short) get(bytes, at, 2); }
    public static void setShort(byte[] bytes, int at, short value) { set(bytes, at, 2, value); }
    public static int getUnsignedShort(byte[] bytes, int at) { return (int) get(bytes, at, 2); }
    public static void setUnsignedShort(byte[] bytes, int at, int value) { set(bytes, at, 2, value); }
    public static int getInt(byte[] bytes, int at) { return (int) get(bytes, at, 4); }
    public static void setInt(byte[] bytes, int at, int value) { set(bytes, at, 4, value); }
    public static long getLong(byte[] bytes, int at) { return get(bytes, at, 8); }
    public static void setLong(byte[] bytes, int at, long value) { set(bytes, at, 8, value); }
    public static float getFloat(byte[] bytes, int at) { return Float.intBitsToFloat(getInt(bytes, at)); }
    public static void setFloat(byte[] bytes, int at, float value) { setInt(bytes, at, Float.floatToIntBits(value)); }
    public static double getDouble(byte[] bytes, int at) { return Double.longBitsToDouble(getLong(bytes, at)); }
    public static void setDouble(byte[] bytes, int at, double value) {
        setLong(bytes, at, Double.doubleToLongBits(value));
    }
}
