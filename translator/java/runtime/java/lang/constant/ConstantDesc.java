package java.lang.constant;

import java.lang.invoke.MethodHandles;

/** Here because javac casts to it when strings and boxes share a type. */
public interface ConstantDesc {
    Object resolveConstantDesc(MethodHandles.Lookup lookup) throws ReflectiveOperationException;
}
