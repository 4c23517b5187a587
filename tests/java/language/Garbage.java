public class Garbage {
    static class Link { Link next; long payload; byte[] bytes; }

    static Link kept;

    static Link build(int count, Link tail) {
        if (count == 0) return tail;
        Link link = new Link();
        link.bytes = new byte[count % 7];
        link.payload = count;
        link.next = build(count - 1, tail);
        return link;
    }

    public static void main(String[] args) {
        Link[] ring = new Link[3];
        kept = build(5, null);
        int hash = kept.hashCode();
        long sum = 0;
        for (int round = 0; round < 60; round++) {
            ring[round % 3] = build(10, kept);
            for (Link each = ring[round / 2 % 3]; each != null; each = each.next)
                sum += each.payload + each.bytes.length;
        }
        System.out.println(sum + " " + (hash == kept.hashCode()));
        System.exit(3);
    }
}
