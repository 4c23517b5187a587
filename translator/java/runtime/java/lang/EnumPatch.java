package java.lang;

import java.svm.Patch;

/** Finds a constant by name without reflection or a map. */
@Patch("java/lang/Enum")
final class EnumPatch {
    public static <T extends Enum<T>> T valueOf(Class<T> type, String name) {
        Object[] constants = type.enumConstants();
        if (constants == null) throw new IllegalArgumentException(type.getName().concat(" is not an enum class"));
        if (name == null) throw new NullPointerException("Name is null");
        for (Object constant : constants) {
            @SuppressWarnings("unchecked")
            T candidate = (T) constant;
            if (candidate.name().equals(name)) return candidate;
        }
        throw new IllegalArgumentException("No enum constant " + type.getCanonicalName() + "." + name);
    }
}
