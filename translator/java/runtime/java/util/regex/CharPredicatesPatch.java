package java.util.regex;

import java.svm.Patch;

/** Finds scripts and blocks without the JDK's objects for them, which are larger than the rest of Pattern. */
@Patch("java/util/regex/CharPredicates")
final class CharPredicatesPatch {
    static Pattern.CharPredicate forUnicodeScript(String name) { return NamedRanges.find(NamedRanges.SCRIPTS, name); }
    static Pattern.CharPredicate forUnicodeBlock(String name) { return NamedRanges.find(NamedRanges.BLOCKS, name); }
}
