package jdk.internal.loader;

/** Holds the one class loader, under the name that its class has in the JDK. */
public final class ClassLoaders {
    private static ClassLoader app;

    private ClassLoaders() {}

    public static ClassLoader appClassLoader() {
        if (app == null) app = new AppClassLoader();
        return app;
    }

    private static final class AppClassLoader extends ClassLoader {
        AppClassLoader() { super(null); }
    }
}
