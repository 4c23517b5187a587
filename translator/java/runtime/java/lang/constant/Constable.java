package java.lang.constant;

import java.util.Optional;

/** Here because javac casts to it when strings and boxes share a type. */
public interface Constable {
    Optional<? extends ConstantDesc> describeConstable();
}
