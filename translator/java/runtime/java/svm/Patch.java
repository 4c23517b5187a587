package java.svm;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/**
 * Marks a class that changes single members of a JDK class, while the rest comes from the JDK.
 *
 * <p>The patch of {@code a/b/C} must be the top-level class {@code a/b/CPatch}. Each of its fields, methods and
 * constructors replaces the JDK's member of the same name and descriptor, or is added, and so are its interfaces.
 * Throughout the runtime, every mention of the patch becomes a mention of its target, so {@code (C) (Object) this} is
 * safe. A constructor without parameters counts only when marked {@code @Named("<init>")}, because javac writes one
 * unasked.
 *
 * @see Shadow
 * @see Named
 * @see Original
 * @see IfNative
 */
@Target(ElementType.TYPE)
public @interface Patch {
    /** Run the JDK's static initialiser, and then the patch's. */
    int KEEP = 0;

    /** Run only the patch's static initialiser, if it has one. */
    int REPLACE = 1;

    /** The target's internal name, such as {@code java/lang/Math}. */
    String value();

    int initializer() default KEEP;
}
