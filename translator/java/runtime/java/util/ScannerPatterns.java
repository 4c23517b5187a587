package java.util;

import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A Scanner's searches by regular expression. Each reads on for as long as more input could change its result, and
 * leaves what it found in the input's start and end. Calls to it are virtual, so a program that makes none of these
 * objects links no regular expressions.
 */
class ScannerPatterns {
    private static final int KEPT_PATTERNS = 8;

    private final ScannerInput input;
    private final Matcher matcher;

    private final Pattern[] compiled = new Pattern[KEPT_PATTERNS];
    private int compiledCount;

    /** Whether a delimiter before the token has been passed over. */
    private boolean hasSkipped;

    ScannerPatterns(ScannerInput input) {
        this.input = input;
        matcher = Pattern.compile("").matcher(input).useTransparentBounds(true).useAnchoringBounds(false);
    }

    Pattern compile(String regex) {
        for (Pattern each : compiled) {
            if (each != null && each.pattern().equals(regex)) return each;
        }
        return compiled[compiledCount++ & KEPT_PATTERNS - 1] = Pattern.compile(regex);
    }

    MatchResult lastMatch() { return matcher.toMatchResult(); }

    private Matcher over(Pattern pattern, int from, int to) { return matcher.usePattern(pattern).region(from, to); }

    private boolean needsMore() { return matcher.hitEnd() && !input.ended; }

    private boolean noteFound() {
        input.start = matcher.start();
        input.end = matcher.end();
        return true;
    }

    /** Whether anything but a delimiter is left. As in the JDK, each read gives one more delimiter its turn. */
    boolean hasToken(Pattern delimiter) {
        input.start = input.position;
        do {
            if (skipDelimiter(delimiter) && input.start < input.limit) return true;
        } while (input.readMore());
        return false;
    }

    /** Says whether that is settled. */
    private boolean skipDelimiter(Pattern delimiter) {
        if (!over(delimiter, input.start, input.limit).lookingAt()) return true;
        if (needsMore()) return false;
        hasSkipped = true;
        input.start = matcher.end();
        return true;
    }

    boolean findToken(Pattern delimiter, boolean consumesDelimiter) {
        input.start = input.position;
        hasSkipped = false;
        do {
            if (!hasSkipped && !skipDelimiter(delimiter)) continue;
            if (consumesDelimiter) input.position = input.start;
            if (input.start == input.limit) continue;
            // A terminal gives a line at a time, and to search all of the text after each would take quadratic time.
            while (isEndOfInput(delimiter) && !input.ended) input.readMore();
            // A delimiter that is empty cannot end a token where it starts.
            boolean isFound = over(delimiter, input.start, input.limit).find();
            if (isFound && matcher.end() == input.start) isFound = matcher.find();
            if (input.ended || isFound && !matcher.requireEnd()) {
                input.end = isFound ? matcher.start() : input.limit;
                return true;
            }
        } while (input.readMore());
        return false;
    }

    private static boolean isEndOfInput(Pattern delimiter) {
        return (delimiter.flags() & Pattern.LITERAL) == 0 && delimiter.pattern().equals("\\Z");
    }

    /** Whether the pattern matches all of what was found. */
    boolean matches(Pattern pattern) { return over(pattern, input.start, input.end).matches(); }

    /** The horizon counts from the position, and zero is none. */
    boolean find(Pattern pattern, int horizon) {
        do {
            boolean seesHorizon = horizon > 0 && input.position + horizon <= input.limit;
            if (over(pattern, input.position, seesHorizon ? input.position + horizon : input.limit).find()) {
                if (!needsMore() || seesHorizon && !matcher.requireEnd()) return noteFound();
            } else if (seesHorizon) {
                return false;
            }
        } while (input.readMore());
        return false;
    }

    boolean lookAt(Pattern pattern) {
        do {
            if (over(pattern, input.position, input.limit).lookingAt() && !needsMore()) return noteFound();
        } while (input.readMore());
        return false;
    }

    /** Consumes one character, if there is one. */
    boolean step() {
        while (input.position == input.limit) {
            if (!input.readMore()) return false;
        }
        input.position++;
        return true;
    }

    /** The match of a token or a line that was found with no pattern. */
    MatchResult matchOf(Pattern pattern, int from, int to) {
        over(pattern, from, to).matches();
        return lastMatch();
    }
}
