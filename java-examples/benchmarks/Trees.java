/** Allocation: many short-lived trees, beside one that lasts. */
public class Trees {
    static final class Node {
        final Node left, right;

        Node(Node left, Node right) {
            this.left = left;
            this.right = right;
        }

        int count() {
            return left == null ? 1 : 1 + left.count() + right.count();
        }
    }

    static Node grow(int depth) {
        return depth == 0 ? new Node(null, null) : new Node(grow(depth - 1), grow(depth - 1));
    }

    public static void main(String[] args) {
        int rounds = args.length > 0 ? Integer.parseInt(args[0]) : 20;
        Node lasting = grow(16);
        int checksum = 0;
        for (int round = 0; round < rounds; round++) {
            for (int depth = 4; depth <= 16; depth += 4) {
                for (int i = 0; i < 1 << 16 - depth; i++) checksum += grow(depth).count();
            }
        }
        System.out.println(checksum + lasting.count());
    }
}
