package java.math;

import java.svm.Patch;
import java.util.concurrent.RecursiveTask;

/** Never looks for a pool of threads. */
@Patch(value = "java/math/BigInteger$RecursiveOp", initializer = Patch.REPLACE)
abstract class BigInteger$RecursiveOpPatch extends RecursiveTask<BigInteger> {
    protected RecursiveTask<BigInteger> forkOrInvoke() {
        invoke();
        return this;
    }
}
