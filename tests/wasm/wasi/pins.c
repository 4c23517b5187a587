// Calls the functions of board.c.

#include <stdio.h>

__attribute__((import_name("scale"))) double scale(int, long long, float);
__attribute__((import_module("board"), import_name("set_pin"))) void set_pin(int);

int main(void) {
  set_pin(7);
  printf("a line that is longer than any request for which the board has room: %.2f\n", scale(-3, 1LL << 40, 0.25f));
  set_pin(8);
}
