// Says which streams are terminals, and then waits for input that comes only after its first line is seen.

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <stdio.h>
#include <time.h>
#include <unistd.h>

static long long milliseconds(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return now.tv_sec * 1000LL + now.tv_nsec / 1000000;
}

int main(void) {
  char text[80];
  struct pollfd input = {.fd = 0, .events = POLLIN};
  long long start = milliseconds();
  int ready = poll(&input, 1, 30), waited = milliseconds() - start >= 30, flags = fcntl(0, F_GETFL);
  fcntl(0, F_SETFL, flags | O_NONBLOCK);
  int refused = read(0, text, sizeof text) < 0 && errno == EAGAIN;
  printf("terminals %d %d, ready %d, waited %d, refused %d\n", isatty(0), isatty(1), ready, waited, refused);
  fflush(stdout);
  for (int count = 1; count > 0;) {
    ready = poll(&input, 1, -1);
    count = read(0, text, sizeof text);
    printf("ready %d, read %d\n", ready, count);
  }
  fcntl(0, F_SETFL, flags);
}
