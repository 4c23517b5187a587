package java.svm;

import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.UnmappableCharacterException;
import java.util.Arrays;

/** Any charset, through its own encoder and decoder, which are strict until they are told otherwise. */
final class StrictCoders implements StrictEncoding {
    private final Charset charset;

    StrictCoders(Charset charset) { this.charset = charset; }

    @Override
    public byte[] encode(String text) throws CharacterCodingException {
        try {
            ByteBuffer encoded = charset.newEncoder().encode(CharBuffer.wrap(text.toCharArray()));
            return Arrays.copyOf(encoded.array(), encoded.limit());
        } catch (CharacterCodingException failure) {
            // The JDK's String encodes this one by itself, and knows nothing of surrogates.
            throw charset.name().equals("ISO-8859-1") ? new UnmappableCharacterException(1) : failure;
        }
    }

    @Override
    public String decode(byte[] bytes) throws CharacterCodingException {
        return charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    }

    @Override
    public Reader reader(InputStream in) { return new InputStreamReader(in, charset.newDecoder()); }

    @Override
    public Writer writer(OutputStream out) { return new OutputStreamWriter(out, charset.newEncoder()); }
}
