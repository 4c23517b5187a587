package java.util;

import jdk.internal.access.JavaUtilCollectionAccess;

/** How streams make their unmodifiable lists. The JDK finds its own version of this by reflection. */
public final class TrustedLists implements JavaUtilCollectionAccess {
    @Override
    public <E> List<E> listFromTrustedArray(Object[] array) { return ImmutableCollections.listFromTrustedArray(array); }

    @Override
    public <E> List<E> listFromTrustedArrayNullsAllowed(Object[] array) {
        return ImmutableCollections.listFromTrustedArrayNullsAllowed(array);
    }
}
