package java.svm;

/** Where translated code goes when a check fails. None of these returns. */
public final class Fail {
    private Fail() {}

    static void nullPointer() {
        throw new NullPointerException();
    }

    static void divisionByZero() {
        throw new ArithmeticException("/ by zero");
    }

    static void index(Object[] array, int index) {
        throw new ArrayIndexOutOfBoundsException(Text.fill(Bounds.INDEX, index, array.length, 0));
    }

    static void stackOverflow() {
        throw new StackOverflowError();
    }

    public static void unsupported(String message) {
        throw new UnsatisfiedLinkError(message);
    }

    static void missingClass(String name) {
        Error error = new NoClassDefFoundError(name);
        error.initCause(new ClassNotFoundException(name.replace('/', '.')));
        throw error;
    }

    static void abstractMethod(String name) {
        throw new AbstractMethodError(name);
    }

    static void cast(Object object, int wantedName) {
        String actual = Types.nameOf(Types.classOf(object));
        String wanted = Console.stringAt(wantedName);
        String actualHome = homeOf(actual), wantedHome = homeOf(wanted);
        String template = actualHome == wantedHome
                ? "class 1 cannot be cast to class 2 (1 and 2 are in 3)"
                : "class 1 cannot be cast to class 2 (1 is in 3; 2 is in 4)";
        throw new ClassCastException(Text.fill(template, actual, wanted, actualHome, wantedHome));
    }

    private static String homeOf(String name) {
        int start = 0;
        while (name.value[start] == '[') start++;
        boolean isPrimitive = start > 0 && name.value[start++] != 'L';
        return isPrimitive || name.startsWith("java.", start)
                ? "module java.base of loader 'bootstrap'"
                : "unnamed module of loader 'app'";
    }
}
