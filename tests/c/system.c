// Temporary files, locks, a terminal that is not there, and one thread's share of pthreads.
#include <dlfcn.h>
#include <errno.h>
#include <fcntl.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <termios.h>
#include <unistd.h>

static void once(void) { puts("once"); }

int main(void) {
  char first[] = "nameXXXXXX", second[] = "nameXXXXXX", folder[] = "folderXXXXXX", wrong[] = "nameXXX";
  int file = mkstemp(first);
  close(mkstemp(second));
  printf("%d %d %d\n", file > 2, strcmp(first, second) != 0, rmdir(mkdtemp(folder)));
  if (mkstemp(wrong) < 0) perror(wrong);

  struct flock lock = {.l_type = F_WRLCK};
  printf("%d %d ", fcntl(file, F_SETLK, &lock), flock(file, LOCK_EX));
  fcntl(file, F_GETLK, &lock);
  printf("%d %d\n", lock.l_type == F_UNLCK, (fcntl(file, F_GETFL) & O_ACCMODE) == O_RDWR);
  if (chmod("absent", 0600) < 0) puts("no such file");

  struct termios modes;
  struct winsize size;
  if (tcgetattr(file, &modes) < 0) perror("terminal");
  printf("%d %d\n", ioctl(file, TIOCGWINSZ, &size), dlopen("./absent.so", RTLD_NOW) == NULL && dlerror() != NULL);

  static pthread_mutex_t mutex = PTHREAD_MUTEX_INITIALIZER;
  static pthread_once_t is_done = PTHREAD_ONCE_INIT;
  for (int turn = 0; turn < 2; turn++) {
    printf("%d\n", pthread_mutex_lock(&mutex));
    pthread_once(&is_done, once);
    pthread_mutex_unlock(&mutex);
  }
  return unlink(first) | unlink(second);
}
