// Reads each file that it is given, and lists the working folder. With OWN_FOLDER defined, -c FOLDER changes that.

#include <dirent.h>
#include <errno.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

int main(int argc, char **argv) {
  char text[PATH_MAX];
  for (int index = 1; index < argc; index++) {
#ifdef OWN_FOLDER
    if (strcmp(argv[index], "-c") == 0) {
      int result = chdir(argv[++index]);
      printf("chdir %d, now in %s, ", result, getcwd(text, sizeof text));
      printf("below %s\n", realpath("..", text));
      continue;
    }
#endif
    FILE *file = fopen(argv[index], "r");
    printf("%s: %s\n", argv[index], file ? fgets(text, sizeof text, file) : strerror(errno));
#ifdef OWN_FOLDER
    if (file) printf("  as descriptor %d\n", fileno(file));
#endif
  }
  struct dirent **entries;
  int count = scandir(".", &entries, NULL, alphasort);
  if (count < 0) printf(".: %s\n", strerror(errno));
  for (int index = 0; index < count; index++) puts(entries[index]->d_name);
}
