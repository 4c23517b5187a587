import java.nio.charset.StandardCharsets;
import java.util.*;
import java.util.regex.*;

public class Texts {
    static void show(Object... all) { System.out.println(Arrays.deepToString(all)); }

    public static void main(String[] args) throws Exception {
        String text = "  Straße, café & İstanbul 😀 ";
        show(text.strip(), text.toUpperCase(), text.toLowerCase(), text.trim().split("[, ]+"), text.indexOf("é"),
                text.lastIndexOf('a'), text.hashCode(), text.codePointCount(0, text.length()));
        show("a,b,,".split(","), "a.b".replace(".", "::"), "ab".repeat(3), "x".compareToIgnoreCase("Y"), " ".isBlank(),
                "a\n b".indent(2), text.getBytes(StandardCharsets.UTF_8).length,
                new String(text.getBytes("UTF-16"), "UTF-16"));
        show(new StringBuilder("hello")
                        .insert(0, 1.5f)
                        .reverse()
                        .deleteCharAt(2)
                        .replace(0, 1, "XY")
                        .append(new char[] {'!'}),
                new StringBuffer().append(true).length());
        show(Character.isLetter('é'), Character.getNumericValue('z'), Character.toUpperCase('ÿ'),
                Character.isAlphabetic(0x4E2D), Character.getType('€'), Character.forDigit(11, 16),
                Character.toString(0x1F600));
        Matcher matcher =
                Pattern.compile("(?<word>\\p{L}+?)(\\d*)\\b(?!x)", Pattern.CASE_INSENSITIVE).matcher("abc12 Déf ghi7");
        while (matcher.find()) show(matcher.group("word"), matcher.group(2), matcher.start());
        show("2024-01-15".replaceAll("(\\d+)-(\\d+)-(\\d+)", "$3/$2/$1"), "aXb".matches("(?i)a.B"),
                Pattern.quote("a.b"), "αβ".matches("\\p{IsGreek}+"));
        try {
            Pattern.compile("(a");
        } catch (PatternSyntaxException e) {
            show(e.getMessage());
        }
    }
}
