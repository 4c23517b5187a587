/** The main thread, its handlers, and shutdown hooks. */
public class Ending {
    static class Broken {
        static int value = Integer.signum(1) / Integer.signum(0);
    }

    static void attempt(Runnable action) {
        try {
            action.run();
        } catch (RuntimeException | LinkageError e) {
            System.out.println(e + " from " + e.getCause());
        }
    }

    public static void main(String[] args) {
        Thread main = Thread.currentThread();
        System.out.println(main + " " + main.getState() + " " + System.getProperty("java.version"));
        main.setName("renamed");
        main.setPriority(7);
        attempt(() -> Broken.value++);
        attempt(() -> Broken.value++);

        for (long time : new long[] {0, 1}) {
            main.interrupt();
            synchronized (args) {
                try {
                    args.wait(time);
                } catch (InterruptedException e) {
                    System.out.println(e + " " + main.isInterrupted());
                }
            }
        }

        Thread.UncaughtExceptionHandler usual = main.getUncaughtExceptionHandler();
        usual.uncaughtException(main, new Error("reported by hand"));
        Thread.setDefaultUncaughtExceptionHandler((thread, e) -> System.out.println(thread.getName() + " had " + e));
        main.setUncaughtExceptionHandler((thread, e) -> {
            usual.uncaughtException(thread, e);
            throw new IllegalStateException("the handler fails too");
        });

        Runtime runtime = Runtime.getRuntime();
        Thread removed = new Thread(() -> System.out.println("removed"));
        Thread hook = new Thread(() -> {
            System.out.println(Thread.currentThread().getName() + " " + Thread.currentThread().getPriority());
            System.out.println(main + " " + main.getState() + " " + removed.getState());
            attempt(() -> runtime.addShutdownHook(removed));
            attempt(() -> runtime.removeShutdownHook(removed));
            throw new Error("in the hook");
        });
        runtime.addShutdownHook(removed);
        runtime.addShutdownHook(hook);
        attempt(() -> runtime.addShutdownHook(hook));
        attempt(() -> runtime.addShutdownHook(main));
        System.out.println(runtime.removeShutdownHook(removed) + " " + runtime.removeShutdownHook(removed));
        throw new Error("the end");
    }
}
