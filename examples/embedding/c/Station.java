import java.util.Arrays;

/** A weather station, whose instruments are functions of station.c. */
public class Station {
    static native double read(String sensor);

    /** Fills the array with the latest wind speeds, and gives the time of the last one. */
    static native long sampleWind(byte[] speeds);

    public static void main(String[] args) {
        byte[] speeds = new byte[5];
        long time = sampleWind(speeds);
        System.out.println("wind at " + time + ": " + Arrays.toString(speeds));
        for (String sensor : new String[] {"temperature", "pressure", "rain"}) {
            try {
                System.out.println(sensor + ": " + read(sensor));
            } catch (RuntimeException e) {
                System.out.println(sensor + ": " + e.getMessage());
            }
        }
    }
}
