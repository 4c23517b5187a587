// Makes files and folders in "box" with their own permissions, and changes those.

#include <fcntl.h>
#include <stdio.h>
#include <sys/stat.h>
#include <unistd.h>

static void show(const char *path) {
  struct stat found;
  int result = stat(path, &found);
  printf("%s: %d %o, access %d %d\n", path, result, found.st_mode & 0777, access(path, R_OK), access(path, X_OK));
}

int main(void) {
  struct stat found;
  umask(022);
  int file = open("box/private", O_WRONLY | O_CREAT, 0600);
  fclose(fopen("box/usual", "w"));
  mkdir("box/folder", 0770);
  int folder = open("box/folder", O_RDONLY);
  openat(folder, "program", O_WRONLY | O_CREAT, 0777);
  creat("box/created", 0640);
  printf("mask %o\n", umask(077));
  fclose(fopen("box/masked", "w"));
  mkdirat(AT_FDCWD, "box/closed", 0777);
  const char *paths[] = {"box/private", "box/usual",  "box/folder", "box/folder/program",
                         "box/created", "box/masked", "box/closed"};
  for (int index = 0; index < 7; index++) show(paths[index]);
  printf("%d %d %d %d\n", fchmod(file, 0741), fchmod(folder, 0711), chmod("box/usual", 0444), chmod("box/none", 0));
  for (int index = 0; index < 3; index++) show(paths[index]);
  fstat(file, &found);
  printf("%o %d\n", found.st_mode & 0777, S_ISREG(found.st_mode));
}
