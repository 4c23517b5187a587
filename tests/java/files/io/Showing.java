import java.util.*;

/** Prints what an action gave or threw. */
class Showing {
    interface Action { Object run() throws Exception; }
    interface Step { void run() throws Exception; }

    static void show(String label, Action action) {
        try {
            Object result = action.run();
            if (result instanceof Object[] all) result = new TreeSet<>(Arrays.asList(all));
            System.out.println(label + ": " + (result instanceof byte[] bytes ? Arrays.toString(bytes) : result));
        } catch (NullPointerException | ClassCastException e) {
            System.out.println(label + ": " + e.getClass());
        } catch (Exception e) {
            System.out.println(label + ": " + withoutRandomness(e.toString()));
        }
    }

    static void attempt(String label, Step step) {
        show(label, () -> {
            step.run();
            return "done";
        });
    }

    /** The number in the name of a temporary file is a long run of digits. */
    static String withoutRandomness(String text) {
        StringBuilder result = new StringBuilder();
        for (int start = 0, end; start < text.length(); start = Math.max(end, start + 1)) {
            for (end = start; end < text.length() && Character.isDigit(text.charAt(end)); ) end++;
            result.append(end - start > 9 ? "N" : text.substring(start, Math.max(end, start + 1)));
        }
        return result.toString();
    }
}
