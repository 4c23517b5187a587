import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CharsetEncoder;
import java.util.function.Supplier;

/** Every name here is, or once was, also a name of the translator's. */
public class Names {
    interface Factory { Factory create(); }
    interface Capturer { Capturer create(int captured0); }
    record constructor(int __proto__, String concat, long hasOwnProperty) {}

    /** The replacement of PrintStream has methods like these for itself. */
    interface Lines {
        default void endLine() { System.out.println("the default endLine"); }
        default void writeText(String text) { System.out.println("the default writeText"); }
    }

    static class Inheriting extends PrintStream implements Lines {
        Inheriting() { super(System.out); }
    }

    static class Declaring extends PrintStream {
        public int waiting = 1;
        Declaring() { super(System.out); }
        public void endLine() { System.out.println("my endLine"); }
        public void writeText(String text) { System.out.println("my writeText"); }
    }

    /** And the patch of Charset has a static one like this. */
    interface Lenient {
        default void requireLegal(String name) { System.out.println("anything goes: " + name); }
    }

    static class Mine extends Charset implements Lenient {
        Mine() { super("mine", null); }
        public boolean contains(Charset other) { return false; }
        public CharsetDecoder newDecoder() { return null; }
        public CharsetEncoder newEncoder() { return null; }
    }

    static class Flags {
        static boolean $assertionsDisabled;
        static int answer = desiredAssertionStatus(1);
        static int desiredAssertionStatus(int value) { return value + 41; }
    }

    // Pairs that have one label until it is numbered.
    static class Größe { static int länge = 1, lönge = 2; static int ä() { return twice(3); } static int ö() { return twice(4); } }
    static class Grüße { static int länge = 5; static int ä() { return twice(6); } static int _$() { return twice(7); } }
    static class 名前 { static int 𝒳(int 数) { return 数 / 数 + twice(数); } }

    static int twice(int value) { return value > 0 ? 2 * value : 0; }
    static int main$0(int n) { return twice(n); }

    public static void main(String[] args) {
        svm.Train.run();
        javafoo.Trusted.run();
        javax.mine.Trusted.run();
        jdk.mine.Trusted.run();
        sun.mine.Trusted.run();
        com.sun.mine.Trusted.run();
        System.out.println(a.Util.value(1) + b.Util.value(2));

        Factory factory = () -> { System.out.println("create"); return null; };
        int offset = args.length;
        Capturer capturer = n -> { System.out.println("create " + (n + offset)); return null; };
        System.out.println(factory.create() + " " + capturer.create(5));
        Supplier<String> supplier = () -> "lambda";
        System.out.println(supplier.get() + new constructor(1, "c", 2) + supplier.getClass().getName().contains("$$Lambda"));
        System.out.println(Names$$Concat$0.name() + Names$$Lambda$0.name() + Names$$Lambda$1.name()
                + Names$$Lambda$2.name() + Names$constructor$$Record$0.name());

        Inheriting inheriting = new Inheriting();
        inheriting.println("inherited");
        inheriting.endLine();
        ((Lines) inheriting).writeText("");
        Declaring declaring = new Declaring();
        declaring.println("declared " + declaring.waiting);
        declaring.endLine();
        new Mine().requireLegal("?");

        System.out.println(Flags.$assertionsDisabled + " " + Flags.answer);
        System.out.println(Größe.länge + " " + Größe.lönge + " " + Größe.ä() + " " + Größe.ö() + " " + Grüße.länge + " "
                + Grüße.ä() + " " + Grüße._$() + " " + main$0(8) + " " + new 名前().getClass().getName());
        System.out.println(stk32.add(1) + UNI.JIMPL(2) + Source.alias(3) + __proto__.toString(4) + IntegerPatch.parseInt("5")
                + I.J(new I[] {new I()}) + Heap.start(6) + Fail.nullPointer(7) + Heap.top);
        名前.𝒳(0);
    }
}

class Names$$Concat$0 { static String name() { return Names$$Concat$0.class.getName(); } }
class Names$$Lambda$0 { static String name() { return Names$$Lambda$0.class.getName(); } }
class Names$$Lambda$1 { static String name() { return Names$$Lambda$1.class.getName(); } }
class Names$$Lambda$2 { static String name() { return Names$$Lambda$2.class.getName(); } }
class Names$constructor$$Record$0 { static String name() { return "record"; } }

class stk32 { static int add(int program) { return Names.twice(program); } }
class UNI { static int JIMPL(int at0) { return Names.twice(at0); } }
class Source { static int alias(int upper) { return Names.twice(upper); } }
class __proto__ { static int toString(int valueOf) { return Names.twice(valueOf); } }
class IntegerPatch { static int parseInt(String text) { return -Integer.parseInt(text); } }
class I { static int J(I[] L) { return L.getClass().getName().length(); } }
class Fail { static int nullPointer(int n) { return Names.twice(n); } }
