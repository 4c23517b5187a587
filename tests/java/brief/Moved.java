// The collector moves an object over some garbage, and mends the references to it.
public class Moved {
    Moved next;
    int letter;

    public static void main(String[] args) {
        int[] garbage = new int[3];
        Moved first = new Moved();
        first.letter = 'a' + garbage.length;
        first.next = first;
        garbage = null;
        Moved second = new Moved();
        second.next = first;
        System.out.write(second.next.next.letter);
        System.out.flush();
    }
}
