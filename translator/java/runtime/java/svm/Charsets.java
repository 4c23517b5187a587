package java.svm;

import java.nio.charset.Charset;
import java.nio.charset.CharsetPatch;
import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The JDK's charsets by name. All of their names are known, but only some charsets are linked: the standard ones, and
 * any that a string constant of the program names. To ask for another is an error, since `java` would have had it.
 */
public final class Charsets {
    private static final Charset[] MADE = new Charset[count()];

    /** The last name that was found, and its number. A program tends to ask for the same one again and again. */
    private static String lastName;

    private static int lastNumber;

    private Charsets() {}

    // The translator writes these three, in link/charsets.ts. Charsets are numbered from 0.

    private static native int count();

    /** A line for each charset, with its names in lower case, each between two spaces. */
    private static native String names();

    /** Null if it is not linked. */
    private static native Charset make(int number);

    public static boolean exists(String name) { return numberOf(name) >= 0; }

    /** Null if the JDK has none of that name. */
    public static Charset find(String name) {
        int number = numberOf(name);
        if (number < 0) return null;
        Charset charset = get(number);
        if (charset == null) {
            Fail.unsupported("the charset " + name + " is not in this image, because no string constant names it");
        }
        return charset;
    }

    /** A program that can reach this links every charset. */
    public static SortedMap<String, Charset> all() {
        SortedMap<String, Charset> byName = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (int number = 0; number < MADE.length; number++) byName.put(get(number).name(), get(number));
        return Collections.unmodifiableSortedMap(byName);
    }

    private static Charset get(int number) { return MADE[number] == null ? MADE[number] = make(number) : MADE[number]; }

    private static int numberOf(String name) {
        if (name == null) throw new IllegalArgumentException("Null charset name");
        if (name.equals(lastName)) return lastNumber;
        CharsetPatch.requireLegal(name);
        char[] key = (" " + name + " ").value;
        for (int i = 0; i < key.length; i++) {
            if (key[i] >= 'A' && key[i] <= 'Z') key[i] += 'a' - 'A';
        }
        int at = names().indexOf(new String(key, true));
        if (at < 0) return -1;
        lastName = name;
        for (lastNumber = 0; at >= 0; at--) {
            if (names().value[at] == '\n') lastNumber++;
        }
        return lastNumber;
    }
}
