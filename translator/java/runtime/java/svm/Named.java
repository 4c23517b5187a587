package java.svm;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/** In a {@link Patch}, gives a member another name in the target. */
@Target({ElementType.FIELD, ElementType.METHOD, ElementType.CONSTRUCTOR})
public @interface Named {
    String value();
}
