public class Today {
    public static void main(String[] args) { System.out.println(new java.util.Date().getYear()); }
}
