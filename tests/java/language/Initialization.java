public class Initialization {
    static int log(String text) { System.out.println(text); return text.length(); }

    static class Parent { static int inherited = log("parent"); }
    static class Child extends Parent { static { log("child"); } static final int CONSTANT = 3; static void touch() {} }
    interface Plain { int VALUE = log("plain"); }
    interface WithDefault { int VALUE = log("with default"); default void method() {} }
    static class Both implements Plain, WithDefault { static { log("both"); } }
    static class Egg { static int value = Hen.value + 1; }
    static class Hen { static int value = Egg.value + 10; }
    static class Broken { static int value = 1 / log(""); }
    static class Peeks { static int seen = Table.size; }
    static class Table extends Peeks { static int size = 7; static final int[] NUMBERS = {1, 2, 3}; }
    static class Lazy { static int value = log("lazy"); Lazy(int argument) {} }

    static { log("main class"); }

    public static void main(String[] args) {
        log("start " + Child.CONSTANT + new Child[1].length + (args instanceof Object));
        log("inherited " + Child.inherited);
        Child.touch();
        new Both();
        log("" + Plain.VALUE + Egg.value + Hen.value);
        new Lazy(log("argument"));
        log(Table.size + " " + Peeks.seen + " " + Table.NUMBERS[2]++ + Table.NUMBERS[2]);
        for (int attempt = 0; attempt < 2; attempt++) {
            try {
                log("" + Broken.value);
            } catch (ExceptionInInitializerError | NoClassDefFoundError error) {
                log(error + (attempt == 0 ? " " + error.getCause() : ""));
            }
        }
    }
}
