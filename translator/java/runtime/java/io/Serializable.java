package java.io;

/** A marker only: there is no serialisation. */
public interface Serializable {}
