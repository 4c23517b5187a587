import com.google.common.base.Joiner;
import com.google.common.base.Splitter;
import com.google.common.collect.*;
import com.google.common.math.LongMath;
import java.util.*;
import org.apache.commons.codec.binary.*;
import org.apache.commons.codec.digest.MurmurHash3;
import org.apache.commons.codec.language.DoubleMetaphone;
import org.apache.commons.collections4.bag.TreeBag;
import org.apache.commons.collections4.map.LRUMap;
import org.apache.commons.collections4.trie.PatriciaTrie;
import org.apache.commons.lang3.*;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.math.Fraction;
import org.apache.commons.lang3.tuple.Pair;
import org.apache.commons.math3.linear.*;
import org.apache.commons.math3.primes.Primes;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;

public class Libraries {
    static void show(Object... all) { System.out.println(Arrays.deepToString(all)); }

    public static void main(String[] args) {
        show(StringUtils.abbreviate("salamanders regrow limbs", 14), StringUtils.center("x", 7, '*'),
                StringUtils.splitByCharacterTypeCamelCase("fireNewt42"), Fraction.getFraction(0.375), Pair.of(1, "a"),
                ArrayUtils.addAll(new String[] {"a"}, "b"));
        show(new Base32().encodeAsString("newt".getBytes()), Hex.encodeHexString(new byte[] {-1, 2}),
                MurmurHash3.hash32x86("olm".getBytes()), new DoubleMetaphone().encode("axolotl"));
        Map<Integer, String> recent = new LRUMap<>(2);
        for (int i = 0; i < 4; i++) recent.put(i, "v" + i);
        show(recent, new TreeBag<>(List.of(3, 1, 3)),
                new PatriciaTrie<>(Map.of("newt", 1, "nest", 2, "olm", 3)).prefixMap("ne").keySet());
        DescriptiveStatistics statistics = new DescriptiveStatistics(new double[] {1, 2, 4, 8});
        show(new LUDecomposition(MatrixUtils.createRealMatrix(new double[][] {{2, 1}, {5, 3.5}}))
                        .getSolver()
                        .getInverse()
                        .getData(),
                Primes.primeFactors(912), statistics.getStandardDeviation(), statistics.getPercentile(60),
                statistics.getGeometricMean());
        Multimap<Integer, String> byLength = TreeMultimap.create();
        for (String word : Splitter.on(',').trimResults().split("newt, olm ,siren,toad"))
            byLength.put(word.length(), word);
        show(byLength, Joiner.on('+').join(ImmutableSortedSet.of(3, 1, 2)), ImmutableMap.of("a", 1),
                Sets.powerSet(ImmutableSet.of(1, 2)).size(), HashBiMap.create(Map.of(1, 2)).inverse(),
                LongMath.binomial(40, 20));
    }
}
