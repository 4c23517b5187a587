package java.util;

import java.io.BufferedWriter;
import java.io.IOException;
import java.svm.Jdk;
import java.svm.Original;
import java.svm.Patch;
import java.svm.Shadow;

/** Dates what it stores without a Date, which would need time zones and the names of months. */
@Patch("java/util/Properties")
final class PropertiesPatch {
    @Shadow
    private static native void writeComments(BufferedWriter out, String comments) throws IOException;

    @Shadow
    private native String saveConvert(String text, boolean escapesSpaces, boolean escapesUnicode);

    @Shadow
    public native Set<Map.Entry<Object, Object>> entrySet();

    @Original("store0")
    private native void storeAsJdk(BufferedWriter out, String comments, boolean escapesUnicode) throws IOException;

    /** JDK 17 makes its Date here. Later ones call writeDateComment. */
    private void store0(BufferedWriter out, String comments, boolean escapesUnicode) throws IOException {
        if (Jdk.feature() > 17) {
            storeAsJdk(out, comments, escapesUnicode);
            return;
        }
        if (comments != null) writeComments(out, comments);
        writeDateComment(out);
        for (Map.Entry<Object, Object> entry : entrySet()) {
            String key = saveConvert((String) entry.getKey(), true, escapesUnicode);
            out.write(key + "=" + saveConvert((String) entry.getValue(), false, escapesUnicode));
            out.newLine();
        }
        out.flush();
    }

    private static void writeDateComment(BufferedWriter out) throws IOException {
        writeComments(out, UtcDate.textOf(System.currentTimeMillis()));
    }
}
