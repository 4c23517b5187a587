package java.lang.reflect;

import java.svm.Patch;
import java.svm.Text;
import java.svm.Vm;

/** Making, measuring, reading and writing arrays, which generic code does without any other reflection. */
@Patch("java/lang/reflect/Array")
final class ArrayPatch {
    public static Object newInstance(Class<?> componentType, int length) {
        if (componentType == null) throw new NullPointerException();
        if (length < 0) throw new NegativeArraySizeException(Text.of(length));
        if (componentType == void.class) throw new IllegalArgumentException();
        return Vm.newArray(componentType, length);
    }

    public static Object newInstance(Class<?> componentType, int... lengths) {
        if (componentType == null) throw new NullPointerException();
        if (lengths.length == 0) throw new IllegalArgumentException();
        Class<?> type = componentType;
        for (int length : lengths) {
            if (length < 0) throw new NegativeArraySizeException(Text.of(length));
        }
        for (int level = 0; level < lengths.length; level++) type = newInstance(type, 0).getClass();
        return filled(type, lengths, 0);
    }

    private static Object filled(Class<?> type, int[] lengths, int level) {
        Object array = Vm.newArray(type.getComponentType(), lengths[level]);
        for (int i = 0; level + 1 < lengths.length && i < lengths[level]; i++) {
            ((Object[]) array)[i] = filled(type.getComponentType(), lengths, level + 1);
        }
        return array;
    }

    public static int getLength(Object array) {
        if (!array.getClass().isArray()) throw new IllegalArgumentException("Argument is not an array");
        return Vm.lengthOf(array);
    }

    public static Object get(Object array, int index) {
        if (index >= getLength(array) || index < 0) throw new ArrayIndexOutOfBoundsException();
        if (array instanceof boolean[] elements) return elements[index];
        if (array instanceof byte[] elements) return elements[index];
        if (array instanceof char[] elements) return elements[index];
        if (array instanceof short[] elements) return elements[index];
        if (array instanceof int[] elements) return elements[index];
        if (array instanceof long[] elements) return elements[index];
        if (array instanceof float[] elements) return elements[index];
        if (array instanceof double[] elements) return elements[index];
        return ((Object[]) array)[index];
    }

    public static void set(Object array, int index, Object value) {
        if (!(array instanceof Object[] elements)) {
            getLength(array);
            if (value == null) throw new IllegalArgumentException();
            setPrimitive(array, index, value);
            return;
        }
        if (index >= elements.length || index < 0) throw new ArrayIndexOutOfBoundsException();
        if (value != null && !array.getClass().getComponentType().isInstance(value)) {
            throw new IllegalArgumentException("array element type mismatch");
        }
        elements[index] = value;
    }

    public static boolean getBoolean(Object array, int index) { return Widening.toBoolean(getPrimitive(array, index)); }
    public static byte getByte(Object array, int index) { return Widening.toByte(getPrimitive(array, index)); }
    public static char getChar(Object array, int index) { return Widening.toChar(getPrimitive(array, index)); }
    public static short getShort(Object array, int index) { return Widening.toShort(getPrimitive(array, index)); }
    public static int getInt(Object array, int index) { return Widening.toInt(getPrimitive(array, index)); }
    public static long getLong(Object array, int index) { return Widening.toLong(getPrimitive(array, index)); }
    public static float getFloat(Object array, int index) { return Widening.toFloat(getPrimitive(array, index)); }
    public static double getDouble(Object array, int index) { return Widening.toDouble(getPrimitive(array, index)); }

    public static void setBoolean(Object array, int index, boolean value) { setPrimitive(array, index, value); }
    public static void setByte(Object array, int index, byte value) { setPrimitive(array, index, value); }
    public static void setChar(Object array, int index, char value) { setPrimitive(array, index, value); }
    public static void setShort(Object array, int index, short value) { setPrimitive(array, index, value); }
    public static void setInt(Object array, int index, int value) { setPrimitive(array, index, value); }
    public static void setLong(Object array, int index, long value) { setPrimitive(array, index, value); }
    public static void setFloat(Object array, int index, float value) { setPrimitive(array, index, value); }
    public static void setDouble(Object array, int index, double value) { setPrimitive(array, index, value); }

    private static Object getPrimitive(Object array, int index) {
        if (array instanceof Object[]) throw new IllegalArgumentException("Argument is not an array of primitive type");
        return get(array, index);
    }

    private static void setPrimitive(Object array, int index, Object box) {
        getPrimitive(array, index);
        if (array instanceof boolean[] elements) elements[index] = Widening.toBoolean(box);
        else if (array instanceof byte[] elements) elements[index] = Widening.toByte(box);
        else if (array instanceof char[] elements) elements[index] = Widening.toChar(box);
        else if (array instanceof short[] elements) elements[index] = Widening.toShort(box);
        else if (array instanceof int[] elements) elements[index] = Widening.toInt(box);
        else if (array instanceof long[] elements) elements[index] = Widening.toLong(box);
        else if (array instanceof float[] elements) elements[index] = Widening.toFloat(box);
        else if (array instanceof double[] elements) elements[index] = Widening.toDouble(box);
    }
}
