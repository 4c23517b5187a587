package java.lang;

import java.svm.Heap;
import java.svm.Launcher;
import java.svm.Vm;

/** The machine's one processor and its heap. */
public class Runtime {
    private static final Runtime INSTANCE = new Runtime();

    private Runtime() {}

    public static Runtime getRuntime() { return INSTANCE; }

    public int availableProcessors() { return 1; }
    public long totalMemory() { return Heap.capacity(); }
    public long freeMemory() { return Heap.capacity() - Heap.used(); }
    public long maxMemory() { return Heap.ceiling(); }
    public void gc() {}
    public void exit(int status) { Launcher.exit(status); }
    public void halt(int status) { Vm.exit(status); }

    /** Hooks run one after another. */
    public void addShutdownHook(Thread hook) {
        Runnable earlier = Launcher.atExit;
        Launcher.atExit = () -> {
            Launcher.atExit = null;
            if (earlier != null) earlier.run();
            hook.run();
        };
    }
}
