package java.svm;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/**
 * Reading this static field calls the static method of the same name instead. A much-used class can so have a rarely
 * used constant without a static initialiser, which every use of the class would pay for.
 */
@Target(ElementType.FIELD)
public @interface Computed {}
