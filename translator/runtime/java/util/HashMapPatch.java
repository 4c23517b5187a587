package java.util;

import java.svm.Patch;

/** Crowded buckets are ordered where keys can be compared. The JDK finds that out by reflection, and this by trying. */
@Patch("java/util/HashMap")
final class HashMapPatch {
    static Class<?> comparableClassFor(Object key) { return key instanceof Comparable ? key.getClass() : null; }

    @SuppressWarnings("unchecked")
    static int compareComparables(Class<?> type, Object key, Object other) {
        try {
            return other == null || other.getClass() != type ? 0 : ((Comparable<Object>) key).compareTo(other);
        } catch (ClassCastException notWithItsOwnKind) {
            return 0;
        }
    }
}
