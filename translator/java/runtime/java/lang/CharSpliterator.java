package java.lang;

import java.util.Objects;
import java.util.Spliterator;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;

/** The characters or the code points of a sequence, as it is when the stream starts to run. */
final class CharSpliterator implements Spliterator.OfInt {
    private static final int NOT_STARTED = -1;

    private final CharSequence text;
    private final boolean joinsPairs;
    private int index;
    private int end = NOT_STARTED;

    private CharSpliterator(CharSequence text, boolean joinsPairs) {
        this.text = text;
        this.joinsPairs = joinsPairs;
    }

    static IntStream stream(CharSequence text, boolean joinsPairs) {
        return StreamSupport.intStream(new CharSpliterator(text, joinsPairs), false);
    }

    private int remaining() {
        if (end == NOT_STARTED) end = text.length();
        return end - index;
    }

    @Override
    public boolean tryAdvance(IntConsumer action) {
        Objects.requireNonNull(action);
        if (remaining() == 0) return false;
        char c = text.charAt(index++);
        boolean isPair = joinsPairs && index < end && Character.isSurrogatePair(c, text.charAt(index));
        action.accept(isPair ? Character.toCodePoint(c, text.charAt(index++)) : c);
        return true;
    }

    @Override public Spliterator.OfInt trySplit() { return null; }
    @Override public long estimateSize() { return remaining(); }
    @Override public int characteristics() { return joinsPairs ? ORDERED : ORDERED | SIZED | SUBSIZED; }
}
