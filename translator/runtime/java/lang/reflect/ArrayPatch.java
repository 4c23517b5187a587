package java.lang.reflect;

import java.svm.Patch;
import java.svm.Text;
import java.svm.Vm;

/** Making and measuring arrays, which generic code does without any other reflection. */
@Patch("java/lang/reflect/Array")
final class ArrayPatch {
    public static Object newInstance(Class<?> componentType, int length) {
        if (componentType == null) throw new NullPointerException();
        if (length < 0) throw new NegativeArraySizeException(Text.of(length));
        if (componentType == void.class) throw new IllegalArgumentException();
        return Vm.newArray(componentType, length);
    }

    public static Object newInstance(Class<?> componentType, int... lengths) {
        if (lengths.length == 0) throw new IllegalArgumentException("Wrong number of dimensions");
        Class<?> type = componentType;
        for (int length : lengths) type = newInstance(type, length < 0 ? length : 0).getClass();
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
}
