import java.io.IOException;
import java.math.*;
import java.util.*;

/** Random formats, well formed or not, with random arguments. It shows every call that the Appendable gets. */
public class RandomFormats {
    static final Random random = new Random(1);
    static final StringBuilder log = new StringBuilder();

    static class Recorder implements Appendable {
        int callsBeforeFailure = random.nextInt(8) == 0 ? random.nextInt(4) : -1;

        Appendable note(String call) throws IOException {
            log.append('[').append(call).append(']');
            if (callsBeforeFailure-- == 0) throw new IOException("full");
            return this;
        }

        public Appendable append(char c) throws IOException { return note("'" + c); }
        public Appendable append(CharSequence text, int start, int end) throws IOException {
            return note(start + "-" + end);
        }

        public Appendable append(CharSequence text) throws IOException {
            return note((text instanceof StringBuilder ? "b:" : "s:") + text);
        }
    }

    static Formatter current;

    static class Own implements Formattable {
        public void formatTo(Formatter formatter, int flags, int width, int precision) {
            log.append("<" + (formatter == current) + " " + formatter.locale() + " " + flags + " " + width + " "
                    + precision + ">");
            formatter.format("%,d", 12345);
        }

        public int hashCode() { return -77; }
    }

    static class Nameless {
        public String toString() { return null; }
        public int hashCode() { return 0xabc; }
    }

    @SafeVarargs
    static <T> T pick(T... choices) { return choices[random.nextInt(choices.length)]; }

    static char oneOf(String chars) { return chars.charAt(random.nextInt(chars.length())); }

    static Object integer() {
        long bits = random.nextLong() >> random.nextInt(64);
        return pick(bits, (int) bits, (short) bits, (byte) bits, BigInteger.valueOf(bits).pow(1 + random.nextInt(3)), 0,
                Long.MIN_VALUE, Integer.MIN_VALUE);
    }

    static Object fraction() {
        long digits = pick(random.nextLong() >> random.nextInt(64), (long) random.nextInt(2000) * 5, 0L, 99999999995L,
                9995L, 1234567890L);
        BigDecimal decimal = BigDecimal.valueOf(digits, pick(0, 1, 2, 3, random.nextInt(30) - 10));
        double any = Double.longBitsToDouble(random.nextLong() >>> pick(0, 0, 12, 40));
        return pick(decimal, decimal, decimal.doubleValue(), decimal.doubleValue(), decimal.floatValue(), any,
                pick(0.0, -0.0, Double.NaN, 1 / 0.0, -1 / 0.0, Double.MAX_VALUE, Double.MIN_VALUE, 2e23, 1e-4,
                9.9999995e-5));
    }

    static Object anything() {
        return pick(integer(), fraction(), null, "title", "stra\u00dfe", "", 'i', true, false, 0x1F600, new Own(),
                new Nameless());
    }

    static String specifier(char conversion) {
        StringBuilder text = new StringBuilder("%");
        if (random.nextInt(12) == 0) text.append(pick("1$", "2$", "3$", "0$", "01$", "9999999999$"));
        for (int flags = pick(0, 0, 0, 1, 1, 1, 2, 3); flags > 0; flags--) text.append(oneOf("--#+ 00,,(<"));
        if (random.nextInt(3) > 0) text.append(random.nextInt(200) == 0 ? "2147483648" : 1 + random.nextInt(24));
        if (random.nextInt("efgaEGA".indexOf(conversion) < 0 ? 10 : 2) == 0) {
            text.append('.').append(random.nextInt(100) == 0 ? "4294967296" : random.nextInt(18));
        }
        return text.append(conversion).toString();
    }

    public static void main(String[] args) {
        Locale[] locales = {null, Locale.US, Locale.ROOT, Locale.FRANCE, new Locale("tr"), new Locale("ar", "EG"),
                new Locale("en", "US", "POSIX")};
        for (int round = Integer.parseInt(args[0]); round > 0; round--) {
            StringBuilder format = new StringBuilder();
            List<Object> arguments = new ArrayList<>();
            for (int items = pick(1, 1, 1, 2, 3); items > 0; items--) {
                format.append(pick("", "", "x "));
                char conversion = oneOf("ddddoxXeEffffgGaAsSSbBhHcC%nt");
                if (random.nextInt(12) == 0) {
                    format.append('%');
                    for (int length = random.nextInt(5); length > 0; length--)
                        format.append(oneOf("%%$.015-#<^ dDFNtT!\u00e9"));
                } else {
                    format.append(specifier(conversion)).append(conversion == 't' ? oneOf("HYqn!") : "");
                }
                boolean fits = random.nextInt(12) > 0;
                Object argument = fits && "doxX".indexOf(conversion) >= 0 ? integer()
                        : fits && "eEfgGaA".indexOf(conversion) >= 0      ? fraction()
                                                                          : anything();
                if (random.nextInt(40) > 0) arguments.add(argument);
            }
            // A long is a time to %t, and dates are not supported.
            if (format.indexOf("t") >= 0 || format.indexOf("T") >= 0)
                arguments.replaceAll(each -> each instanceof Long ? null : each);
            Locale locale = pick(locales);
            Locale.setDefault(pick(Locale.US, locales[4], locales[5]));
            current = random.nextBoolean() ? new Formatter(new Recorder())
                    : new Formatter(new Recorder(), pick(locales));
            Locale.setDefault(pick(Locale.US, locales[4]));
            Object[] given = random.nextInt(50) == 0 ? null : arguments.toArray();
            log.setLength(0);
            try {
                if (random.nextBoolean()) current.format(format.toString(), given);
                else current.format(locale, format.toString(), given);
            } catch (NullPointerException e) {
                log.append(" NullPointerException");
            } catch (RuntimeException e) {
                log.append(' ').append(e);
            }
            System.out.println(format + " " + log + (current.ioException() == null ? "" : " failed"));
        }
    }
}
