// A Java program of any size, all of it reachable, with the shape of an application.
//
// It is made of *parts*. Each has a record, two classes that implement an interface of its own and one that all share,
// and a service that keeps them in collections. A service calls those of two later parts, so they form a tree.

export const METHODS_IN_A_PART = 20;

function part(n: number, parts: number): string {
  const children = [2 * n + 1, 2 * n + 2].filter((child) => child < parts);
  return `
    record Item${n}(String name, int weight) {
        int cost(int rate) { return weight * rate + name.length() + ${n}; }
    }
    interface Rule${n} extends Step { boolean accepts(Item${n} item); }
    class Threshold${n} extends Counted implements Rule${n} {
        private final int limit;
        Threshold${n}(int limit) { this.limit = limit; }
        public boolean accepts(Item${n} item) { return count(item.weight() < limit); }
        public long apply(long value) { return value % 3 == 0 ? value / 3 + limit : value * ${n + 2} + calls; }
        public String toString() { return "threshold " + limit + " of ${n}"; }
    }
    class Pattern${n} extends Counted implements Rule${n} {
        private final int[] weights = new int[${4 + (n % 5)}];
        Pattern${n}(int seed) { for (int i = 0; i < weights.length; i++) weights[i] = (seed + i * ${n + 1}) % 17; }
        public boolean accepts(Item${n} item) { return count(weights[item.weight() % weights.length] > 4); }
        public long apply(long value) {
            for (int weight : weights) value = (value << 1) ^ weight;
            return value;
        }
        public String toString() { return "pattern ${n} after " + calls; }
    }
    class Service${n} {
        private final List<Rule${n}> rules = new ArrayList<>();
        private final Map<String, Item${n}> items = new HashMap<>();
        private Rule${n} last;
        Service${n}(int seed) {
            rules.add(new Threshold${n}(seed % 9 + 3));
            rules.add(new Pattern${n}(seed));
        }
        void add(String name, int weight) {
            if (weight < 0) throw new IllegalArgumentException("part ${n} cannot take " + weight);
            items.put(name, new Item${n}(name, weight));
        }
        boolean passes(Item${n} item) {
            for (Rule${n} rule : rules) if (!(last = rule).accepts(item)) return false;
            return true;
        }
        int total(int rate) {
            int sum = 0;
            for (Item${n} item : items.values()) if (passes(item)) sum += item.cost(rate);
            return sum;
        }
        int grade(int total) {
            switch (total % 4) {
                case 0: return last instanceof Threshold${n} ? 1 : 2;
                case 1: return items.size();
                default: return last.toString().length();
            }
        }
        void publish(List<Step> steps) {
            steps.addAll(rules);
            steps.add(value -> value + items.size());
        }
        static int run(int seed, List<Step> steps) {
            Service${n} service = new Service${n}(seed);
            for (int i = 0; i < 6; i++) service.add("item" + i, (seed + i) % 11);
            service.publish(steps);
            int result = service.grade(service.total(seed));
            ${children.map((child) => `result += Service${child}.run(seed + result % 7, steps);`).join(' ')}
            return result;
        }
    }`;
}

/** Its main class is `Generated`. */
export function generatedProgram(parts: number): string {
  return `
    import java.util.*;
    interface Step { long apply(long value); }
    abstract class Counted {
        int calls;
        boolean count(boolean result) { calls++; return result; }
    }
    public class Generated {
        public static void main(String[] args) {
            List<Step> steps = new ArrayList<>();
            long value = Service0.run(args.length + 5, steps);
            for (Step step : steps) value = step.apply(value);
            System.out.println(value);
        }
    }
    ${Array.from({ length: parts }, (_, n) => part(n, parts)).join('')}`;
}
