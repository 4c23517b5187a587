package java.svm;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/** In a {@link Patch}, replaces a method only in those JDKs where it is native. */
@Target(ElementType.METHOD)
public @interface IfNative {}
