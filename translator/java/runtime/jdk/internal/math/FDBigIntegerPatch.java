package jdk.internal.math;

import java.svm.Patch;

/** Its own toString, which only a debugger would call, links BigInteger into every program that prints a double. */
@Patch("jdk/internal/math/FDBigInteger")
final class FDBigIntegerPatch {
    @Override
    public String toString() { return "FDBigInteger"; }
}
