package java.lang.reflect;

/** A box's value as a primitive type, where the language would convert it without a cast. */
final class Widening {
    private Widening() {}

    static boolean toBoolean(Object box) { return box instanceof Boolean value ? value : mismatch(); }
    static char toChar(Object box) { return box instanceof Character value ? value : mismatch(); }
    static byte toByte(Object box) { return box instanceof Byte value ? value : mismatch(); }
    static short toShort(Object box) { return box instanceof Short value ? value : toByte(box); }
    static long toLong(Object box) { return box instanceof Long value ? value : toInt(box); }
    static float toFloat(Object box) { return box instanceof Float value ? value : toLong(box); }

    static int toInt(Object box) {
        return box instanceof Integer value ? value : box instanceof Character c ? c : toShort(box);
    }

    static double toDouble(Object box) {
        return box instanceof Double value ? value : box instanceof Float single ? (double) single : toLong(box);
    }

    private static <T> T mismatch() { throw new IllegalArgumentException("argument type mismatch"); }
}
