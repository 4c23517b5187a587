import java.math.*;
import java.text.*;
import java.util.*;

public class Formats {
    static void show(String format, Object... arguments) {
        try {
            System.out.println(String.format(Locale.US, format, arguments));
        } catch (IllegalFormatException e) {
            System.out.println(e);
        }
    }

    public static void main(String[] args) {
        for (Object n : new Object[] {
                     0, -1234567, Long.MIN_VALUE, (byte) -1, (short) 300, new BigInteger("-123456789012345678901")}) {
            show("%d|%<12d|%<-12d|%<012d|%<,d|%<+d|% (d|%1$(,016d|%1$x|%1$#12X|%1$#o|%1$h", n, n);
        }
        for (Object x : new Object[] {0.0, -0.0, 0.5, 1.005, 999.9995, 1e-5, -12345.678, 1e21, 0.1f, 4.9e-324,
                     Double.NaN, Double.NEGATIVE_INFINITY, new BigDecimal("1234.5650"), new BigDecimal("1E+3")}) {
            show("%f|%<.0f|%<#.0f|%<10.2f|%<-10.3f|%<+012.1f|%<(,.2f|%<e|%<.0E|%<g|%<.3g", x);
        }
        show("%a %<.2a %A", 1.999, 255.5);
        show("%s|%S|%10.2s|%-5s|%b|%B|%c|%c|%%|%5%|%n|%2$s|%d", null, "x", "hello", List.of(), null, "y", 'z', 0x1F600,
                null);
        for (String bad :
                new String[] {"%", "%q", "%d", "%-d", "%s%s", "%.2d", "%,s", "%--5s", "%+ d", "%.f", "%5", "%#s", "%c"})
            show(bad, "text");
        System.out.printf(Locale.GERMANY, "%,.2f%n", 1234567.891);
        for (String each : new String[] {"1e3", " -0.000123 ", "4.35", "0x1.8p1", "1.7976931348623159e308",
                     "2.2250738585072011e-308", "1d", "NaN", "x", "0x1", ""}) {
            try {
                System.out.println(Double.parseDouble(each) + " " + Float.parseFloat(each));
            } catch (NumberFormatException e) {
                System.out.println(e.getMessage());
            }
        }
        System.out.println(1e7 + " " + 1e-3 * 0.99 + " " + 100.0f / 3 + " " + (0.1 + 0.2) + " " + Double.MAX_VALUE + " "
                + Float.MIN_VALUE + " " + Double.toHexString(0.1));
        Locale.setDefault(Locale.US);
        System.out.println(new DecimalFormat("#,##0.00").format(1234.565) + " "
                + NumberFormat.getCurrencyInstance().format(-5) + " "
                + NumberFormat.getPercentInstance().format(0.256));
    }
}
