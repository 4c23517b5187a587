package java.svm;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/** In a {@link Patch}, declares a member of the JDK's class so that the patch can use it, and changes nothing. */
@Target({ElementType.FIELD, ElementType.METHOD, ElementType.CONSTRUCTOR})
public @interface Shadow {}
