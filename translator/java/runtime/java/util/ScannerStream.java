package java.util;

import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** What a Scanner finds, as a stream. Once that has begun, any other use of the Scanner is an error. */
final class ScannerStream<T> extends Spliterators.AbstractSpliterator<T> {
    private final Scanner scanner;

    /** Gives null at the end. */
    private final Supplier<T> finder;

    private boolean hasBegun;
    private int expectedUses;

    private ScannerStream(Scanner scanner, Supplier<T> finder) {
        super(Long.MAX_VALUE, IMMUTABLE | NONNULL | ORDERED);
        this.scanner = scanner;
        this.finder = finder;
    }

    static <T> Stream<T> of(Scanner scanner, Supplier<T> finder) {
        scanner.checkOpen();
        return StreamSupport.stream(new ScannerStream<>(scanner, finder), false).onClose(scanner::close);
    }

    @Override
    public boolean tryAdvance(Consumer<? super T> action) {
        if (hasBegun) checkUses();
        T next = finder.get();
        hasBegun = true;
        expectedUses = scanner.uses;
        if (next == null) return false;
        action.accept(next);
        checkUses();
        return true;
    }

    private void checkUses() {
        if (scanner.uses != expectedUses) throw new ConcurrentModificationException();
    }
}
