package shop;

import java.io.IOException;

/** Asks for the resources that its arguments name, and for some that its strings point to. */
public class Computed {
  private static String fromField = "near.txt";

  public static void main(String[] args) throws IOException {
    if (args.length == 0) {
      for (int level = 1; level <= 3; level++) show("/levels/" + level + ".txt");
      for (String name : new String[] {fromField, "/top.txt", "/.named"}) if (name.charAt(1) != '.') show(name);
      show("/map%d.dat".replace("%d", "7"));
      System.out.println("sec");
    }
    for (String name : args) show(name);
  }

  static void show(String name) throws IOException {
    try {
      Constants.show(Computed.class.getResourceAsStream(name));
    } catch (UnsatisfiedLinkError refused) {
      System.out.println(refused.getMessage());
    }
  }
}
