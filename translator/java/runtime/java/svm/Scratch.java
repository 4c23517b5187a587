package java.svm;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/**
 * This static field only carries a second result from a method to its caller, and nothing reads what an earlier use has
 * left there. So an initialiser that writes to it can still be run at translation.
 */
@Target(ElementType.FIELD)
@interface Scratch {}
