package shop;

/** Does with class loaders and URLs what only `java` can. */
public class Refused {
  public static void main(String[] args) throws Exception {
    for (int attempt = 0; attempt < 6; attempt++) {
      try {
        System.out.println(switch (attempt) {
          case 0 -> new ClassLoader() {};
          case 1 -> Refused.class.getClassLoader().loadClass("shop.Refused");
          case 2 -> Refused.class.getResource("near.txt").getPath();
          case 3 -> Refused.class.getResource("near.txt");
          case 4 -> Object.class.getResource("Object.class");
          default -> ClassLoader.getSystemResource("java/lang/Object.class");
        });
      } catch (UnsatisfiedLinkError refused) {
        System.out.println(refused.getMessage());
      }
    }
  }
}
