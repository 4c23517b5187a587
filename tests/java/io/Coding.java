import java.io.*;
import java.nio.*;
import java.nio.channels.Channels;
import java.nio.charset.*;
import java.util.*;

/** Strings, coders and readers, in every standard charset and a few more. */
public class Coding {
    static CodingErrorAction action() {
        return Dice.pick(CodingErrorAction.REPLACE, CodingErrorAction.IGNORE, CodingErrorAction.REPORT);
    }

    static CharsetDecoder decoder(Charset charset) {
        return charset.newDecoder().onMalformedInput(action()).onUnmappableCharacter(action()).replaceWith("#");
    }

    static CharsetEncoder encoder(Charset charset) {
        return charset.newEncoder().onMalformedInput(action()).onUnmappableCharacter(action());
    }

    static String anyName(Charset charset) {
        List<String> names = new ArrayList<>(new TreeSet<>(charset.aliases()));
        names.addAll(List.of(charset.name(), charset.name().toLowerCase(), "nonesuch", "bad name"));
        return names.get(Dice.below(names.size()));
    }

    static ByteBuffer byteBuffer(int size) {
        return (Dice.oneIn(2) ? ByteBuffer.allocate(size + 3) : ByteBuffer.allocateDirect(size + 3)).slice(3, size);
    }

    static CharBuffer charBuffer(int size) {
        return Dice.oneIn(2) ? CharBuffer.allocate(size) : byteBuffer(2 * size).asCharBuffer();
    }

    public static void main(String[] args) throws Exception {
        Dice.play(args, () -> {
            Charset charset = Dice.pick(Texts.CHARSETS);
            String text = Texts.text() + Texts.text();
            byte[] bytes = Texts.bytes(charset);
            Dice.note(charset);
            Dice.note(bytes);
            Dice.attempt("getBytes", () -> Dice.oneIn(2) ? text.getBytes(charset) : text.getBytes(anyName(charset)));
            Dice.attempt("String", () -> new String(bytes, charset));
            Dice.attempt("part", () -> new String(bytes, Dice.around(1), Dice.around(bytes.length), anyName(charset)));
            Dice.attempt("forName", () -> Charset.forName(anyName(charset)) == charset);
            Dice.attempt("whole", () -> charset.decode(charset.encode(text)));
            Dice.attempt("canEncode", () -> charset.newEncoder().canEncode(text));
            if (bytes.length < 200) Dice.attempt("decode", () -> decodeInPieces(decoder(charset), bytes));
            if (text.length() < 200) Dice.attempt("encode", () -> encodeInPieces(encoder(charset), text));
            Dice.attempt("read", () -> read(reader(charset, Texts.source(bytes))));
        });
    }

    static Object decodeInPieces(CharsetDecoder decoder, byte[] bytes) {
        ByteBuffer in = byteBuffer(bytes.length).put(bytes).limit(0);
        for (int step = 0; step < 30; step++) {
            in.limit(Math.min(in.limit() + Dice.below(5), bytes.length));
            CharBuffer out = charBuffer(Dice.below(5));
            CoderResult result = decoder.decode(in, out, in.limit() == bytes.length);
            Dice.note(result + "@" + in.position() + out.flip());
            if (result.isError()) in.position(in.position() + result.length());
            if (result.isUnderflow() && in.limit() == bytes.length) break;
        }
        return decoder.flush(charBuffer(2));
    }

    static Object encodeInPieces(CharsetEncoder encoder, String text) {
        CharBuffer in = (Dice.oneIn(3) ? CharBuffer.wrap(text) : charBuffer(text.length()).put(text)).limit(0);
        for (int step = 0; step < 30; step++) {
            in.limit(Math.min(in.limit() + Dice.below(4), text.length()));
            ByteBuffer out = byteBuffer(Dice.below(9));
            CoderResult result = encoder.encode(in, out, in.limit() == text.length());
            Dice.note(result + "@" + in.position() + StandardCharsets.ISO_8859_1.decode(out.flip()));
            if (result.isError()) in.position(in.position() + result.length());
            if (result.isUnderflow() && in.limit() == text.length()) break;
        }
        return encoder.flush(byteBuffer(4));
    }

    static Reader reader(Charset charset, InputStream in) throws IOException {
        return switch (Dice.below(8)) {
            case 0 -> new InputStreamReader(in, anyName(charset));
            case 1 -> new InputStreamReader(in, decoder(charset));
            case 2 -> Channels.newReader(Channels.newChannel(in), decoder(charset), Dice.pick(-1, 1, 40));
            case 3 -> new InputStreamReader(Channels.newInputStream(Channels.newChannel(in)), "UTF-8");
            case 4 -> new InputStreamReader(in);
            default -> new InputStreamReader(in, charset);
        };
    }

    static Object read(Reader reader) {
        for (int step = 0; step < 20; step++) {
            int choice = Dice.below(12);
            char[] chars = new char[Dice.pick(1, 2, 3, 6, 9000)];
            Dice.attempt("" + choice, () -> switch (choice) {
                case 0, 1, 2 -> reader.read();
                case 3, 4, 5 -> new String(chars, 0, Math.max(0, reader.read(chars)));
                case 6 -> reader.read(chars, Dice.around(1), Dice.around(chars.length - 1)) + " " + chars[0];
                case 7 -> {
                    CharBuffer buffer = charBuffer(Dice.below(5));
                    yield reader.read(Dice.oneIn(9) ? buffer.asReadOnlyBuffer() : buffer) + " " + buffer.flip();
                }
                case 8 -> reader.ready();
                case 9 -> reader.skip(Dice.below(4));
                case 10 -> reader instanceof InputStreamReader it ? it.getEncoding() : "";
                default -> {
                    if (Dice.oneIn(5)) reader.close();
                    yield "";
                }
            });
        }
        return "";
    }
}
