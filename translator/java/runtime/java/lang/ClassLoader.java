package java.lang;

import java.io.InputStream;
import java.net.URL;
import java.svm.Resource;
import jdk.internal.loader.ClassLoaders;

/** There is one, for the class path, and all that it can do is find resources. */
public abstract class ClassLoader {
    /** No program can call this, and the constructors that it would call are missing. */
    protected ClassLoader(ClassLoaders maker) {}

    public static ClassLoader getSystemClassLoader() { return ClassLoaders.appClassLoader(); }

    public static InputStream getSystemResourceAsStream(String name) { return Resource.open(Resource.find(name)); }
    public static URL getSystemResource(String name) { return Resource.locate(Resource.find(name)); }
    public InputStream getResourceAsStream(String name) { return getSystemResourceAsStream(name); }
    public URL getResource(String name) { return getSystemResource(name); }
}
