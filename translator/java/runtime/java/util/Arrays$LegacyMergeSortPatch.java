package java.util;

import java.svm.Patch;

/** The old merge sort is never asked for, and asking would link the security manager. */
@Patch(value = "java/util/Arrays$LegacyMergeSort", initializer = Patch.REPLACE)
final class Arrays$LegacyMergeSortPatch {
    static final boolean userRequested = false;
}
