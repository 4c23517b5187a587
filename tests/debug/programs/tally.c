#include "walk.h"

int calls;

int main(void) {
  count(&calls);
  return 0;
}
