package java.svm;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;

/** A charset as java.nio.file.Files uses it: whatever is malformed or unmappable is an exception. */
public interface StrictEncoding {
    byte[] encode(String text) throws CharacterCodingException;

    String decode(byte[] bytes) throws CharacterCodingException;

    Reader reader(InputStream in);

    Writer writer(OutputStream out);
}
