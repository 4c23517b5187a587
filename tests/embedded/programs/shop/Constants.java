package shop;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;

/** Asks for resources by constant names, in every way. */
public class Constants {
  public static void main(String[] args) throws IOException {
    show(Constants.class.getResourceAsStream("/top.txt"));
    show(Constants.class.getResourceAsStream("near.txt"));
    show(new Constants().getClass().getResourceAsStream("deep/é.txt"));
    show(Constants.class.getResourceAsStream("top.txt"));
    show(Constants.class.getResourceAsStream("../both.txt"));
    show(Constants.class.getResourceAsStream("./deep/..//near.txt"));
    show(Constants.class.getResourceAsStream("../../top.txt"));
    show(Constants.class.getResourceAsStream("/none.properties"));
    show(Constants.class.getResourceAsStream("/empty"));
    show(Constants[].class.getResourceAsStream("near.txt"));
    show(String.class.getResourceAsStream("/top.txt"));
    show(Constants.class.getResourceAsStream("/./packed.txt"));

    ClassLoader loader = Constants.class.getClassLoader();
    show(loader.getResourceAsStream("shop/near.txt"));
    show(loader.getResourceAsStream("/top.txt"));
    show(ClassLoader.getSystemResourceAsStream("packed.txt"));
    show(ClassLoader.getSystemResourceAsStream("versioned.txt"));
    show(ClassLoader.getSystemClassLoader().getResourceAsStream("both.txt"));
    show(Thread.currentThread().getContextClassLoader().getResourceAsStream(".named"));
    System.out.println(loader.getClass().getName());
    System.out.println(loader == ClassLoader.getSystemClassLoader() && int[].class.getClassLoader() == null);

    URL url = Constants.class.getResource("near.txt");
    show(url.openStream());
    System.out.println(url.equals(loader.getResource("shop/near.txt")) && ClassLoader.getSystemResource("no") == null);

    InputStream in = Constants.class.getResourceAsStream("Constants.class");
    in.mark(1);
    System.out.println(in.read() + " " + in.read() + " " + in.skip(4) + " " + in.available());
    in.reset();
    System.out.println(in.read());
    in.close();
    try {
      in.read();
    } catch (IOException closed) {
      System.out.println(closed.getMessage());
    }
  }

  static void show(InputStream in) throws IOException {
    System.out.println(in == null ? "null" : "[" + new String(in.readAllBytes(), "UTF-8") + "]");
  }
}
