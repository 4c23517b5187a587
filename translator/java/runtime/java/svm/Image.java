package java.svm;

/** What the translator knows about the whole program. Each call but the last becomes a constant. */
public final class Image {
    private Image() {}

    // Ranges of static memory.

    /** The static fields that hold references. */
    static native int firstRoot();

    static native int rootsEnd();

    /** The objects that were made at translation and can hold references, end to end. */
    static native int firstHolder();

    static native int holdersEnd();

    static native boolean hasHolders();

    /** The String objects of the literals. */
    public static native int firstLiteral();

    public static native int literalsEnd();

    public static native int literalSize();

    /** The table that Trace reads. */
    static native int firstSite();

    /** The records of methods start here. */
    static native int sitesEnd();

    static native int recordsEnd();

    /** Where the line of a site at address 0 would be. */
    static native int lineOfSiteZero();

    static native int heapStart();

    /** The table that Resource reads. */
    static native int resources();

    /** An array of bytes, for Embedded. */
    static native int firstArena();

    // Settings.

    static native int heapLimit();

    static native boolean collectAlways();

    // Tables with a word for each class id. Only those that reachable code uses are in the image.

    /** An object's size in bytes, or an array's element size as a power of two, which is less than any size. */
    static native int sizes();

    /** Zero for no references, -1 for an array of them, or else a list of 16-bit offsets that a zero ends. */
    static native int references();

    /** Text for Console.stringAt. */
    public static native int names();

    public static native int simpleNames();

    public static native int flags();

    // These hold class ids, and zero for none.

    public static native int superclasses();

    public static native int components();

    public static native int arrayClasses();

    public static native int enclosingClasses();

    /** A list of 16-bit class ids that a zero ends. */
    static native int supertypes();

    /** Each word is itself a Class object, which has no fields. */
    static native int classObjects();

    /** What values() gives, or null for a class that is no enum. */
    public static native Object[] enumConstants(int id);
}
