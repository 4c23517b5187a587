package java.lang;

import java.util.Objects;

/** One frame of a stack trace. There are no modules or class loaders to name. */
public final class StackTraceElement implements java.io.Serializable {
    private final String className;
    private final String methodName;
    private final String fileName;
    private final int line;

    public StackTraceElement(String className, String methodName, String fileName, int line) {
        this.className = Objects.requireNonNull(className, "Declaring class is null");
        this.methodName = Objects.requireNonNull(methodName, "Method name is null");
        this.fileName = fileName;
        this.line = line;
    }

    public String getClassName() { return className; }
    public String getMethodName() { return methodName; }
    public String getFileName() { return fileName; }
    public int getLineNumber() { return line; }
    public String getModuleName() { return null; }
    public boolean isNativeMethod() { return line == -2; }

    @Override
    public String toString() {
        String place = fileName == null ? "Unknown Source" : line >= 0 ? fileName + ":" + line : fileName;
        return className + "." + methodName + "(" + (isNativeMethod() ? "Native Method" : place) + ")";
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof StackTraceElement && toString().equals(other.toString());
    }

    @Override
    public int hashCode() { return toString().hashCode(); }
}
