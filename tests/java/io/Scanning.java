import java.io.*;
import java.nio.CharBuffer;
import java.util.*;
import java.util.regex.*;

/** Any sequence of a Scanner's methods, on text that arrives in pieces. Reads are noted too, since a read may wait. */
public class Scanning {
    static final String[] PIECES = {
        " ", " ", " ", " ", " ", " ", "\n", "\n", "\r\n", "\r", "\t", "\u2028", "\u0085", "\u00a0", "\u202f", ",", ",", ".", ";",
        "0", "1", "7", "12", "345", "000", "1,234", "1.234", "127", "128", "32768", "2147483648", "9223372036854775808",
        "-", "-", "+", "e", "E-", "e5", ".5", "0x", "0x1.8", "p3", "f", "ff", "Z", "NaN", "Infinity", "\u221e", "\u2212",
        "true", "FALSE", "fal\u017fe", "\u0663", "\uff11", "\ud83d\ude00", "\ud83d", "abc", "\u2019",
    };
    static final String[] REGEXES = {
        ",", ",", "\\s*,\\s*", "", "\\A", "\\z", "\\Z", "$", "(?m)^", "\\R", "\\s", "\\s*", ", ", "[,;]+", "\\b", "(?<=1)",
        "\\d+", "(\\d)(\\D)?", "[a-z]*", ".", ".*", "(?s).+", "1(?=2)", "\\S+$", "abc|ab", "(",
    };
    static final Locale[] LOCALES = {
        Locale.US, Locale.GERMANY, Locale.FRANCE, Locale.ROOT, new Locale("de", "CH"), new Locale("sv"), new Locale("ar"),
    };

    static Readable pieces(String text) {
        int most = Dice.pick(1, 3, 20, 700, 5000);
        boolean failsAtEnd = Dice.oneIn(8);
        return new Readable() {
            int position;

            @Override
            public int read(CharBuffer buffer) throws IOException {
                if (text.length() < 200 || most > 20) Dice.note("<" + buffer.position() + "+" + buffer.remaining());
                if (position == text.length() && failsAtEnd) throw new IOException("cut");
                if (position == text.length()) return -1;
                int count = Math.min(Math.min(1 + Dice.below(most), buffer.remaining()), text.length() - position);
                buffer.put(text, position, position += count);
                return count;
            }
        };
    }

    static String show(MatchResult match, boolean withGroups) {
        String groups = withGroups && match.groupCount() > 0 ? "/" + match.group(1) : "";
        return match.start() + "-" + match.end() + "=" + match.group() + groups;
    }

    public static void main(String[] args) throws Exception {
        Dice.play(args, () -> {
            boolean isLong = Dice.oneIn(25);
            String text = Dice.joined(Dice.below(isLong ? 1500 : 30), PIECES);
            if (Dice.oneIn(40)) text = text + Dice.pick(" ", "x", "\n").repeat(1100) + text;
            Dice.note(text);
            Scanner scanner = switch (Dice.below(4)) {
                case 0 -> new Scanner(text);
                case 1 -> new Scanner(new ByteArrayInputStream(text.getBytes()));
                default -> new Scanner(pieces(text));
            };
            for (int steps = isLong ? 400 : 25; steps > 0; steps--) step(scanner);
        });
    }

    static void step(Scanner s) {
        int choice = Dice.below(44);
        int radix = Dice.pick(10, 10, 10, 16, 2, 36, 37);
        String regex = Dice.pick(REGEXES);
        Dice.attempt(choice + (choice >= 24 && choice <= 32 ? "/" + regex + "/" : ""), () -> switch (choice) {
            case 0, 1 -> s.hasNext();
            case 2, 3, 4 -> s.next();
            case 5 -> s.hasNextLine();
            case 6 -> s.nextLine() + (Dice.oneIn(2) ? show(s.match(), true) : "");
            case 7 -> s.hasNextInt();
            case 8, 9 -> s.nextInt();
            case 10 -> s.hasNextInt(radix);
            case 11 -> s.nextInt(radix);
            case 12 -> Dice.oneIn(2) ? s.hasNextByte(radix) : (Object) s.nextByte(radix);
            case 13 -> Dice.oneIn(2) ? s.hasNextShort(radix) : (Object) s.nextShort(radix);
            case 14 -> Dice.oneIn(2) ? s.hasNextLong(radix) : (Object) s.nextLong(radix);
            case 15 -> Dice.oneIn(2) ? s.hasNextBigInteger(radix) : (Object) s.nextBigInteger(radix);
            case 16, 17 -> s.hasNextDouble();
            case 18, 19 -> s.nextDouble();
            case 20 -> Dice.oneIn(2) ? s.hasNextFloat() : (Object) s.nextFloat();
            // The JDK's grammar for these keeps to an earlier locale until a float is looked for, which is a bug.
            case 21 -> s.hasNextFloat() + " " + (Dice.oneIn(2) ? s.hasNextBigDecimal() : (Object) s.nextBigDecimal());
            case 22 -> s.hasNextBoolean();
            case 23 -> s.nextBoolean();
            case 24 -> s.hasNext(regex) + " " + (Dice.oneIn(2) ? s.next(regex) : "");
            case 25 -> s.next(regex) + show(s.match(), true);
            case 26 -> s.findInLine(regex);
            case 27 -> s.findWithinHorizon(regex, Dice.around(8)) + show(s.match(), true);
            case 28 -> s.skip(regex) == s;
            case 29, 30 -> s.useDelimiter(regex).delimiter();
            case 31 -> s.findAll(regex).limit(3).map(match -> show(match, true)).toList();
            case 32 -> s.findAll(regex).limit(2).map(match -> s.hasNext()).toList();
            case 33 -> s.tokens().limit(2).toList();
            case 34 -> s.tokens().limit(2).map(token -> s.useRadix(radix).radix()).toList();
            case 35 -> s.useLocale(Dice.pick(LOCALES)).locale();
            case 36 -> s.useRadix(radix).radix();
            case 37, 38 -> s.reset().delimiter();
            case 39, 40 -> show(s.match(), false);
            case 41 -> s.toString().substring(18).replaceAll("[a-zA-Z ]+=", "");
            case 42 -> s.ioException();
            default -> {
                if (Dice.oneIn(6)) s.close();
                yield "";
            }
        });
    }
}
