package java.lang;

import java.io.Serializable;
import java.io.UnsupportedEncodingException;
import java.lang.constant.Constable;
import java.lang.constant.ConstantDesc;
import java.lang.invoke.MethodHandles;
import java.nio.charset.Charset;
import java.svm.Bounds;
import java.svm.Computed;
import java.svm.Encoding;
import java.svm.Jdk;
import java.svm.Locales;
import java.svm.Text;
import java.svm.Utf16;
import java.svm.Vm;
import java.util.Comparator;
import java.util.Formatter;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.ParsedFormat;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * An array of UTF-16 characters that never changes. The translator lays literals out with these two fields and runs no
 * constructor. The hot methods are written out here; the rest are in Chars, Casing, Lines and Rewriting.
 */
public final class String implements Serializable, Comparable<String>, CharSequence, Constable, ConstantDesc {
    @Computed
    public static Comparator<String> CASE_INSENSITIVE_ORDER;

    /** Public for the rest of the runtime. Programs are compiled against the JDK's String, and cannot see it. */
    public final char[] value;

    private int hash;

    static Comparator<String> CASE_INSENSITIVE_ORDER() { return Casing.Order.INSTANCE; }

    // Making strings.

    /** Takes the array itself, which nothing may change afterwards. The flag only tells the constructors apart. */
    public String(char[] chars, boolean shared) { value = chars; }

    public String() { value = "".value; }
    public String(String original) { value = original.value; }
    public String(StringBuilder builder) { value = builder.toString().value; }
    public String(StringBuffer buffer) { value = buffer.toString().value; }
    public String(char[] chars) { value = Chars.resized(chars, chars.length, chars.length); }
    public String(char[] chars, int offset, int count) { value = valueOf(chars, offset, count).value; }
    public String(int[] codePoints, int offset, int count) { value = Utf16.fromCodePoints(codePoints, offset, count); }
    public String(byte[] bytes) { this(bytes, 0, bytes.length); }
    public String(byte[] bytes, int offset, int count) { this(bytes, offset, count, Encoding.utf8()); }
    public String(byte[] bytes, int highByte) { this(bytes, highByte, 0, bytes.length); }
    public String(byte[] bytes, int high, int offset, int count) { value = Chars.widened(bytes, high, offset, count); }
    public String(byte[] bytes, Charset charset) { this(bytes, 0, bytes.length, charset); }
    public String(byte[] bytes, String charset) throws UnsupportedEncodingException {
        this(bytes, Encoding.named(Jdk.feature() == 17 && bytes == null ? null : charset));
    }

    public String(byte[] bytes, Encoding encoding) { this(bytes, 0, bytes.length, encoding); }

    public String(byte[] bytes, int offset, int count, Charset charset) {
        this(bytes, offset, count, Encoding.of(charset));
    }

    public String(byte[] bytes, int offset, int count, String charset) throws UnsupportedEncodingException {
        this(bytes, offset, count, Encoding.named(charset));
    }

    public String(byte[] bytes, int offset, int count, Encoding encoding) {
        value = encoding.decode(bytes, offset, count).value;
    }

    public static String valueOf(Object object) { return object == null ? "null" : object.toString(); }
    public static String valueOf(boolean truth) { return truth ? "true" : "false"; }
    public static String valueOf(char c) { return new String(new char[] {c}, true); }
    public static String valueOf(int number) { return Text.of(number); }
    public static String valueOf(long number) { return Text.of(number); }
    public static String valueOf(float number) { return Float.toString(number); }
    public static String valueOf(double number) { return Double.toString(number); }
    public static String valueOf(char[] chars) { return Text.slice(chars, 0, chars.length); }
    public static String copyValueOf(char[] chars) { return valueOf(chars); }
    public static String copyValueOf(char[] chars, int offset, int count) { return valueOf(chars, offset, count); }

    public static String valueOf(char[] chars, int offset, int count) {
        Bounds.span(offset, count, chars.length);
        return Text.slice(chars, offset, count);
    }

    /** The JDK's Character calls this. */
    static String valueOfCodePoint(int codePoint) { return Utf16.toString(codePoint); }

    // Reading.

    public int length() { return value.length; }
    public boolean isEmpty() { return value.length == 0; }

    public char charAt(int index) {
        char[] chars = value;
        if (index < 0 || index >= chars.length) throw Bounds.badCharAt(index, chars);
        return chars[index];
    }

    public int codePointAt(int index) {
        if (index < 0 || index >= value.length) throw Bounds.badIndex(index, value.length);
        return Utf16.at(value, index, value.length);
    }

    public int codePointBefore(int index) {
        Bounds.before(index, value.length);
        return Utf16.before(value, index);
    }

    public int codePointCount(int begin, int end) {
        Bounds.countedRange(begin, end, value.length);
        return Utf16.count(value, begin, end);
    }

    public int offsetByCodePoints(int index, int distance) { return Utf16.move(value, value.length, index, distance); }
    public char[] toCharArray() { return Chars.resized(value, value.length, value.length); }

    public void getChars(int begin, int end, char[] target, int targetBegin) {
        Bounds.range(begin, end, value.length);
        Bounds.span(targetBegin, end - begin, target.length);
        Vm.copyChars(value, begin, target, targetBegin, end - begin);
    }

    public byte[] getBytes() { return getBytes(Encoding.utf8()); }
    public byte[] getBytes(Charset charset) { return getBytes(Encoding.of(charset)); }
    public byte[] getBytes(Encoding encoding) { return encoding.encode(this); }

    public byte[] getBytes(String charset) throws UnsupportedEncodingException {
        return getBytes(Encoding.named(charset));
    }

    public void getBytes(int begin, int end, byte[] target, int targetBegin) {
        Bounds.range(begin, end, value.length);
        Bounds.span(targetBegin, end - begin, target.length);
        while (begin < end) target[targetBegin++] = (byte) value[begin++];
    }

    // Comparing.

    public boolean equals(Object other) {
        if (this == other) return true;
        if (!(other instanceof String)) return false;
        char[] mine = value;
        char[] theirs = Vm.<String>uncheckedCast(other).value;
        int i = mine.length;
        if (i != theirs.length) return false;
        while (--i >= 0) {
            if (mine[i] != theirs[i]) return false;
        }
        return true;
    }

    public int hashCode() {
        int result = hash;
        if (result == 0) {
            for (char c : value) result = result * 31 + c;
            hash = result;
        }
        return result;
    }

    public int compareTo(String other) { return Chars.compare(value, value.length, other.value, other.value.length); }
    public int compareToIgnoreCase(String other) { return Casing.compare(this, other); }
    public boolean contentEquals(StringBuffer buffer) { return equals(buffer.toString()); }
    public boolean contentEquals(CharSequence text) { return equals(new String(Chars.of(text), true)); }
    public boolean startsWith(String prefix) { return startsWith(prefix, 0); }
    public boolean endsWith(String suffix) { return startsWith(suffix, value.length - suffix.value.length); }

    public boolean startsWith(String prefix, int offset) {
        if (offset < 0) return false;
        int count = prefix.value.length;
        return offset <= value.length - count && Chars.match(value, offset, prefix.value, 0, count);
    }

    public boolean equalsIgnoreCase(String other) {
        return other != null && other.value.length == value.length && Casing.compare(this, other) == 0;
    }

    public boolean regionMatches(int offset, String other, int otherOffset, int count) {
        if (other == null && Jdk.feature() == 17) throw new NullPointerException();
        return bothHold(offset, other, otherOffset, count)
                && Chars.match(value, offset, other.value, otherOffset, count);
    }

    public boolean regionMatches(boolean ignoreCase, int offset, String other, int otherOffset, int count) {
        if (!ignoreCase) return regionMatches(offset, other, otherOffset, count);
        return bothHold(offset, other, otherOffset, count)
                && (count <= 0 || Casing.compare(part(offset, count), other.part(otherOffset, count)) == 0);
    }

    private boolean bothHold(int offset, String other, int otherOffset, int count) {
        return (offset | otherOffset) >= 0 && count <= length() - offset && count <= other.length() - otherOffset;
    }

    private String part(int offset, int count) { return Text.slice(value, offset, count); }

    // Searching.

    public boolean contains(CharSequence text) { return indexOf(text.toString()) >= 0; }
    public int indexOf(int codePoint) { return Chars.indexOf(value, value.length, codePoint, 0); }
    public int indexOf(int codePoint, int from) { return Chars.indexOf(value, value.length, codePoint, from); }
    public int indexOf(String text) { return Chars.indexOf(value, value.length, text.value, 0); }
    public int indexOf(String text, int from) { return Chars.indexOf(value, value.length, text.value, from); }
    public int lastIndexOf(int codePoint) { return Chars.lastIndexOf(value, codePoint, value.length); }
    public int lastIndexOf(int codePoint, int from) { return Chars.lastIndexOf(value, codePoint, from); }
    public int lastIndexOf(String text) { return lastIndexOf(text, value.length); }
    public int lastIndexOf(String text, int from) { return Chars.lastIndexOf(value, value.length, text.value, from); }

    public int indexOf(int codePoint, int begin, int end) {
        Bounds.range(begin, end, value.length);
        return Chars.indexOf(value, end, codePoint, begin);
    }

    public int indexOf(String text, int begin, int end) {
        char[] wanted = text.value;
        Bounds.range(begin, end, value.length);
        return Chars.indexOf(value, end, wanted, begin);
    }

    // Deriving other strings.

    public String toString() { return this; }
    public String intern() { return Interned.find(this); }
    public String substring(int begin) { return substring(begin, value.length); }
    public CharSequence subSequence(int begin, int end) { return substring(begin, end); }

    public String substring(int begin, int end) {
        Bounds.range(begin, end, value.length);
        if (end - begin == value.length) return this;
        return begin == end ? "" : Text.slice(value, begin, end - begin);
    }

    public String concat(String other) {
        int mine = value.length;
        int theirs = other.value.length;
        if (theirs == 0) return this;
        char[] chars = new char[mine + theirs];
        Vm.copyChars(value, 0, chars, 0, mine);
        Vm.copyChars(other.value, 0, chars, mine, theirs);
        return new String(chars, true);
    }

    public String repeat(int count) { return Rewriting.repeat(this, count); }
    public String replace(char old, char replacement) { return Rewriting.replace(this, old, replacement); }
    public String replace(CharSequence old, CharSequence text) {
        return Rewriting.replace(this, old.toString(), text.toString());
    }
    public String translateEscapes() { return Rewriting.translateEscapes(this); }
    public static String join(CharSequence delimiter, CharSequence... parts) {
        return Rewriting.join(delimiter, parts);
    }

    public static String join(CharSequence delimiter, Iterable<? extends CharSequence> parts) {
        return Rewriting.join(delimiter, parts);
    }

    public String toLowerCase() { return Casing.toLower(this, Locales.generalDefault); }
    public String toUpperCase() { return Casing.toUpper(this, Locales.generalDefault); }
    public String toLowerCase(Locale locale) { return Casing.toLower(this, Objects.requireNonNull(locale)); }
    public String toUpperCase(Locale locale) { return Casing.toUpper(this, Objects.requireNonNull(locale)); }

    public String trim() { return Lines.trim(this); }
    public String strip() { return stripLeading().stripTrailing(); }
    public String stripLeading() { return substring(Lines.indentation(this)); }
    public String stripTrailing() { return substring(0, Lines.endOfText(this)); }
    public boolean isBlank() { return Lines.indentation(this) == value.length; }
    public Stream<String> lines() { return Lines.of(this).stream(); }
    public String indent(int spaces) { return Lines.indent(this, spaces); }
    public String stripIndent() { return Lines.stripIndent(this); }

    public <R> R transform(Function<? super String, ? extends R> function) { return function.apply(this); }
    public Optional<String> describeConstable() { return Optional.of(this); }
    public String resolveConstantDesc(MethodHandles.Lookup lookup) { return this; }

    // Regular expressions and formats are the JDK's.

    public boolean matches(String regex) { return Pattern.matches(regex, this); }
    public String replaceAll(String regex, String text) {
        return Pattern.compile(regex).matcher(this).replaceAll(text);
    }
    public String replaceFirst(String regex, String text) {
        return Pattern.compile(regex).matcher(this).replaceFirst(text);
    }
    public String[] split(String regex) { return Splitting.split(this, regex, 0); }
    public String[] split(String regex, int limit) { return Splitting.split(this, regex, limit); }
    public String[] splitWithDelimiters(String regex, int limit) {
        return Splitting.withDelimiters(this, Pattern.compile(regex), limit);
    }
    public String formatted(Object... arguments) { return format(this, arguments); }
    public static String format(String format, Object... arguments) {
        return new Formatter().format(format, arguments).toString();
    }

    public static String format(Locale locale, String format, Object... arguments) {
        return new Formatter(locale).format(format, arguments).toString();
    }

    public static String format(ParsedFormat format, Object[] arguments) {
        return new Formatter().format(format, arguments).toString();
    }

    public static String format(Locale locale, ParsedFormat format, Object[] arguments) {
        return new Formatter(locale).format(format, arguments).toString();
    }
}
