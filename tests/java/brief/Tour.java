// A little of everything, in few enough steps for a machine that emulates nearly all of it.
// input: 47\n
// args: one é
public class Tour {
    interface Shape { int corners(); }

    static class Link implements Shape {
        final Link next;
        final int[] load = new int[20];

        Link(Link next) { this.next = next; }

        public int corners() { return next == null ? load.length : 1 + next.corners(); }
    }

    static int readNumber() throws java.io.IOException {
        int number = 0;
        for (int digit = System.in.read(); digit != '\n'; digit = System.in.read()) number = 10 * number + digit - '0';
        return number;
    }

    public static void main(String[] args) throws java.io.IOException {
        int number = readNumber();
        for (String word : args) System.out.println(word);

        Shape kept = new Link(new Link(null));
        System.out.println(new Link((Link) kept).corners());

        long wide = number * -123456789012L;
        System.out.println((int) (wide / 1000003) + " " + (int) (wide >>> 40) + " " + -number % 5);
        System.out.println((int) (1000 * (number / 0.3 + 0.25f * number)));

        try {
            System.out.println(((Link) kept).load[number]);
        } catch (ArrayIndexOutOfBoundsException e) {
            System.out.println(e.getMessage());
        } finally {
            System.err.println("done");
        }
        System.exit(number);
    }
}
