import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;

/**
 * Parses JSON, changes it, and prints it. With an argument it goes through a Gson as well. That is there to be
 * translated, as it reaches all of the library's type adapters; running it needs reflection.
 */
public class GsonDriver {
    public static void main(String[] args) {
        String text = "{\"shop\": \"corner\", \"items\": [{\"name\": \"tea\", \"price\": 2.5, \"count\": 4},"
                + " {\"name\": \"caf\\u00e9\", \"price\": 3.25, \"count\": 2}], \"open\": true, \"owner\": null}";
        JsonObject shop = JsonParser.parseString(text).getAsJsonObject();
        JsonArray names = new JsonArray();
        double total = 0;
        for (JsonElement element : shop.getAsJsonArray("items")) {
            JsonObject item = element.getAsJsonObject();
            names.add(item.get("name").getAsString().length());
            total += item.get("price").getAsDouble() * item.get("count").getAsInt();
        }
        shop.remove("items");
        shop.add("lengths", names);
        shop.addProperty("total", total);
        System.out.println(shop);
        if (args.length > 0) {
            Gson gson = new GsonBuilder().setPrettyPrinting().serializeNulls().create();
            System.out.println(gson.toJson(gson.fromJson(args[0], java.util.Map.class)));
        }
    }
}
