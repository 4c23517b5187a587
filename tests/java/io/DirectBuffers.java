import java.nio.*;

/** Direct buffers keep their contents while the collector moves them, and give their memory back. */
public class DirectBuffers {
    public static void main(String[] args) {
        LongBuffer[] kept = new LongBuffer[20];
        long sum = 0;
        for (int i = 0; i < Integer.parseInt(args[0]); i++) {
            ByteBuffer bytes = ByteBuffer.allocateDirect(Integer.parseInt(args[1]));
            sum += bytes.getLong(9);
            LongBuffer view = bytes.position(1).slice().order(ByteOrder.nativeOrder()).asLongBuffer().put(1, i * 77777L);
            if (kept[i * 7 % 20] != null) sum = sum * 31 + view.put(kept[i * 7 % 20].slice(1, 1)).get(0);
            kept[i * 7 % 20] = view.asReadOnlyBuffer();
        }
        System.out.println(sum);
    }
}
