import java.io.PrintStream;
import java.lang.reflect.Array;
import java.util.*;
import java.util.stream.BaseStream;

/**
 * The fixed half of an audit's program. It reads trials from its input and prints the outcome of each: the result, the
 * calls that spies saw, and the state of the operands afterwards.
 */
@SuppressWarnings({"rawtypes", "unchecked"})
abstract class Probe {
    static final Object VOID = new Object();

    /** Longer texts and sequences are cut short, with a hash of the whole. */
    private static final int MAX_CHARS = 400, MAX_ELEMENTS = 40;
    /** An iterator may never end, and a collection may hold itself. */
    private static final int MAX_DRAINED = 300, MAX_DEPTH = 4;

    private static final List<String> calls = new ArrayList<>();
    private static boolean isLogging;
    private static Probe probe;

    private byte[] input;
    private int position;

    abstract Object value(int number) throws Throwable;
    abstract Object call(int number, Object[] operands) throws Throwable;
    abstract void reset() throws Throwable;
    /** What to show in an object's place, or the object itself. */
    abstract Object state(Object object) throws Throwable;

    // For the expressions of an area.

    /** Notes a call that the library has made to the program. */
    static void log(String method, Object... arguments) {
        if (!isLogging || calls.size() > MAX_DRAINED) return;
        isLogging = false;
        StringJoiner call = new StringJoiner(", ", method + "(", ")");
        for (Object each : arguments) {
            boolean isPlain = each == null || each instanceof String || each instanceof Number
                    || each instanceof Character || each instanceof Boolean;
            call.add(isPlain ? show(each) : each.getClass().isArray() ? "array" : "object");
        }
        calls.add(call.toString());
        isLogging = true;
    }

    /** `throw sneak(e)` throws a checked exception where none is declared, as in a spy's methods. */
    static <T extends Throwable> RuntimeException sneak(Throwable thrown) throws T { throw (T) thrown; }

    interface Step<T> {
        void take(T object) throws Throwable;
    }

    /** An object that something has been done to. */
    static <T> T with(T object, Step<T> step) throws Throwable {
        step.take(object);
        return object;
    }

    enum Colour { RED, GREEN { @Override public String toString() { return "green"; } }, BLUE }

    /** An object with a fixed hash, whose methods log their calls. */
    record Thing(String name, int hash) {
        @Override public String toString() { log("toString"); return name; }
        @Override public int hashCode() { log("hashCode"); return hash; }
        @Override public boolean equals(Object other) {
            log("equals");
            return other instanceof Thing thing && thing.hash == hash && Objects.equals(thing.name, name);
        }
    }

    /** A program's own CharSequence, which can change. How often its length or a character is read is unspecified. */
    static class Letters implements CharSequence {
        String text;

        Letters(String text) { this.text = text; }

        @Override public int length() { return text.length(); }
        @Override public char charAt(int index) { return text.toCharArray()[index]; }
        @Override public String toString() { log("toString"); return text; }
        @Override public int hashCode() { return text.hashCode(); }
        @Override public CharSequence subSequence(int start, int end) {
            log("subSequence", start, end);
            return new Letters(text.substring(start, end));
        }
    }

    // Trials.

    void run() throws Throwable {
        probe = this;
        PrintStream out = System.out;
        input = System.in.readAllBytes();
        while (position < input.length) {
            out.print(trial() + "\u001e\n");
            out.flush();
        }
    }

    private int nextNumber() {
        int number = 0;
        while (input[position++] >= '0') number = number * 10 + input[position - 1] - '0';
        return number;
    }

    /** A trial is the call's number, whether to read late, the count of operands, and two numbers for each. */
    private String trial() throws Throwable {
        int member = nextNumber();
        boolean isLate = nextNumber() == 1;
        Object[] operands = new Object[nextNumber()];
        String broken = null;
        reset();
        for (int i = 0; i < operands.length; i++) {
            boolean isAlias = nextNumber() == 1;
            int number = nextNumber();
            try {
                operands[i] = isAlias ? operands[number] : value(number);
            } catch (Throwable thrown) {
                broken = "BROKEN: making operand " + i + " threw " + describe(thrown);
            }
        }
        return broken != null ? broken : outcome(member, operands, isLate);
    }

    private String outcome(int member, Object[] operands, boolean isLate) {
        StringBuilder outcome = new StringBuilder();
        Object result = VOID;
        calls.clear();
        isLogging = true;
        try {
            result = call(member, operands);
        } catch (Throwable thrown) {
            isLogging = false;
            outcome.append("threw ").append(describe(thrown));
        }
        isLogging = false;
        for (int i = 0; isLate && i < operands.length; i++) {
            try {
                disturb(operands[i]);
            } catch (Throwable refused) {
                outcome.append(" (operand ").append(i).append(" would not change) ");
            }
        }
        if (result != VOID) outcome.append("gave ").append(showResult(result, operands));
        if (!calls.isEmpty()) outcome.append("; called ").append(shortened(String.join(" ", calls)));
        for (int i = 0; i < operands.length; i++) {
            if (!isValue(operands[i])) outcome.append("; ").append(i).append(": ").append(show(operands[i]));
        }
        return outcome.toString();
    }

    private static String showResult(Object result, Object[] operands) {
        for (int i = 0; i < operands.length; i++) {
            if (result == operands[i] && !isBox(result)) return "operand " + i;
        }
        return show(result);
    }

    private static boolean isBox(Object object) {
        return object == null || object instanceof Integer || object instanceof Long || object instanceof Double
                || object instanceof Float || object instanceof Short || object instanceof Byte
                || object instanceof Character || object instanceof Boolean;
    }

    private static boolean isValue(Object object) { return isBox(object) || object instanceof String; }

    /** Changes an operand, so that a result which shares it can be told from one that has copied it. */
    void disturb(Object object) throws Throwable {
        if (object instanceof StringBuilder it) it.append("+late").setCharAt(0, '!');
        else if (object instanceof StringBuffer it) it.append("+late").setCharAt(0, '!');
        else if (object instanceof Letters it) it.text = "!" + it.text;
        else if (object instanceof Collection it) it.add("late");
        else if (object instanceof Map it) it.put("late", "late");
        else if (object != null && object.getClass().isArray() && Array.getLength(object) > 1) {
            System.arraycopy(object, 1, object, 0, Array.getLength(object) - 1);
        }
    }

    // Showing.

    static String show(Object object) { return show(object, 0); }

    /** The JVM words a NullPointerException from the bytecode, and we do not. */
    static String describe(Throwable thrown) {
        String name = thrown.getClass().getName();
        return thrown instanceof NullPointerException ? name : name + ": " + show(thrown.getMessage());
    }

    private static String show(Object original, int depth) {
        if (depth > MAX_DEPTH) return "...";
        try {
            Object object = isValue(original) ? original : probe.state(original);
            if (object == null) return "null";
            if (object instanceof String text) return '"' + shortened(text) + '"';
            if (object instanceof Character c) return "'" + shortened(c.toString()) + "'";
            if (object instanceof Throwable it) {
                return describe(it) + (it.getCause() == null ? "" : " from " + show(it.getCause(), depth + 1));
            }
            if (object instanceof Map.Entry it) return show(it.getKey(), depth) + "=" + show(it.getValue(), depth + 1);
            if (object instanceof Optional it && it.isPresent()) return "Optional " + show(it.get(), depth + 1);
            Iterator elements = elementsOf(object);
            if (elements == null) return shortened(String.valueOf(object.toString()));
            return (object instanceof Object[] ? object.getClass().getSimpleName() : "") + drained(elements, depth);
        } catch (Throwable thrown) {
            return "reading threw " + describe(thrown);
        }
    }

    private static Iterator elementsOf(Object object) {
        if (object instanceof Iterator it) return it;
        if (object instanceof Collection it) return it.iterator();
        if (object instanceof Map it) return it.entrySet().iterator();
        if (object instanceof Enumeration it) return it.asIterator();
        if (object instanceof BaseStream it) return it.iterator();
        if (object instanceof Spliterator it) return Spliterators.iterator(it);
        if (!object.getClass().isArray()) return null;
        return new Iterator() {
            int index;

            @Override public boolean hasNext() { return index < Array.getLength(object); }
            @Override public Object next() { return element(object, index++); }
        };
    }

    private static Object element(Object array, int index) {
        if (array instanceof boolean[] it) return it[index];
        if (array instanceof byte[] it) return it[index];
        if (array instanceof char[] it) return it[index];
        if (array instanceof short[] it) return it[index];
        if (array instanceof int[] it) return it[index];
        if (array instanceof long[] it) return it[index];
        if (array instanceof float[] it) return it[index];
        if (array instanceof double[] it) return it[index];
        return ((Object[]) array)[index];
    }

    private static String drained(Iterator elements, int depth) {
        StringBuilder text = new StringBuilder("[");
        int count = 0, hash = 0;
        for (; count < MAX_DRAINED && elements.hasNext(); count++) {
            String element = show(elements.next(), depth + 1);
            if (count < MAX_ELEMENTS) text.append(count == 0 ? "" : ", ").append(element);
            else hash = hash * 31 + element.hashCode();
        }
        return text + (count > MAX_ELEMENTS ? "... " + count + " read, hash " + hash + "]" : "]");
    }

    /** In printable ASCII. */
    private static String shortened(String text) {
        StringBuilder result = new StringBuilder();
        for (int i = 0; i < text.length() && i < MAX_CHARS; i++) {
            char c = text.charAt(i);
            if (c >= ' ' && c <= '~') result.append(c);
            else result.append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
        }
        if (text.length() > MAX_CHARS) result.append("... ").append(text.length() + " chars, hash " + text.hashCode());
        return result.toString();
    }
}
