package java.svm;

/** System.arraycopy, with the JVM's messages. */
final class ArrayAccess {
    private ArrayAccess() {}

    static void copy(Object from, int fromIndex, Object to, int toIndex, int count) {
        int id = Types.classOf(from);
        int shift = Types.entry(Image.sizes(), id);
        boolean fits = (id == Types.classOf(to) && id != 0 && shift < 4) || checkTypes(from, to);
        if ((fromIndex | toIndex | count) < 0
                || count > Vm.lengthOf(from) - fromIndex
                || count > Vm.lengthOf(to) - toIndex) {
            throw new ArrayIndexOutOfBoundsException(describeRange(from, fromIndex, to, toIndex, count));
        }
        int safe = fits ? count : countStorable(Vm.uncheckedCast(from), fromIndex, to, count);
        int source = Vm.addressOf(from) + Vm.ELEMENTS + (fromIndex << shift);
        Vm.copy(Vm.addressOf(to) + Vm.ELEMENTS + (toIndex << shift), source, safe << shift);
        if (safe < count) throw new ArrayStoreException(describeMismatch(from, to));
    }

    /** Says whether every element is sure to fit. */
    private static boolean checkTypes(Object from, Object to) {
        if (from == null || to == null) throw new NullPointerException();
        if (componentOf(from) == 0) throw notAnArray("source", from);
        if (componentOf(to) == 0) throw notAnArray("destination", to);
        if (from instanceof Object[] && to instanceof Object[])
            return Types.isSubtype(componentOf(from), componentOf(to));
        throw new ArrayStoreException(
                "arraycopy: type mismatch: can not copy " + kindOf(from) + "[] into " + kindOf(to) + "[]");
    }

    private static int countStorable(Object[] from, int first, Object to, int count) {
        int safe = 0;
        for (; safe < count; safe++) {
            Object element = from[first + safe];
            if (element != null && !Types.isSubtype(Types.classOf(element), componentOf(to))) break;
        }
        return safe;
    }

    private static int componentOf(Object array) {
        return Types.entry(Image.components(), Types.classOf(array));
    }

    private static String kindOf(Object array) {
        return array instanceof Object[] ? "object array" : Types.nameOf(componentOf(array));
    }

    private static RuntimeException notAnArray(String role, Object object) {
        return new ArrayStoreException(
                "arraycopy: " + role + " type " + Types.nameOf(Types.classOf(object)) + " is not an array");
    }

    private static String describeMismatch(Object from, Object to) {
        String source = Types.nameOf(componentOf(from));
        String destination = Types.nameOf(componentOf(to));
        if (!Types.isSubtype(componentOf(to), componentOf(from))) {
            return "arraycopy: type mismatch: can not copy " + source + "[] into " + destination + "[]";
        }
        return "arraycopy: element type mismatch: can not cast one of the elements of " + source
                + "[] to the type of the destination array, " + destination;
    }

    private static String describeRange(Object from, int fromIndex, Object to, int toIndex, int count) {
        if (fromIndex < 0) return outside("source", Text.of(fromIndex), from);
        if (toIndex < 0) return outside("destination", Text.of(toIndex), to);
        if (count < 0) return "arraycopy: length " + count + " is negative";
        if (count > Vm.lengthOf(from) - fromIndex) return outside("last source", unsigned(fromIndex + count), from);
        return outside("last destination", unsigned(toIndex + count), to);
    }

    /** With no long arithmetic, which a base machine has to emulate. */
    private static String unsigned(int value) {
        if (value >= 0) return Text.of(value);
        int tens = (value >>> 1) / 5;
        return Text.of(tens).concat(Text.of(value - 10 * tens));
    }

    private static String outside(String role, String index, Object array) {
        return "arraycopy: " + role + " index " + index + " out of bounds for " + kindOf(array) + "["
                + Vm.lengthOf(array) + "]";
    }
}
