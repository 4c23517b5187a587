package java.svm;

/**
 * A table for each property of characters, named after the method of Character that gives it. As with {@link JdkData},
 * the translator reads them from the user's JDK and puts them in place of the calls. {@link Unicode} searches them.
 */
public final class UnicodeData {
    private UnicodeData() {}

    // Sets.

    public static native String isLetter();
    public static native String isAlphabetic();
    public static native String isIdeographic();
    public static native String isUpperCase();
    public static native String isLowerCase();
    public static native String isTitleCase();
    public static native String isWhitespace();
    public static native String isSpaceChar();
    public static native String isMirrored();
    public static native String isJavaIdentifierStart();
    public static native String isJavaIdentifierPart();
    public static native String isUnicodeIdentifierStart();
    public static native String isUnicodeIdentifierPart();
    public static native String isIdentifierIgnorable();
    public static native String isEmoji();
    public static native String isEmojiPresentation();
    public static native String isEmojiModifier();
    public static native String isEmojiModifierBase();
    public static native String isEmojiComponent();
    public static native String isExtendedPictographic();

    // Mappings.

    public static native String toUpperCase();
    public static native String toLowerCase();
    public static native String toTitleCase();

    // Each of these has a form of its own.

    static native String getType();
    static native String getDirectionality();
    static native String getNumericValue();
    static native String digit();
    static native String expansions();
}
