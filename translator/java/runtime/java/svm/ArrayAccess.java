package java.svm;

/** System.arraycopy, with the JVM's messages. */
final class ArrayAccess {
    private static final String MISMATCH = "arraycopy: type mismatch: can not copy 1[] into 2[]";
    private static final String ELEMENT_MISMATCH = "arraycopy: element type mismatch: can not cast one of the elements"
            + " of 1[] to the type of the destination array, 2";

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
        if (safe < count) throw mismatch(componentOf(from), componentOf(to));
    }

    /** Says whether every element is sure to fit. */
    private static boolean checkTypes(Object from, Object to) {
        if (from == null || to == null) throw new NullPointerException();
        int source = componentOf(from), destination = componentOf(to);
        if (source == 0 || destination == 0) {
            String name = Types.nameOf(Types.classOf(source == 0 ? from : to));
            throw refusal("arraycopy: 1 type 2 is not an array", source == 0 ? "source" : "destination", name);
        }
        if (from instanceof Object[] && to instanceof Object[]) return Types.isSubtype(source, destination);
        throw refusal(MISMATCH, kindOf(from), kindOf(to));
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

    private static RuntimeException refusal(String template, String first, String second) {
        return new ArrayStoreException(Text.fill(template, first, second, "", ""));
    }

    private static RuntimeException mismatch(int source, int destination) {
        String template = Types.isSubtype(destination, source) ? ELEMENT_MISMATCH : MISMATCH;
        return refusal(template, Types.nameOf(source), Types.nameOf(destination));
    }

    private static String describeRange(Object from, int fromIndex, Object to, int toIndex, int count) {
        boolean isNegative = (fromIndex | toIndex) < 0;
        if (!isNegative && count < 0) return Text.fill("arraycopy: length 1 is negative", count, 0, 0);
        boolean isSource = isNegative ? fromIndex < 0 : count > Vm.lengthOf(from) - fromIndex;
        Object array = isSource ? from : to;
        int index = isSource ? fromIndex : toIndex;
        String template = isNegative ? "arraycopy: 1 index 2 out of bounds for 3[4]"
                                     : "arraycopy: last 1 index 2 out of bounds for 3[4]";
        String culprit = isNegative ? Text.of(index) : unsigned(index + count);
        String role = isSource ? "source" : "destination";
        return Text.fill(template, role, culprit, kindOf(array), Text.of(Vm.lengthOf(array)));
    }

    /** With no long arithmetic, which a base machine has to emulate. */
    private static String unsigned(int value) {
        if (value >= 0) return Text.of(value);
        int tens = (value >>> 1) / 5;
        return Text.of(tens).concat(Text.of(value - 10 * tens));
    }
}
