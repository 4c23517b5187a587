package java.util;

import java.svm.Keys;
import java.svm.Patch;

/** Orders crowded buckets without reflection. */
@Patch("java/util/HashMap")
final class HashMapPatch {
    static Class<?> comparableClassFor(Object key) { return Keys.comparableClassOf(key); }
    static int compareComparables(Class<?> type, Object key, Object other) { return Keys.compare(type, key, other); }
}
