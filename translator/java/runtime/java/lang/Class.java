package java.lang;

import java.io.InputStream;
import java.lang.constant.ClassDesc;
import java.lang.constant.Constable;
import java.lang.constant.ConstantDescs;
import java.net.URL;
import java.svm.Console;
import java.svm.Image;
import java.svm.Jdk;
import java.svm.Resource;
import java.svm.Types;
import java.util.Objects;
import java.util.Optional;

/** A class, without its members. It has no fields: its address gives its id, and the id indexes the image's tables. */
public final class Class<T> implements java.io.Serializable, java.lang.reflect.Type, Constable {
    private static final int VISIBILITY = 7, INTERFACE = 0x200, SYNTHETIC = 0x1000, ANNOTATION = 0x2000, ENUM = 0x4000;
    private static final int MEMBER = 1 << 16, LOCAL = 1 << 17, ANONYMOUS = 1 << 18, RECORD = 1 << 19;
    private static final int PRIMITIVE = 1 << 20, ON_CLASS_PATH = 1 << 21;

    private Class() {}

    private int entry(int table) { return Types.entry(table, Types.idOf(this)); }

    private boolean is(int flag) { return (entry(Image.flags()) & flag) != 0; }

    public String getName() { return Types.nameOf(Types.idOf(this)); }
    public String getSimpleName() { return is(ANONYMOUS) ? "" : Console.stringAt(entry(Image.simpleNames())); }
    public String getTypeName() { return isArray() ? getComponentType().getTypeName().concat("[]") : getName(); }
    public boolean isInterface() { return is(INTERFACE); }
    public boolean isPrimitive() { return is(PRIMITIVE); }
    public boolean isAnnotation() { return is(ANNOTATION); }
    public boolean isSynthetic() { return is(SYNTHETIC); }
    public boolean isRecord() { return is(RECORD); }
    public boolean isMemberClass() { return is(MEMBER); }
    public boolean isLocalClass() { return is(LOCAL); }
    public boolean isAnonymousClass() { return is(ANONYMOUS); }
    public boolean isEnum() { return is(ENUM) && !is(ANONYMOUS); }
    public boolean isArray() { return entry(Image.components()) != 0; }
    public boolean desiredAssertionStatus() { return false; }
    public Class<? super T> getSuperclass() { return Types.classWithId(entry(Image.superclasses())); }
    public Class<?> getComponentType() { return Types.classWithId(entry(Image.components())); }
    public Class<?> componentType() { return getComponentType(); }
    public Class<?> getEnclosingClass() { return Types.classWithId(entry(Image.enclosingClasses())); }
    public Class<?> getDeclaringClass() { return isMemberClass() ? getEnclosingClass() : null; }

    /** An array is as visible as its elements. */
    public int getModifiers() {
        int flags = entry(Image.flags()) & 0xFFFF;
        return isArray() ? flags & ~VISIBILITY | getComponentType().getModifiers() & VISIBILITY : flags;
    }

    public Class<?> arrayType() {
        if (this != void.class) return Types.classWithId(Types.arrayOf(Types.idOf(this)));
        IllegalArgumentException cause = new IllegalArgumentException();
        throw Jdk.feature() > 17 ? new UnsupportedOperationException(cause) : cause;
    }

    public String getCanonicalName() {
        if (is(LOCAL | ANONYMOUS)) return null;
        if (!isArray() && !isMemberClass()) return getName();
        String outer = (isArray() ? getComponentType() : getEnclosingClass()).getCanonicalName();
        return outer == null ? null : isArray() ? outer.concat("[]") : outer + "." + getSimpleName();
    }

    public String getPackageName() {
        if (isArray()) return getComponentType().getPackageName();
        String name = getName();
        return isPrimitive() ? "java.lang" : name.substring(0, Math.max(0, name.lastIndexOf('.')));
    }

    public String descriptorString() {
        if (isArray()) return "[".concat(getComponentType().descriptorString());
        if (!isPrimitive()) return "L" + getName().replace('.', '/') + ";";
        if (this == long.class || this == boolean.class) return this == long.class ? "J" : "Z";
        return String.valueOf((char) (getName().charAt(0) - 'a' + 'A'));
    }

    public Optional<ClassDesc> describeConstable() {
        // JDK 25 can describe a primitive type only once ConstantDescs has been initialised.
        Objects.requireNonNull(ConstantDescs.CD_void);
        return Optional.of(ClassDesc.ofDescriptor(descriptorString()));
    }

    public static Class<?> forPrimitiveName(String name) {
        return switch (name) {
            case "boolean" -> boolean.class;
            case "byte" -> byte.class;
            case "char" -> char.class;
            case "short" -> short.class;
            case "int" -> int.class;
            case "long" -> long.class;
            case "float" -> float.class;
            case "double" -> double.class;
            case "void" -> void.class;
            default -> null;
        };
    }

    public boolean isInstance(Object object) {
        return object != null && Types.isSubtype(Types.classOf(object), Types.idOf(this));
    }

    public boolean isAssignableFrom(Class<?> other) {
        if (other == null) throw new NullPointerException();
        return Types.isSubtype(Types.idOf(other), Types.idOf(this));
    }

    @SuppressWarnings("unchecked")
    public T cast(Object object) {
        if (object == null || isInstance(object)) return (T) object;
        throw new ClassCastException("Cannot cast " + object.getClass().getName() + " to " + getName());
    }

    @SuppressWarnings("unchecked")
    public <U> Class<? extends U> asSubclass(Class<U> other) {
        if (other.isAssignableFrom(this)) return (Class<? extends U>) this;
        throw new ClassCastException(toString());
    }

    public ClassLoader getClassLoader() { return isOnClassPath() ? ClassLoader.getSystemClassLoader() : null; }
    public InputStream getResourceAsStream(String name) { return Resource.open(Resource.find(this, name)); }
    public URL getResource(String name) { return Resource.locate(Resource.find(this, name)); }

    // Public for the rest of the runtime.

    public boolean isOnClassPath() { return is(ON_CLASS_PATH); }
    public Object[] enumConstants() { return Image.enumConstants(Types.idOf(this)); }

    @SuppressWarnings("unchecked")
    public T[] getEnumConstants() { return (T[]) enumConstants(); }

    @Override
    public String toString() {
        return (isInterface() ? "interface " : isPrimitive() ? "" : "class ").concat(getName());
    }
}
