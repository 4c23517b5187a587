package java.lang;

import java.svm.Heap;
import java.svm.Launcher;
import java.svm.Patch;

/** The machine's one processor and its heap. */
@Patch("java/lang/Runtime")
final class RuntimePatch {
    public int availableProcessors() { return 1; }
    public long totalMemory() { return Heap.capacity(); }
    public long freeMemory() { return Heap.capacity() - Heap.used(); }
    public long maxMemory() { return Heap.ceiling(); }
    public void gc() {}
    public void runFinalization() {}
    public void exit(int status) { Launcher.exit(status); }
    public void addShutdownHook(Thread hook) { ShutdownHooks.get().add(hook); }
    public boolean removeShutdownHook(Thread hook) { return ShutdownHooks.get().remove(hook); }

    public void halt(int status) {
        Launcher.atExit = null;
        Launcher.exit(status);
    }
}
