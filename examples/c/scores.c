// Has a bug, which docs/debugging.md finds. It should print "Ada 90".
#include <stdio.h>

struct student {
  char name[4];
  unsigned char marks[3];
};

static int average(const struct student *who) {
  unsigned char sum = 0;
  for (int i = 0; i < 3; i++)
    sum += who->marks[i];
  return sum / 3;
}

int main(void) {
  struct student ada = {"Ada", {95, 90, 85}};
  printf("%s %d\n", ada.name, average(&ada));
}
