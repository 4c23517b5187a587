package svm;

/** The runtime's support classes had this package, and these names. */
public class Train {
    public static void run() {
        Object numbers = new int[Numbers.half(6)];
        try {
            System.out.println(((String) numbers).isEmpty());
        } catch (ClassCastException e) {
            System.out.println(e.getMessage());
        }
        try {
            System.out.println(Text.lengthOf(null));
        } catch (NullPointerException e) {
            System.out.println(e.getStackTrace()[0] + " " + Vm.depth() + " " + Jdk.feature());
        }
    }
}

class Numbers { static int half(int n) { return n / 2; } }
class Text { static int lengthOf(int[] array) { return array.length; } }
class Vm { static int depth() { return -1; } }
class Jdk { static int feature() { return -2; } }
