/** Never ends, and never waits. */
public class Spinner {
    public static void main(String[] args) {
        Host.log("spinning");
        while (true) {}
    }
}
