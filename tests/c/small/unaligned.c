#include <stdio.h>

struct __attribute__((packed)) Fields { char first; short half; int word; long long wide; };
static char bytes[32];

int main(void) {
  for (int shift = 0; shift < 4; shift++) {
    volatile struct Fields *fields = (void *)(bytes + shift);
    fields->half = 'a' + shift | 'b' << 8;
    fields->word = fields->half * 0x10001 + 0x02020000;
    fields->wide = fields->word * 0x100000001LL + 0x0404040400000000;
    puts(bytes + shift + 1);
  }
}
