package java.util;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringReader;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.Charset;
import java.svm.Punctuation;
import java.util.function.BooleanSupplier;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** Tokens and numbers from text. Unlike the JDK's, it uses regular expressions only where the program gives one. */
public final class Scanner implements Iterator<String>, Closeable {
    private final ScannerInput input;
    private BooleanSupplier tokenFinder;
    private Pattern delimiter;
    private Locale locale = Locale.getDefault();
    private int radix = 10;
    private boolean closed;
    private MatchResult lastMatch;
    private String lastToken;

    private Scanner(Reader source, boolean unused) { input = new ScannerInput(source); }

    public Scanner(Readable source) { this(ScannerInput.adapt(Objects.requireNonNull(source, "source")), true); }
    public Scanner(String source) { this(new StringReader(source), true); }
    public Scanner(InputStream source) { this(new InputStreamReader(source), true); }
    public Scanner(InputStream source, Charset charset) { this(new InputStreamReader(source, charset), true); }
    public Scanner(InputStream source, String charset) { this(readerFor(source, charset), true); }

    private static Reader readerFor(InputStream source, String charset) {
        try {
            return new InputStreamReader(source, charset);
        } catch (IOException unknown) {
            throw new IllegalArgumentException(unknown);
        }
    }

    // Settings.

    public Pattern delimiter() { return delimiter == null ? Pattern.compile("\\p{javaWhitespace}+") : delimiter; }
    public Locale locale() { return locale; }
    public int radix() { return radix; }
    public IOException ioException() { return input.failure; }
    public Scanner useDelimiter(String pattern) { return useDelimiter(Pattern.compile(pattern)); }

    public Scanner useDelimiter(Pattern pattern) {
        delimiter = pattern;
        tokenFinder = input.new Delimited(pattern)::findToken;
        return this;
    }

    public Scanner useLocale(Locale chosen) {
        locale = chosen;
        return this;
    }

    public Scanner useRadix(int chosen) {
        if (chosen < Character.MIN_RADIX || chosen > Character.MAX_RADIX)
            throw new IllegalArgumentException("radix:" + chosen);
        radix = chosen;
        return this;
    }

    public Scanner reset() {
        delimiter = null;
        tokenFinder = null;
        return useLocale(Locale.getDefault()).useRadix(10);
    }

    @Override
    public void close() {
        if (!closed) input.close();
        closed = true;
    }

    private void checkOpen() {
        if (closed) throw new IllegalStateException("Scanner closed");
    }

    // Tokens.

    /** The next token, which stays unconsumed, or null. */
    private String peek() {
        checkOpen();
        boolean found = tokenFinder == null ? input.findWord() : tokenFinder.getAsBoolean();
        return found ? input.text.substring(input.start, input.end) : null;
    }

    /** As in the JDK, a token that is refused stays, but the delimiters before it go. */
    private String require() {
        String token = peek();
        if (tokenFinder == null) input.position = input.start;
        if (token == null) throw new NoSuchElementException();
        return token;
    }

    private String take(String token) {
        input.consumeTo(input.end);
        lastMatch = null;
        return lastToken = token;
    }

    @Override
    public boolean hasNext() { return peek() != null; }

    @Override
    public String next() { return take(require()); }

    public boolean hasNext(String pattern) { return hasNext(Pattern.compile(pattern)); }
    public boolean hasNext(Pattern pattern) { return hasNext() && pattern.matcher(peek()).matches(); }
    public String next(String pattern) { return next(Pattern.compile(pattern)); }

    public String next(Pattern pattern) {
        Matcher matcher = pattern.matcher(require());
        if (!matcher.matches()) throw new InputMismatchException();
        take(matcher.group());
        lastMatch = matcher.toMatchResult();
        return lastToken;
    }

    public Stream<String> tokens() {
        return StreamSupport.stream(Spliterators.spliteratorUnknownSize(this, Spliterator.ORDERED), false)
                .onClose(this::close);
    }

    // Lines and patterns, which take no notice of delimiters.

    public boolean hasNextLine() {
        checkOpen();
        return input.at(input.position) >= 0;
    }

    public String nextLine() {
        if (!hasNextLine()) throw new NoSuchElementException("No line found");
        int end = input.endOfLine();
        String line = input.text.substring(input.position, end);
        input.end = input.at(end) < 0 ? end : input.at(end) == '\r' && input.at(end + 1) == '\n' ? end + 2 : end + 1;
        return take(line);
    }

    public String findInLine(String pattern) { return findInLine(Pattern.compile(pattern)); }
    public String findInLine(Pattern pattern) { return find(pattern, input.endOfLine(), false); }
    public String findWithinHorizon(String pattern, int horizon) {
        return findWithinHorizon(Pattern.compile(pattern), horizon);
    }
    public Scanner skip(String pattern) { return skip(Pattern.compile(pattern)); }
    public Stream<MatchResult> findAll(String pattern) { return findAll(Pattern.compile(pattern)); }

    public String findWithinHorizon(Pattern pattern, int horizon) {
        if (horizon < 0) throw new IllegalArgumentException("horizon < 0");
        return find(pattern, horizon == 0 ? Integer.MAX_VALUE : input.position + horizon, false);
    }

    public Scanner skip(Pattern pattern) {
        if (find(pattern, Integer.MAX_VALUE, true) == null) throw new NoSuchElementException();
        return this;
    }

    public Stream<MatchResult> findAll(Pattern pattern) {
        while (input.readMore()) checkOpen();
        return pattern.matcher(take(input.text.substring(input.position, input.end = input.text.length()))).results();
    }

    public MatchResult match() {
        if (lastMatch != null) return lastMatch;
        if (lastToken == null) throw new IllegalStateException("No match result available");
        Matcher whole = Pattern.compile("(?s).*").matcher(lastToken);
        whole.matches();
        return whole.toMatchResult();
    }

    private String find(Pattern pattern, int limit, boolean isAnchored) {
        checkOpen();
        Matcher matcher = input.search(pattern, input.position, limit, isAnchored);
        if (matcher == null) return null;
        MatchResult match = matcher.toMatchResult();
        input.end = matcher.end();
        take(matcher.group());
        lastMatch = match;
        return lastToken;
    }

    // Numbers.

    /** The token without separators, and with a full stop as its point; null if it is no such number. */
    private String plain(String token, int base, boolean mayHaveFraction) {
        if (token == null) return null;
        char separator = Punctuation.separator(locale), point = Punctuation.decimalPoint(locale);
        StringBuilder number = new StringBuilder();
        int at = 0, digits = 0, run = 0;
        boolean isGrouped = false;
        if (token.startsWith("-") || token.startsWith("+")) number.append(token.charAt(at++));
        for (char c; at < token.length(); at++) {
            if ((c = token.charAt(at)) == separator
                    && (isGrouped ? run == 3 : run > 0 && run <= 3 && token.charAt(at - run) != '0')) {
                isGrouped = true;
                run = 0;
            } else if (Character.digit(c, base) >= 0) {
                number.append(c);
                digits++;
                run++;
            } else {
                break;
            }
        }
        if (isGrouped && run != 3) return null;
        if (mayHaveFraction && at < token.length() && token.charAt(at) == point) {
            for (number.append('.'); ++at < token.length() && Character.isDigit(token.charAt(at)); digits++)
                number.append(token.charAt(at));
        }
        if (digits == 0) return null;
        if (at == token.length()) return number.toString();
        boolean hasExponent = mayHaveFraction && (token.charAt(at) | 0x20) == 'e' && token.indexOf(separator, at) < 0;
        return hasExponent && plain(token.substring(at + 1), 10, false) != null
                ? number.append(token.substring(at)).toString()
                : null;
    }

    private String plainDouble(String token) {
        boolean isSpecial = token != null && (token.endsWith("NaN") || token.endsWith("Infinity"))
                && plain(token.replace("NaN", "1").replace("Infinity", "1"), 2, false) != null;
        return isSpecial ? token : plain(token, 10, true);
    }

    /** Takes the token, if it was understood. */
    private String accept(String understood) {
        if (understood == null) throw new InputMismatchException();
        return take(understood);
    }

    private long integer(String number, int base, int bits) {
        try {
            return switch (bits) {
                case Byte.SIZE -> Byte.parseByte(number, base);
                case Short.SIZE -> Short.parseShort(number, base);
                case Integer.SIZE -> Integer.parseInt(number, base);
                default -> Long.parseLong(number, base);
            };
        } catch (NumberFormatException outOfRange) {
            throw new InputMismatchException(outOfRange.getMessage());
        }
    }

    private boolean hasNextInteger(int base, int bits) {
        String number = plain(peek(), base, false);
        try {
            if (number != null) integer(number, base, bits);
            return number != null;
        } catch (InputMismatchException outOfRange) {
            return false;
        }
    }

    private long nextInteger(int base, int bits) {
        String number = plain(require(), base, false);
        long value = number == null ? 0 : integer(number, base, bits);
        accept(number);
        return value;
    }

    private static String truth(String token) {
        return "true".equalsIgnoreCase(token) || "false".equalsIgnoreCase(token) ? token : null;
    }

    public boolean hasNextBoolean() { return truth(peek()) != null; }
    public boolean hasNextByte() { return hasNextByte(radix); }
    public boolean hasNextByte(int base) { return hasNextInteger(base, Byte.SIZE); }
    public boolean hasNextShort() { return hasNextShort(radix); }
    public boolean hasNextShort(int base) { return hasNextInteger(base, Short.SIZE); }
    public boolean hasNextInt() { return hasNextInt(radix); }
    public boolean hasNextInt(int base) { return hasNextInteger(base, Integer.SIZE); }
    public boolean hasNextLong() { return hasNextLong(radix); }
    public boolean hasNextLong(int base) { return hasNextInteger(base, Long.SIZE); }
    public boolean hasNextBigInteger() { return hasNextBigInteger(radix); }
    public boolean hasNextBigInteger(int base) { return plain(peek(), base, false) != null; }
    public boolean hasNextFloat() { return hasNextDouble(); }
    public boolean hasNextDouble() { return plainDouble(peek()) != null; }
    public boolean hasNextBigDecimal() { return plain(peek(), 10, true) != null; }

    public boolean nextBoolean() { return accept(truth(require())).length() == "true".length(); }
    public byte nextByte() { return nextByte(radix); }
    public byte nextByte(int base) { return (byte) nextInteger(base, Byte.SIZE); }
    public short nextShort() { return nextShort(radix); }
    public short nextShort(int base) { return (short) nextInteger(base, Short.SIZE); }
    public int nextInt() { return nextInt(radix); }
    public int nextInt(int base) { return (int) nextInteger(base, Integer.SIZE); }
    public long nextLong() { return nextLong(radix); }
    public long nextLong(int base) { return nextInteger(base, Long.SIZE); }
    public BigInteger nextBigInteger() { return nextBigInteger(radix); }
    public BigInteger nextBigInteger(int base) { return new BigInteger(accept(plain(require(), base, false)), base); }
    public float nextFloat() { return Float.parseFloat(accept(plainDouble(require()))); }
    public double nextDouble() { return Double.parseDouble(accept(plainDouble(require()))); }
    public BigDecimal nextBigDecimal() { return new BigDecimal(accept(plain(require(), 10, true))); }
}
