package java.util.concurrent;

import java.svm.Patch;

/** As HashMapPatch. */
@Patch("java/util/concurrent/ConcurrentHashMap")
final class ConcurrentHashMapPatch {
    static Class<?> comparableClassFor(Object key) { return key instanceof Comparable ? key.getClass() : null; }
}
