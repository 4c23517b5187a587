/** Double arithmetic on objects: bodies that attract one another. */
public class Orbits {
    static final class Body {
        double x, y, z, vx, vy, vz;
        final double mass;

        Body(int n) {
            x = n;
            y = n % 3 - 1;
            z = 0.25 * (n % 2);
            vy = n == 0 ? 0 : 1 / Math.sqrt(n);
            mass = n == 0 ? 1 : 0.001 / n;
        }

        void pull(Body other, double time) {
            double dx = x - other.x, dy = y - other.y, dz = z - other.z;
            double squared = dx * dx + dy * dy + dz * dz + 0.01;
            double strength = time / (squared * Math.sqrt(squared));
            vx -= dx * other.mass * strength;
            vy -= dy * other.mass * strength;
            vz -= dz * other.mass * strength;
            other.vx += dx * mass * strength;
            other.vy += dy * mass * strength;
            other.vz += dz * mass * strength;
        }

        void move(double time) {
            x += vx * time;
            y += vy * time;
            z += vz * time;
        }
    }

    public static void main(String[] args) {
        int steps = 20_000 * (args.length > 0 ? Integer.parseInt(args[0]) : 140);
        Body[] bodies = new Body[8];
        for (int i = 0; i < bodies.length; i++) bodies[i] = new Body(i);
        for (int step = 0; step < steps; step++) {
            for (int i = 0; i < bodies.length; i++) {
                for (int j = i + 1; j < bodies.length; j++) bodies[i].pull(bodies[j], 0.01);
            }
            for (Body body : bodies) body.move(0.01);
        }
        double sum = 0;
        for (Body body : bodies) sum += body.x + body.y + body.z;
        System.out.println(Double.doubleToLongBits(sum));
    }
}
