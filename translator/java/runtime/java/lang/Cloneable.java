package java.lang;

/** Marks the classes that Object.clone may copy. */
public interface Cloneable {}
