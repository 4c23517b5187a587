package java.svm;

import java.util.Arrays;

/**
 * The memory of direct buffers. The JDK's classes expect it to stay at one address, but here it is a block (an array
 * of bytes) that the collector moves. So the high half of such an address is a slot in a table of where the blocks are
 * now, and the low half is an offset. The table keeps no block alive: its buffers do that.
 */
public class DirectMemory {
    /** Null until there is a block. As an object, so that a program without direct buffers links none of this. */
    static DirectMemory table;

    /** The address of each block, or zero. Slot 0 stays empty, because the JDK takes address 0 for none. */
    private int[] slots = new int[8];

    /** No slot below this one is free. */
    private int firstFree = 1;

    private DirectMemory() {}

    /** Gives the block a lasting address. */
    public static long register(byte[] block) {
        if (table == null) table = new DirectMemory();
        int slot = table.freeSlot();
        table.slots[slot] = Vm.addressOf(block);
        return (long) slot << 32;
    }

    /** Where a lasting address is until the next allocation. */
    public static int locate(long address) { return table.slots[(int) (address >> 32)] + Vm.ELEMENTS + (int) address; }

    /** The block that a lasting address is in. */
    public static byte[] blockOf(long address) {
        return Vm.uncheckedCast(Vm.objectAt(table.slots[(int) (address >> 32)]));
    }

    private int freeSlot() {
        int slot = firstFree;
        while (slot < slots.length && slots[slot] != 0) slot++;
        if (slot == slots.length) slots = Arrays.copyOf(slots, 2 * slot);
        return firstFree = slot;
    }

    /** Follows the blocks that a collection has just moved, and forgets those that it left behind. */
    void followBlocks() {
        for (int slot = 1; slot < slots.length; slot++) {
            int header = slots[slot] == 0 ? 0 : Vm.read32(slots[slot]);
            slots[slot] = header < 0 ? -header : 0;
        }
        firstFree = 1;
    }
}
