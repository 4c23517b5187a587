package java.svm;

/** The rare parts of class initialisation. A class's state is a word: 0 at first, then STARTED or FAILED. */
final class Initializers {
    private static final int STARTED = 1;
    private static final int FAILED = -1;

    private Initializers() {}

    static void begin(int state, int name) {
        if (Vm.read32(state) == FAILED) throw InitializerFailure.errorFor(state, Console.stringAt(name));
        Vm.write32(STARTED, state);
    }

    static void fail(Throwable thrown, int state) throws Throwable {
        Vm.write32(FAILED, state);
        InitializerFailure.note(state, thrown);
        throw thrown instanceof Error ? thrown : new ExceptionInInitializerError(thrown);
    }
}
