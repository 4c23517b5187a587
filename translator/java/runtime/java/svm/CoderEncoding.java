package java.svm;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CodingErrorAction;
import java.util.Arrays;
import sun.nio.cs.ArrayDecoder;
import sun.nio.cs.StreamDecoder;

/** Any charset, through its own encoder and decoder. */
public class CoderEncoding extends Encoding {
    private final Charset charset;

    public CoderEncoding(Charset charset) { this.charset = charset; }

    @Override
    public Charset charset() { return charset; }

    @Override
    public byte[] encode(String text) {
        try {
            ByteBuffer encoded = encoder().encode(CharBuffer.wrap(text.toCharArray()));
            return Arrays.copyOf(encoded.array(), encoded.limit());
        } catch (CharacterCodingException impossible) {
            throw new Error(impossible);
        }
    }

    @Override
    public String decode(byte[] bytes, int offset, int count) {
        Bounds.span(offset, count, bytes.length);
        CharsetDecoder decoder = decoder();
        // Such a decoder resumes after malformed input at other places than its general loop does.
        if (decoder instanceof ArrayDecoder direct) {
            char[] chars = new char[(int) (count * (double) decoder.maxCharsPerByte())];
            return Text.slice(chars, 0, direct.decode(bytes, offset, count, chars));
        }
        try {
            CharBuffer decoded = decoder.decode(ByteBuffer.wrap(bytes, offset, count));
            return Text.slice(decoded.array(), 0, decoded.limit());
        } catch (CharacterCodingException impossible) {
            throw new Error(impossible);
        }
    }

    @Override
    public Reader reader(InputStream in) { return StreamDecoder.forInputStreamReader(in, in, decoder()); }

    @Override
    public TextSink sink(OutputStream out) { return new CoderSink(out, encoder()); }

    @Override
    public StrictEncoding strict() { return new StrictCoders(charset); }

    private CharsetEncoder encoder() {
        CharsetEncoder encoder = charset.newEncoder();
        return encoder.onMalformedInput(CodingErrorAction.REPLACE).onUnmappableCharacter(CodingErrorAction.REPLACE);
    }

    private CharsetDecoder decoder() {
        CharsetDecoder decoder = charset.newDecoder();
        return decoder.onMalformedInput(CodingErrorAction.REPLACE).onUnmappableCharacter(CodingErrorAction.REPLACE);
    }
}
