package java.svm;

/**
 * A power of ten from -351 to 350, as a binary fraction of 126 bits and an exponent. The fraction is at least a
 * quarter, and is too large by less than one part in 2^123. As in Adams's Ryu, only a few powers are in a table.
 */
final class PowerOfTen {
    private static final int STRIDE = 27, NEGATIVE_STRIDES = 13;

    static final long[] FIVES = {
        1, 5, 25, 125, 625, 3125, 15625, 78125, 390625, 1953125, 9765625, 48828125, 244140625, 1220703125,
        6103515625L, 30517578125L, 152587890625L, 762939453125L, 3814697265625L, 19073486328125L, 95367431640625L,
        476837158203125L, 2384185791015625L, 11920928955078125L, 59604644775390625L, 298023223876953125L,
        1490116119384765625L,
    };

    /** The high and the low 63 bits of each, rounded up. */
    private static final long[] STRIDES = {
        0x4024D256062C08D7L, 0x0816E25B5DDF589FL, 0x67A144A52EE71AF5L, 0x1481932B20A19D6FL,
        0x53B62C119C769310L, 0x6BCABCAE02BDBC94L, 0x439F27BAF1112734L, 0x169DD129BA0128A5L,
        0x6D3FADFAC84B3424L, 0x2BCE691D541AA268L, 0x58401C96621A4EF6L, 0x2F635E5365AAB3EDL,
        0x4749C33144157A9FL, 0x151FAD1EDCA0BBA8L, 0x732C14D98235857DL, 0x032D2968C44A9445L,
        0x5D090D2328726EF5L, 0x64BCD358985B3905L, 0x4B2742C648DD132AL, 0x4E9A81FE35443E1CL,
        0x796AB3C855A0E151L, 0x3EB89CA6508FEE71L, 0x6214682D523A8F26L, 0x2AA5F8530F09AE22L,
        0x4F3A68DBC8F03F24L, 0x1DD7A89933D54D20L, 0x4000000000000000L, 0x0000000000000000L,
        0x6765C793FA10079DL, 0x0000000000000000L, 0x53861E2053273628L, 0x6664242D97D9F649L,
        0x4378564CDA746D7EL, 0x5A680A2ECF7B5C69L, 0x6D00F7320D3846F4L, 0x7A039BD208332526L,
        0x580D73A2D880F4F2L, 0x17B01773FDCB9FE4L, 0x4720D6F4FDF5E13EL, 0x451623C4EFA11CC2L,
        0x72E9F79415121740L, 0x63C59A322A1B697FL, 0x5CD3A5031BE71770L, 0x5B654F8AF5C5CDA5L,
        0x4AFC1E850FDB4E6CL, 0x52AF6BC405593E64L, 0x792500D39E796E67L, 0x6F18CECE59CF233CL,
        0x61DC1AC084F42783L, 0x42A18BE03B11C033L, 0x4F0CEDC95A718DD4L, 0x5B01E8B09AA0D1B5L,
    };

    final int exponent;
    private long high, low;

    /** The 63 bits after the point of the last product. */
    private long rest;

    PowerOfTen(int power) {
        int stride = (power + NEGATIVE_STRIDES * STRIDE) / STRIDE, near = power - (stride - NEGATIVE_STRIDES) * STRIDE;
        int bits = bitsOf(near);
        long factor = FIVES[near] << 63 - (bits - near);
        if (near == power) {
            high = factor;
        } else {
            high = STRIDES[2 * stride];
            low = STRIDES[2 * stride + 1];
            high = wholeProduct(factor);
            low = rest + 1;
            bits += bitsOf(power - near);
        }
        exponent = bits;
    }

    /** The exponent of the first power of two that is above this power of ten. */
    static int bitsOf(int power) { return (power * 217706 >> 16) + 1; }

    /** The fraction times a positive number. It is rounded to odd, so it compares rightly with any even number. */
    long times(long factor) {
        long whole = wholeProduct(factor);
        return rest == 0 ? whole : whole | 1;
    }

    private long wholeProduct(long factor) {
        long middle = high * factor & Long.MAX_VALUE;
        if (low != 0) middle += highProduct(low, factor);
        rest = middle & Long.MAX_VALUE;
        return highProduct(high, factor) + (middle >>> 63);
    }

    /** The product of two positive numbers, without its low 63 bits. */
    static long highProduct(long a, long b) {
        long aHigh = a >>> 32, aLow = a & 0xFFFFFFFFL, bHigh = b >>> 32, bLow = b & 0xFFFFFFFFL;
        return (aHigh * bHigh << 1) + (aHigh * bLow + aLow * bHigh + (aLow * bLow >>> 32) >>> 31);
    }
}
