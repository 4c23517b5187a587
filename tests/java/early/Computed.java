import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** Patterns that have to be parsed at run time, and the scripts and blocks that they can name. */
public class Computed {
    static void show(Object first, Object... rest) {
        System.out.println(Arrays.deepToString(new Object[] {first, rest}));
    }

    static String changing = "a";

    static void variables(String given, boolean flag) {
        String either = "a";
        if (flag) either = "b";
        changing = "c";
        show("abc".split(either), "abc".split(changing), "abc".split(flag ? "a" : given));
        String looped = "a";
        for (int i = 0; i < 2; i++, looped = "b") show("abc".split(looped));
        String tried = "a";
        try {
            tried = "b";
            tried = "c".substring(flag ? 2 : 0);
        } catch (IndexOutOfBoundsException e) {
            show("abc".split(tried));
        }
        String assigned;
        show("abc".split(assigned = "b+"), assigned, Pattern.compile("A", flag ? 2 : 0).matcher("a").matches());
    }

    static void named(String name) {
        try {
            Pattern pattern = Pattern.compile("\\p{" + name + "}");
            StringBuilder found = new StringBuilder();
            int[] tried = {0, 'A', 0x7F, 0x80, 0xFF, 0x100, 0x378, 0x3B1, 0x500, 0x2FE0, 0x4E00, 0x10400, 0x10FFFF};
            for (int codePoint : tried) found.append(pattern.matcher(Character.toString(codePoint)).matches() ? 1 : 0);
            show(name, found);
        } catch (PatternSyntaxException e) {
            show(name, e.getDescription());
        }
    }

    public static void main(String[] args) {
        variables("b", true);
        variables("b", false);
        try {
            show("before");
            show("a".matches("(a"));
        } catch (PatternSyntaxException e) {
            show(e.getMessage());
        }
        String names = "IsLatin,IsLatn,sc=greek,script=Han,IsCommon,IsUnknown,IsZzzz,IsDeseret,IsLati,IsLatins,sc=,"
                + "InBasicLatin,InBASIC_LATIN,blk=Basic Latin,InBasic-Latin,InLatin-1Supplement,InLATIN_1_SUPPLEMENT,"
                + "InLatin-1_Supplement,InLatin1Supplement,InGreek,InGreekandCoptic,InGREEK_AND_COPTIC,"
                + "InSurrogates_Area,InCyrillicSupplement,InCyrillic Supplementary,"
                + "InSupplementaryPrivateUseArea-B,InLatın Extended-A";
        for (String name : names.split(",")) named(name);
    }
}
