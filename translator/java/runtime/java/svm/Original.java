package java.svm;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/** In a {@link Patch}, gives a native method the JDK's body of the named method with the same descriptor. */
@Target(ElementType.METHOD)
public @interface Original {
    String value();
}
