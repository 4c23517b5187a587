/** What the service offers a plug-in. service.mjs has the other side. */
final class Host {
    private Host() {}

    static native void log(String line);

    /** Null if there is no such setting. */
    static native String setting(String name);
}
