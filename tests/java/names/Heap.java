/** The runtime has a Heap.java too, with a start and a top. */
class Heap {
    static int top = 3;

    static int start(int constructor) {
        int[] stack = {10, 20}, mem = {30};
        int pc = 77, a$$b = 5;
        top += stack[1] + mem[0];
        return top + pc + a$$b + constructor;
    }
}
