package java.svm;

/** A hash map orders a crowded bucket if its keys can be compared. The JDK asks by reflection, and this by trying. */
public final class Keys {
    private Keys() {}

    public static Class<?> comparableClassOf(Object key) { return key instanceof Comparable ? key.getClass() : null; }

    @SuppressWarnings("unchecked")
    public static int compare(Class<?> type, Object key, Object other) {
        try {
            return other == null || other.getClass() != type ? 0 : ((Comparable<Object>) key).compareTo(other);
        } catch (ClassCastException notWithItsOwnKind) {
            return 0;
        }
    }
}
