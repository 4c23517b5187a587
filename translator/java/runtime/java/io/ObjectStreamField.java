package java.io;

/** Many classes describe their serial form as they are initialised. Nothing here ever reads it. */
public class ObjectStreamField {
    public ObjectStreamField(String name, Class<?> type) {}

    public ObjectStreamField(String name, Class<?> type, boolean unshared) {}
}
