package java.util.stream;

import java.svm.Patch;
import java.util.function.IntFunction;

/** Only a parallel stream has nodes to flatten. */
@Patch("java/util/stream/Nodes")
final class NodesPatch {
    public static <T> Node<T> flatten(Node<T> node, IntFunction<T[]> generator) { return node; }
    public static Node.OfInt flattenInt(Node.OfInt node) { return node; }
    public static Node.OfLong flattenLong(Node.OfLong node) { return node; }
    public static Node.OfDouble flattenDouble(Node.OfDouble node) { return node; }
}
