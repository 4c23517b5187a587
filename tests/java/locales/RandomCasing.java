import java.util.*;

/** Random texts of the characters whose case depends on the language or on their neighbours. */
public class RandomCasing {
    static final String DOTS = "IiJj\u0130\u0131\u012e\u012f\u00cc\u00cd\u0128\u0456\u2071"
            + "\u0307\u0307\u0300\u0323\u0328\u0345\u20dda\u00df ";
    static final String SIGMAS = "\u03a3\u03a3\u03a3\u0391\u03b1a1\u00b2 .,'\"-_\u2013\u2027\u00ad\u200d"
            + "\u0301\u0345\u02b0\u2160\u24b6\u05d0\u4e00\u3042\u0903\u0964$%#:";

    public static void main(String[] args) {
        Random random = new Random(3);
        Locale[] locales = {Locale.ROOT, new Locale("tr"), new Locale("az", "AZ"), new Locale("lt")};
        // Only some first letters make the dot go.
        for (String first : new String[] {"I", "a", "\u0130", "\ud800", "\udc00", "\ud83d\ude00"})
            System.out.println((first + "\u2071\u0307").toUpperCase(locales[3]).length());
        for (int round = Integer.parseInt(args[0]); round > 0; round--) {
            String alphabet = round % 2 == 0 ? DOTS : SIGMAS;
            StringBuilder made = new StringBuilder();
            for (int length = random.nextInt(7); length > 0; length--)
                made.append(alphabet.charAt(random.nextInt(alphabet.length())));
            String text = made.toString();
            Locale locale = locales[random.nextInt(locales.length)];
            Locale.setDefault(locales[random.nextInt(locales.length)]);
            System.out.println(String.join("|", locale.toString(), text, text.toLowerCase(locale),
                    text.toUpperCase(locale), text.toLowerCase(), text.toUpperCase()));
        }
    }
}
