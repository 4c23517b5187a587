package java.lang;

import java.svm.Image;
import java.svm.Vm;

/** The pool behind String.intern: an open-addressed table that starts with the program's literals, and only grows. */
final class Interned {
    private static String[] table;
    private static int count;

    private Interned() {}

    static String find(String text) {
        if (table == null) {
            table = new String[64];
            for (int at = Image.firstLiteral(); at < Image.literalsEnd(); at += Image.literalSize()) {
                find(Vm.uncheckedCast(Vm.objectAt(at)));
            }
        }
        int place = placeOf(text);
        if (table[place] != null) return table[place];
        table[place] = text;
        if (++count * 2 > table.length) grow();
        return text;
    }

    private static int placeOf(String text) {
        int mask = table.length - 1;
        int scrambled = text.hashCode() * 0x9E3779B9; // Knuth's hashing by the golden ratio.
        int place = (scrambled ^ scrambled >>> 16) & mask;
        while (table[place] != null && !table[place].equals(text)) place = place + 1 & mask;
        return place;
    }

    private static void grow() {
        String[] old = table;
        table = new String[old.length * 2];
        for (String text : old) {
            if (text != null) table[placeOf(text)] = text;
        }
    }
}
