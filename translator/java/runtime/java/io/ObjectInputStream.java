package java.io;

/** TreeMap shares code between copying and deserialising, so it needs this type, though never an instance. */
public abstract class ObjectInputStream extends InputStream {
    public abstract Object readObject() throws IOException, ClassNotFoundException;
}
