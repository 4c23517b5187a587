import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Every pattern here is parsed at translation, however it gets to its call. */
public class Constants {
    static void show(Object... values) { System.out.println(Arrays.deepToString(values)); }

    static final String WORD = " \\w+".trim().length() > 0 ? "\\w+" : "";
    static final String EITHER = String.join("|", "so", "or");

    static Pattern digits() { return Pattern.compile("\\d+"); }

    static void operands(String text, boolean flag) {
        show(text.split(flag ? "\\s+" : "[aeiou]"), text.split(" +", flag ? 2 : -1), text.matches(WORD));
        show(text.replaceAll("[aeiou]", flag ? "<$0>" : text.substring((int) (text.length() / 2L))));
        show(text.split(EITHER), Pattern.compile(EITHER).pattern() == EITHER, text.split(Pattern.quote("t ")));
        show(text.replaceAll(Pattern.quote(EITHER), "-"), text.split(flag ? Pattern.quote(".") : "."));
        String held = "(\\w)(\\w)", copy = held;
        for (int i = 0; i < 2; i++) {
            try {
                show(text.replaceFirst(copy, "$2$1"), held, 1 / i);
            } catch (ArithmeticException e) {
                show(Pattern.matches(held, text.subSequence(0, 2)));
            }
        }
    }

    static void plain(String text) {
        show(text.split(","), text.split("\\.", -1), text.split(",", 2), text.split(""), text.split("\\|"));
        show(text.replaceAll(",", ";"), text.replaceAll("\\.\\.", ""), text.replaceAll(".", "x"));
        show(text.replaceAll(",", "$0$0"), text.replaceAll(",", "\\$"), text.replaceAll("", "-"));
        show(text.replaceAll("\\d", "#"), text.replaceAll("absent", "x") == text, text.split("#")[0] == text);
    }

    static void patterns() {
        show(digits() == digits(), digits().pattern() == "\\d+", Pattern.compile("").matcher("ab").replaceAll("."));
        Pattern lines = Pattern.compile("^(?<key>é\\w*) = (.*?)$", Pattern.MULTILINE | Pattern.CASE_INSENSITIVE);
        Matcher matcher = lines.matcher("éA = 1\nÉb = 2\néc = three");
        while (matcher.find()) show(matcher.group("key"), matcher.group(2), lines.flags());
        show("abab cdcd".replaceAll("\\b(..)\\1(?! )", "$1"), "a1b22".split("(?<=\\d)(?=\\D)"));
        show("xαβy".replaceAll("\\p{IsGreek}+", "g"), "xЖy".split("\\p{InCyrillic}"), "😀".matches("[^\\p{L}]"));
    }

    static void nulls(String none) {
        Runnable[] uses = {() -> none.split(","), () -> none.split(",+"), () -> none.matches("a*"),
            () -> none.replaceAll("a", "b"), () -> none.replaceFirst("a+", "b"), () -> "a".replaceAll("a", none)};
        for (Runnable use : uses) {
            try {
                use.run();
            } catch (NullPointerException e) {
                show("null");
            }
        }
    }

    public static void main(String[] args) {
        operands("some  short words", true);
        operands("letters", false);
        plain("a,b..1,|,,");
        plain("");
        patterns();
        nulls(null);
    }
}
