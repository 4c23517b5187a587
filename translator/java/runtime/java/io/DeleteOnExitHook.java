package java.io;

import java.svm.Launcher;
import java.util.ArrayList;
import java.util.HashSet;

/** Deletes files as the program ends, after its shutdown hooks. The one that was named first goes last. */
final class DeleteOnExitHook implements Runnable {
    private static DeleteOnExitHook instance;

    private final ArrayList<String> paths = new ArrayList<>();
    private final HashSet<String> known = new HashSet<>();

    /** The shutdown hooks, if the program had some already. */
    private final Runnable earlier = Launcher.atExit;

    static void add(String path) {
        if (instance == null) Launcher.atExit = instance = new DeleteOnExitHook();
        if (instance.known.add(path)) instance.paths.add(path);
    }

    @Override
    public void run() {
        Launcher.atExit = null;
        if (earlier != null) earlier.run();
        for (int i = paths.size() - 1; i >= 0; i--) new File(paths.get(i)).delete();
    }
}
