// needs: 25
int count = 2;

void main() {
    IO.println("count " + count + " " + IO.readln("name? "));
}
// input: Ada\n
