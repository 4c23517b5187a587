package java.util;

import java.io.Closeable;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.StringReader;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.channels.Channels;
import java.nio.channels.ReadableByteChannel;
import java.nio.charset.Charset;
import java.nio.charset.IllegalCharsetNameException;
import java.nio.charset.UnsupportedCharsetException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.svm.Encoding;
import java.svm.Locales;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tokens and numbers from text. Unlike the JDK's, it uses regular expressions only where the program gives one. */
public final class Scanner implements Iterator<String>, Closeable {
    private static final String WHITE_SPACE = "\\p{javaWhitespace}+";
    private static final String LINE_AND_BREAK = ".*(\\r\\n|[\\n\\r\\x85\\u2028\\u2029])?";

    // Kinds of thing to look for. Those from BYTE on are numbers, and those up to BIG_INTEGER have a radix.
    private static final int NONE = 0, ANY = 1, LINE = 2, PATTERN = 3, BOOLEAN = 4;
    private static final int BYTE = 5, SHORT = 6, INT = 7, LONG = 8, BIG_INTEGER = 9;
    private static final int FLOAT = 10, DOUBLE = 11, BIG_DECIMAL = 12;

    private final ScannerInput input;

    /** Null until the program gives a pattern. */
    private ScannerPatterns patterns;

    private boolean isDelimitedBySpace = true;
    private Pattern delimiter;

    /** Null stands for Locale.US, so that most programs link no Locale. */
    private Locale locale = Locales.formatDefault;
    private ScannerNumbers numbers = new ScannerNumbers(locale);
    private int radix = 10;
    private boolean closed;

    /** Counts the calls that a stream of this Scanner must not miss. */
    int uses;

    /** The kind of the last match, and where it is unless a pattern made it. */
    private int matchKind, matchStart, matchEnd;

    // What a hasNext method has seen is what the next method of its kind gives, even if a setting changes between them.
    private int seenKind, seenEnd, seenMoves;
    private Pattern seenPattern;
    private String seenText;
    private int numberKind, lastRadix;
    private Number seenNumber;

    private Scanner(ScannerInput input) { this.input = input; }

    public Scanner(Readable source) { this(ScannerInput.of(Objects.requireNonNull(source, "source"))); }
    public Scanner(String source) { this(ScannerInput.ofOwn(new StringReader(source))); }
    public Scanner(InputStream source) { this(ScannerInput.ofOwn(new InputStreamReader(source))); }
    public Scanner(InputStream source, String charset) { this(source, named(charset)); }
    public Scanner(ReadableByteChannel source) { this(source, Charset.defaultCharset()); }

    public Scanner(InputStream source, Charset charset) {
        this(Objects.requireNonNull(source, "source"), Encoding.of(Objects.requireNonNull(charset, "charset")));
    }

    public Scanner(InputStream source, Encoding encoding) {
        this(ScannerInput.ofOwn(new InputStreamReader(Objects.requireNonNull(source, "source"), encoding)));
    }

    public Scanner(ReadableByteChannel source, Charset charset) {
        this(ScannerInput.ofOwn(Channels.newReader(Objects.requireNonNull(source, "source"), charset)));
    }

    public Scanner(ReadableByteChannel source, String charset) {
        this(Objects.requireNonNull(source, "source"), namedPlainly(charset));
    }

    // Whatever is malformed in a File ends the input. In a Path it is replaced.

    public Scanner(File source) throws FileNotFoundException { this(source, Encoding.utf8()); }

    public Scanner(File source, String charset) throws FileNotFoundException {
        this(Objects.requireNonNull(source), Encoding.of(namedPlainly(charset)));
    }

    public Scanner(File source, Charset charset) throws IOException {
        this(Objects.requireNonNull(source), Encoding.of(charset));
    }

    public Scanner(File source, Encoding encoding) throws FileNotFoundException {
        this(ScannerInput.ofOwn(encoding.strict().reader(new FileInputStream(source))));
    }

    public Scanner(Path source) throws IOException { this(Files.newInputStream(source)); }

    public Scanner(Path source, String charset) throws IOException {
        this(Objects.requireNonNull(source), named(charset));
    }

    public Scanner(Path source, Charset charset) throws IOException {
        this(source, Encoding.of(Objects.requireNonNull(charset, "charset")));
    }

    public Scanner(Path source, Encoding encoding) throws IOException { this(Files.newInputStream(source), encoding); }

    private static Charset named(String name) {
        try {
            return Charset.forName(Objects.requireNonNull(name, "charsetName"));
        } catch (IllegalCharsetNameException | UnsupportedCharsetException unknown) {
            throw new IllegalArgumentException(unknown);
        }
    }

    private static Charset namedPlainly(String name) {
        try {
            return named(name);
        } catch (IllegalArgumentException unknown) {
            throw new IllegalArgumentException(name);
        }
    }

    // Settings.

    public Pattern delimiter() { return isDelimitedBySpace ? Pattern.compile(WHITE_SPACE) : delimiter; }
    public Locale locale() { return locale == null ? Locale.US : locale; }
    public int radix() { return radix; }
    public IOException ioException() { return input.failure; }
    public Scanner useDelimiter(String pattern) { return useDelimiter(patterns().compile(pattern)); }

    public Scanner useDelimiter(Pattern pattern) {
        uses++;
        patterns();
        isDelimitedBySpace = false;
        delimiter = pattern;
        return this;
    }

    public Scanner useLocale(Locale chosen) {
        if (chosen.equals(locale())) return this;
        uses++;
        locale = chosen;
        numbers = new ScannerNumbers(chosen);
        return this;
    }

    public Scanner useRadix(int chosen) {
        if (checked(chosen) != radix) uses++;
        radix = chosen;
        return this;
    }

    private static int checked(int radix) {
        if (radix < Character.MIN_RADIX || radix > Character.MAX_RADIX) {
            throw new IllegalArgumentException("radix:" + radix);
        }
        return radix;
    }

    public Scanner reset() {
        uses++;
        isDelimitedBySpace = true;
        forget();
        return useLocale(Locale.getDefault(Locale.Category.FORMAT)).useRadix(10);
    }

    @Override
    public void close() {
        if (!closed) input.close();
        closed = true;
    }

    @Override
    public String toString() {
        return "java.util.Scanner[delimiters=" + (isDelimitedBySpace ? WHITE_SPACE : delimiter)
                + "][position=" + input.position + "][match valid=" + (matchKind != NONE)
                + "][need input=false][source closed=" + input.ended + "][skipped=false]"
                + "[group separator=\\x{" + Integer.toHexString(numbers.separator)
                + "}][decimal separator=\\x{" + Integer.toHexString(numbers.point)
                + "}][positive prefix=][negative prefix=\\Q" + numbers.minus
                + "\\E][positive suffix=][negative suffix=][NaN string=\\Q" + numbers.notANumber
                + "\\E][infinity string=\\Q" + numbers.infinity + "\\E]";
    }

    // What every search does.

    void checkOpen() {
        if (closed) throw new IllegalStateException("Scanner closed");
    }

    private ScannerPatterns patterns() { return patterns == null ? patterns = new ScannerPatterns(input) : patterns; }

    private void begin() {
        checkOpen();
        uses++;
        matchKind = NONE;
    }

    private void forget() { seenKind = numberKind = NONE; }

    /** Nothing that was seen outlasts a move of the buffer. */
    private void forgetIfMoved() {
        if (seenMoves != input.moves) forget();
        seenMoves = input.moves;
    }

    private void noteMatch(int kind, int end) {
        matchKind = kind;
        matchStart = input.start;
        matchEnd = end;
    }

    private void noteSeen(int kind, Pattern pattern, String text) {
        forgetIfMoved();
        seenKind = kind;
        seenPattern = pattern;
        seenText = text;
        seenEnd = matchEnd;
    }

    private String takeSeen() {
        input.position = seenEnd;
        forget();
        return seenText;
    }

    private boolean hasSeen(int kind, Pattern pattern) {
        forgetIfMoved();
        return seenKind == kind && seenPattern == pattern;
    }

    public MatchResult match() {
        if (matchKind == NONE) throw new IllegalStateException("No match result available");
        if (matchKind == PATTERN) return patterns.lastMatch();
        Pattern found = matchKind == LINE ? Pattern.compile(LINE_AND_BREAK) : Pattern.compile("(?s).*");
        return patterns().matchOf(found, matchStart, matchEnd);
    }

    // Tokens.

    /** Each method passes its own, so that a program links only the grammars and parsers that it uses. */
    private interface Form {
        boolean fits(ScannerNumbers numbers, String token, int radix);
    }

    /** The next token if it fits what is given, or else null. It stays, though the delimiters before it may go. */
    private String token(int kind, Pattern pattern, Form form, boolean consumesDelimiter) {
        begin();
        if (isDelimitedBySpace) {
            boolean hasWord = input.findStartOfWord();
            if (consumesDelimiter) input.position = input.start;
            if (!hasWord) return null;
            input.findEndOfWord();
        } else if (!patterns.findToken(delimiter, consumesDelimiter)) {
            return null;
        }
        String token = input.found();
        if (pattern != null && !patterns.matches(pattern)) return null;
        if (form != null && !form.fits(numbers, token, lastRadix)) return null;
        noteMatch(kind, input.end);
        return token;
    }

    private static boolean isBoolean(ScannerNumbers numbers, String token, int radix) {
        return isWord(token, "true") || isWord(token, "false");
    }

    /** In either case, but only in ASCII. */
    private static boolean isWord(String token, String word) {
        boolean isSame = token.length() == word.length();
        for (int i = 0; isSame && i < word.length(); i++) isSame = (token.charAt(i) | 0x20) == word.charAt(i);
        return isSame;
    }

    private boolean sees(int kind, Pattern pattern, Form form) {
        checkOpen();
        seenKind = NONE;
        String token = token(kind, pattern, form, false);
        if (token != null) noteSeen(kind, pattern, token);
        return token != null;
    }

    private String take(int kind, Pattern pattern, Form form) {
        forget();
        String token = token(kind, pattern, form, true);
        if (token == null) {
            throw input.ended && input.position == input.limit
                    ? new NoSuchElementException()
                    : new InputMismatchException();
        }
        input.position = input.end;
        return token;
    }

    @Override
    public boolean hasNext() {
        begin();
        return isDelimitedBySpace ? input.findStartOfWord() : patterns.hasToken(delimiter);
    }

    @Override
    public String next() {
        checkOpen();
        return take(ANY, null, null);
    }

    @Override
    public void remove() { throw new UnsupportedOperationException(); }

    public boolean hasNext(String pattern) { return hasNext(patterns().compile(pattern)); }
    public boolean hasNext(Pattern pattern) { return sees(PATTERN, required(pattern), null); }
    public String next(String pattern) { return next(patterns().compile(pattern)); }

    public String next(Pattern pattern) {
        if (!hasSeen(PATTERN, required(pattern))) return take(PATTERN, pattern, null);
        uses++;
        return takeSeen();
    }

    private Pattern required(Pattern pattern) {
        checkOpen();
        patterns();
        return Objects.requireNonNull(pattern);
    }

    public Stream<String> tokens() { return ScannerStream.of(this, () -> hasNext() ? next() : null); }

    // Lines and patterns, which take no notice of delimiters.

    public boolean hasNextLine() {
        begin();
        forget();
        int breakSize = input.findLine();
        if (input.start == input.limit) return false;
        noteMatch(LINE, input.end + breakSize);
        noteSeen(LINE, null, input.found());
        return true;
    }

    public String nextLine() {
        uses++;
        if (!hasSeen(LINE, null) && !hasNextLine()) throw new NoSuchElementException("No line found");
        return takeSeen();
    }

    public String findInLine(String pattern) { return findInLine(patterns().compile(pattern)); }
    public Scanner skip(String pattern) { return skip(patterns().compile(pattern)); }

    public String findWithinHorizon(String pattern, int horizon) {
        return findWithinHorizon(patterns().compile(pattern), horizon);
    }

    public String findInLine(Pattern pattern) {
        required(pattern);
        begin();
        forget();
        input.findLine();
        return input.end == input.start ? null : findWithinHorizon(pattern, input.end - input.start);
    }

    public String findWithinHorizon(Pattern pattern, int horizon) {
        required(pattern);
        if (horizon < 0) throw new IllegalArgumentException("horizon < 0");
        begin();
        forget();
        return patterns.find(pattern, horizon) ? takeFound() : null;
    }

    public Scanner skip(Pattern pattern) {
        required(pattern);
        begin();
        forget();
        if (!patterns.lookAt(pattern)) throw new NoSuchElementException();
        takeFound();
        return this;
    }

    private String takeFound() {
        noteMatch(PATTERN, input.end);
        input.position = input.end;
        return input.found();
    }

    public Stream<MatchResult> findAll(String pattern) {
        Objects.requireNonNull(pattern);
        checkOpen();
        return findAll(patterns().compile(pattern));
    }

    public Stream<MatchResult> findAll(Pattern pattern) {
        required(Objects.requireNonNull(pattern));
        boolean[] wasEmpty = {false};
        return ScannerStream.of(this, () -> {
            checkOpen();
            matchKind = NONE;
            if (wasEmpty[0] && !patterns.step()) return null;
            wasEmpty[0] = false;
            if (!patterns.find(pattern, 0)) return null;
            wasEmpty[0] = input.start == input.end;
            input.position = input.end;
            return patterns.lastMatch();
        });
    }

    // Numbers.

    /** It parses only the token that has just been found to fit. */
    private interface Parser extends Form {
        Number parse(ScannerNumbers numbers, String token, int radix);

        @Override
        default boolean fits(ScannerNumbers numbers, String token, int radix) {
            return numbers.isInteger(token, radix);
        }
    }

    private interface FloatParser extends Parser {
        @Override
        default boolean fits(ScannerNumbers numbers, String token, int radix) { return numbers.isFloat(token); }
    }

    private interface DecimalParser extends Parser {
        @Override
        default boolean fits(ScannerNumbers numbers, String token, int radix) { return numbers.isDecimal(token); }
    }

    private boolean seesNumber(int kind, int base, Parser parser) {
        lastRadix = checked(base);
        if (!sees(kind, null, parser)) return false;
        try {
            seenNumber = parser.parse(numbers, seenText, base);
            numberKind = kind;
            return true;
        } catch (NumberFormatException outOfRange) {
            return false;
        }
    }

    private Number takeNumber(int kind, int base, Parser parser) {
        forgetIfMoved();
        if (numberKind == kind && (kind > BIG_INTEGER || base == lastRadix)) {
            checkOpen();
            takeSeen();
            return seenNumber;
        }
        lastRadix = checked(base);
        try {
            return parser.parse(numbers, take(kind, null, parser), base);
        } catch (NumberFormatException outOfRange) {
            input.position = input.start;
            throw new InputMismatchException(outOfRange.getMessage());
        }
    }

    private static FloatParser floats() {
        return (numbers, token, radix) -> Float.parseFloat(numbers.plain(token, true));
    }

    private static FloatParser doubles() {
        return (numbers, token, radix) -> Double.parseDouble(numbers.plain(token, true));
    }

    private static DecimalParser decimals() {
        return (numbers, token, radix) -> new BigDecimal(numbers.plain(token, true));
    }

    public boolean hasNextBoolean() { return sees(BOOLEAN, null, Scanner::isBoolean); }
    public boolean hasNextByte() { return hasNextByte(radix); }
    public boolean hasNextByte(int base) { return seesNumber(BYTE, base, ScannerNumbers::toByte); }
    public boolean hasNextShort() { return hasNextShort(radix); }
    public boolean hasNextShort(int base) { return seesNumber(SHORT, base, ScannerNumbers::toShort); }
    public boolean hasNextInt() { return hasNextInt(radix); }
    public boolean hasNextInt(int base) { return seesNumber(INT, base, ScannerNumbers::toInt); }
    public boolean hasNextLong() { return hasNextLong(radix); }
    public boolean hasNextLong(int base) { return seesNumber(LONG, base, ScannerNumbers::toLong); }
    public boolean hasNextBigInteger() { return hasNextBigInteger(radix); }
    public boolean hasNextBigInteger(int base) { return seesNumber(BIG_INTEGER, base, ScannerNumbers::toBig); }
    public boolean hasNextFloat() { return seesNumber(FLOAT, 10, floats()); }
    public boolean hasNextDouble() { return seesNumber(DOUBLE, 10, doubles()); }
    public boolean hasNextBigDecimal() { return seesNumber(BIG_DECIMAL, 10, decimals()); }

    public boolean nextBoolean() { return take(BOOLEAN, null, Scanner::isBoolean).length() == "true".length(); }
    public byte nextByte() { return nextByte(radix); }
    public byte nextByte(int base) { return takeNumber(BYTE, base, ScannerNumbers::toByte).byteValue(); }
    public short nextShort() { return nextShort(radix); }
    public short nextShort(int base) { return takeNumber(SHORT, base, ScannerNumbers::toShort).shortValue(); }
    public int nextInt() { return nextInt(radix); }
    public int nextInt(int base) { return takeNumber(INT, base, ScannerNumbers::toInt).intValue(); }
    public long nextLong() { return nextLong(radix); }
    public long nextLong(int base) { return takeNumber(LONG, base, ScannerNumbers::toLong).longValue(); }
    public BigInteger nextBigInteger() { return nextBigInteger(radix); }
    public float nextFloat() { return takeNumber(FLOAT, 10, floats()).floatValue(); }
    public double nextDouble() { return takeNumber(DOUBLE, 10, doubles()).doubleValue(); }
    public BigDecimal nextBigDecimal() { return (BigDecimal) takeNumber(BIG_DECIMAL, 10, decimals()); }

    public BigInteger nextBigInteger(int base) {
        return (BigInteger) takeNumber(BIG_INTEGER, base, ScannerNumbers::toBig);
    }
}
