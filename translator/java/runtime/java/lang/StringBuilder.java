package java.lang;

import java.io.Serializable;
import java.svm.Bounds;
import java.svm.Jdk;
import java.svm.Text;
import java.svm.Utf16;
import java.svm.Vm;

/** A growing array of characters. It has no superclass to forward to, so an append is one call. */
public final class StringBuilder implements Appendable, Serializable, Comparable<StringBuilder>, CharSequence {
    private static final int SPARE = 16, LONGEST_FLOAT = 15, LONGEST_DOUBLE = 24;

    private char[] chars;
    private int count;

    public StringBuilder() { chars = new char[SPARE]; }
    public StringBuilder(int capacity) { chars = new char[capacity]; }
    public StringBuilder(CharSequence text) { this(new String(Chars.of(text), true)); }

    public StringBuilder(String text) {
        count = text.value.length;
        chars = Chars.resized(text.value, count, count + SPARE);
    }

    // Size.

    public int length() { return count; }
    public boolean isEmpty() { return count == 0; }
    public int capacity() { return chars.length; }
    public void trimToSize() { chars = Chars.resized(chars, count, count); }

    public void ensureCapacity(int capacity) {
        if (capacity > chars.length) grow(capacity);
    }

    public void setLength(int length) {
        if (length < 0) throw new StringIndexOutOfBoundsException(length);
        if (length > chars.length) grow(length);
        while (count < length) chars[count++] = 0;
        count = length;
    }

    /** No heap holds enough characters for a sum of two lengths to overflow. */
    private void grow(int needed) {
        int doubled = chars.length * 2 + 2;
        chars = Chars.resized(chars, count, needed > doubled ? needed : doubled);
    }

    // Appending.

    public StringBuilder append(char c) {
        int at = count;
        if (at == chars.length) grow(at + 1);
        chars[at] = c;
        count = at + 1;
        return this;
    }

    public StringBuilder append(String text) {
        char[] more = (text == null ? "null" : text).value;
        int end = count + more.length;
        if (end > chars.length) grow(end);
        Vm.copyChars(more, 0, chars, count, more.length);
        count = end;
        return this;
    }

    public StringBuilder append(int number) {
        int end = count + Text.width(number);
        if (end > chars.length) grow(end);
        Text.put(number, chars, end);
        count = end;
        return this;
    }

    public StringBuilder append(char[] more, int offset, int length) {
        Bounds.argumentRange(offset, offset + length, more.length);
        int end = count + length;
        if (end > chars.length) grow(end);
        Vm.copyChars(more, offset, chars, count, length);
        count = end;
        return this;
    }

    public StringBuilder append(CharSequence text, int start, int end) {
        if (text == null) text = "null";
        if (text instanceof String string) return append(string.value, start, end - start);
        if (text instanceof StringBuilder other) {
            Bounds.argumentRange(start, end, other.count);
            return append(other.chars, start, end - start);
        }
        return append(excerpt(text, start, end));
    }

    public StringBuilder append(CharSequence text) {
        return text == null ? append("null") : append(text, 0, text.length());
    }
    public StringBuilder append(StringBuffer buffer) { return append((Object) buffer); }
    public StringBuilder append(Object object) { return append(String.valueOf(object)); }
    public StringBuilder append(char[] more) { return append(new String(more, true)); }
    public StringBuilder append(boolean truth) { return append(truth ? "true" : "false"); }
    public StringBuilder append(long number) { return append(Text.of(number)); }

    // The newest JDKs first make room for the longest number, which capacity() shows.

    public StringBuilder append(float number) {
        if (Jdk.feature() > 23) ensureCapacity(count + LONGEST_FLOAT);
        return append(Float.toString(number));
    }

    public StringBuilder append(double number) {
        if (Jdk.feature() > 23) ensureCapacity(count + LONGEST_DOUBLE);
        return append(Double.toString(number));
    }

    public StringBuilder appendCodePoint(int codePoint) {
        return codePoint >>> 16 == 0 ? append((char) codePoint) : append(Utf16.toString(codePoint));
    }

    public StringBuilder repeat(int codePoint, int times) {
        return repeat(times > 0 ? Utf16.toString(codePoint) : "", times);
    }

    public StringBuilder repeat(CharSequence text, int times) {
        return append(new String(Chars.of(text == null ? "null" : text), true).repeat(times));
    }

    // Editing.

    public StringBuilder insert(int offset, String text) {
        Bounds.insertionPoint(offset, count);
        return splice(offset, offset, text == null ? "null" : text);
    }

    public StringBuilder insert(int offset, char[] more, int start, int length) {
        Bounds.insertionPoint(offset, count);
        Bounds.builderRange(start, start + length, more.length);
        return splice(offset, offset, Text.slice(more, start, length));
    }

    /** The gap is opened before the text is read, which shows when the text is this builder. */
    public StringBuilder insert(int offset, CharSequence text, int start, int end) {
        if (text == null) text = "null";
        Bounds.insertionPoint(offset, count);
        Bounds.argumentRange(start, end, text.length());
        resize(offset, offset, end - start);
        while (start < end) chars[offset++] = text.charAt(start++);
        return this;
    }

    public StringBuilder insert(int offset, char[] more) {
        Bounds.insertionPoint(offset, count);
        return splice(offset, offset, new String(more, true));
    }

    public StringBuilder insert(int offset, CharSequence text) {
        return text == null ? insert(offset, "null") : insert(offset, text, 0, text.length());
    }

    public StringBuilder insert(int offset, Object object) { return insert(offset, String.valueOf(object)); }
    public StringBuilder insert(int offset, boolean truth) { return insert(offset, String.valueOf(truth)); }
    public StringBuilder insert(int offset, char c) { return insert(offset, String.valueOf(c)); }
    public StringBuilder insert(int offset, int number) { return insert(offset, Text.of(number)); }
    public StringBuilder insert(int offset, long number) { return insert(offset, Text.of(number)); }
    public StringBuilder insert(int offset, float number) { return insert(offset, Float.toString(number)); }
    public StringBuilder insert(int offset, double number) { return insert(offset, Double.toString(number)); }
    public StringBuilder delete(int start, int end) { return replace(start, end, ""); }

    public StringBuilder deleteCharAt(int index) {
        if (index < 0 || index >= count) throw Bounds.badIndex(index, count);
        Vm.copyChars(chars, index + 1, chars, index, --count - index);
        return this;
    }

    public StringBuilder replace(int start, int end, String text) {
        if (end > count) end = count;
        Bounds.builderRange(start, end, count);
        return splice(start, end, text);
    }

    public void setCharAt(int index, char c) {
        if (index < 0 || index >= count) throw Bounds.badIndex(index, count);
        chars[index] = c;
    }

    /** Surrogate pairs keep their order. */
    public StringBuilder reverse() {
        char[] text = chars;
        for (int left = 0, right = count - 1; left < right; left++, right--) {
            char c = text[left];
            text[left] = text[right];
            text[right] = c;
        }
        for (int i = 1; i < count; i++) {
            char c = text[i];
            if ((c & Utf16.HALF_MASK) != Utf16.HIGH || (text[i - 1] & Utf16.HALF_MASK) != Utf16.LOW) continue;
            text[i] = text[i - 1];
            text[i++ - 1] = c;
        }
        return this;
    }

    private StringBuilder splice(int start, int end, String text) {
        resize(start, end, text.value.length);
        Vm.copyChars(text.value, 0, chars, start, text.value.length);
        return this;
    }

    /** Gives a range a new length, by moving what follows it. */
    private void resize(int start, int end, int length) {
        int total = count - (end - start) + length;
        if (total > chars.length) grow(total);
        Vm.copyChars(chars, end, chars, start + length, count - end);
        count = total;
    }

    private static String excerpt(CharSequence text, int start, int end) {
        Bounds.argumentRange(start, end, text.length());
        char[] part = new char[end - start];
        for (int i = 0; i < part.length; i++) part[i] = text.charAt(start + i);
        return new String(part, true);
    }

    // Reading.

    public char charAt(int index) {
        if (index < 0 || index >= count) throw Bounds.badIndex(index, count);
        return chars[index];
    }

    public int codePointAt(int index) {
        if (index < 0 || index >= count) throw Bounds.badIndex(index, count);
        return Utf16.at(chars, index, count);
    }

    public int codePointBefore(int index) {
        Bounds.before(index, count);
        return Utf16.before(chars, index);
    }

    public int codePointCount(int start, int end) {
        Bounds.countedRange(start, end, count);
        return Utf16.count(chars, start, end);
    }

    public void getChars(int start, int end, char[] target, int targetStart) {
        Bounds.builderRange(start, end, count);
        Bounds.argumentRange(targetStart, targetStart + end - start, target.length);
        Vm.copyChars(chars, start, target, targetStart, end - start);
    }

    public String substring(int start, int end) {
        Bounds.builderRange(start, end, count);
        return start == end ? "" : Text.slice(chars, start, end - start);
    }

    /** Only releases 19 to 21 make a new empty string. */
    public String toString() { return count > 0 || Jdk.feature() >= 19 && Jdk.feature() <= 21 ? toNewString() : ""; }

    /** Ends a concatenation, whose result is a new object even when it is empty. */
    public String toNewString() { return Text.slice(chars, 0, count); }

    public String substring(int start) { return substring(start, count); }
    public CharSequence subSequence(int start, int end) { return substring(start, end); }
    public int offsetByCodePoints(int index, int distance) { return Utf16.move(chars, count, index, distance); }
    public int indexOf(String text) { return indexOf(text, 0); }
    public int indexOf(String text, int from) { return Chars.indexOf(chars, count, text.value, from); }
    public int lastIndexOf(String text) { return lastIndexOf(text, count); }
    public int lastIndexOf(String text, int from) { return Chars.lastIndexOf(chars, count, text.value, from); }
    public int compareTo(StringBuilder other) { return Chars.compare(chars, count, other.chars, other.count); }
}
