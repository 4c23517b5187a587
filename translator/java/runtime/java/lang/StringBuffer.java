package java.lang;

import java.io.Serializable;

/** With one thread, this is a StringBuilder under another name. */
public final class StringBuffer implements Appendable, Serializable, Comparable<StringBuffer>, CharSequence {
    private final StringBuilder builder;

    public StringBuffer() { builder = new StringBuilder(); }
    public StringBuffer(int capacity) { builder = new StringBuilder(capacity); }
    public StringBuffer(String text) { builder = new StringBuilder(text); }
    public StringBuffer(CharSequence text) { builder = new StringBuilder(text); }

    public StringBuffer append(char c) { builder.append(c); return this; }
    public StringBuffer append(String text) { builder.append(text); return this; }
    public StringBuffer append(int number) { builder.append(number); return this; }
    public StringBuffer append(CharSequence text, int start, int end) { builder.append(text, start, end); return this; }
    public StringBuffer append(CharSequence text) { builder.append(text); return this; }
    public StringBuffer append(StringBuffer buffer) { builder.append(buffer); return this; }
    public StringBuffer append(Object object) { builder.append(object); return this; }
    public StringBuffer append(char[] more) { builder.append(more); return this; }
    public StringBuffer append(boolean truth) { builder.append(truth); return this; }
    public StringBuffer append(long number) { builder.append(number); return this; }
    public StringBuffer append(float number) { builder.append(number); return this; }
    public StringBuffer append(double number) { builder.append(number); return this; }
    public StringBuffer appendCodePoint(int codePoint) { builder.appendCodePoint(codePoint); return this; }
    public StringBuffer repeat(int codePoint, int times) { builder.repeat(codePoint, times); return this; }
    public StringBuffer repeat(CharSequence text, int times) { builder.repeat(text, times); return this; }
    public StringBuffer insert(int offset, String text) { builder.insert(offset, text); return this; }
    public StringBuffer insert(int offset, CharSequence text) { builder.insert(offset, text); return this; }
    public StringBuffer insert(int offset, Object object) { builder.insert(offset, object); return this; }
    public StringBuffer insert(int offset, char[] more) { builder.insert(offset, more); return this; }
    public StringBuffer insert(int offset, boolean truth) { builder.insert(offset, truth); return this; }
    public StringBuffer insert(int offset, char c) { builder.insert(offset, c); return this; }
    public StringBuffer insert(int offset, int number) { builder.insert(offset, number); return this; }
    public StringBuffer insert(int offset, long number) { builder.insert(offset, number); return this; }
    public StringBuffer insert(int offset, float number) { builder.insert(offset, number); return this; }
    public StringBuffer insert(int offset, double number) { builder.insert(offset, number); return this; }
    public StringBuffer delete(int start, int end) { builder.delete(start, end); return this; }
    public StringBuffer deleteCharAt(int index) { builder.deleteCharAt(index); return this; }
    public StringBuffer replace(int start, int end, String text) { builder.replace(start, end, text); return this; }
    public StringBuffer reverse() { builder.reverse(); return this; }

    public StringBuffer append(char[] more, int offset, int length) {
        builder.append(more, offset, length);
        return this;
    }

    public StringBuffer insert(int offset, char[] more, int start, int length) {
        builder.insert(offset, more, start, length);
        return this;
    }

    public StringBuffer insert(int offset, CharSequence text, int start, int end) {
        builder.insert(offset, text, start, end);
        return this;
    }

    public int length() { return builder.length(); }
    public boolean isEmpty() { return builder.isEmpty(); }
    public int capacity() { return builder.capacity(); }
    public void trimToSize() { builder.trimToSize(); }
    public void ensureCapacity(int capacity) { builder.ensureCapacity(capacity); }
    public void setLength(int length) { builder.setLength(length); }
    public void setCharAt(int index, char c) { builder.setCharAt(index, c); }
    public char charAt(int index) { return builder.charAt(index); }
    public int codePointAt(int index) { return builder.codePointAt(index); }
    public int codePointBefore(int index) { return builder.codePointBefore(index); }
    public int codePointCount(int start, int end) { return builder.codePointCount(start, end); }
    public String substring(int start, int end) { return builder.substring(start, end); }
    public String substring(int start) { return builder.substring(start); }
    public CharSequence subSequence(int start, int end) { return builder.subSequence(start, end); }
    public String toString() { return builder.toString(); }
    public int offsetByCodePoints(int index, int distance) { return builder.offsetByCodePoints(index, distance); }
    public int indexOf(String text) { return builder.indexOf(text); }
    public int indexOf(String text, int from) { return builder.indexOf(text, from); }
    public int lastIndexOf(String text) { return builder.lastIndexOf(text); }
    public int lastIndexOf(String text, int from) { return builder.lastIndexOf(text, from); }
    public int compareTo(StringBuffer other) { return builder.compareTo(other.builder); }

    public void getChars(int start, int end, char[] target, int targetStart) {
        builder.getChars(start, end, target, targetStart);
    }
}
