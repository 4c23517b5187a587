// What wasi-libc lacks, or does unlike glibc.
#include <errno.h>
#include <locale.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <time.h>
#include <unistd.h>

typedef struct { int key; char name[9]; } Item;
static int comparisons;

static int by_key(const void *a, const void *b) {
  comparisons = comparisons * 3 % 1000003 + ((Item *)a)->key;
  return ((Item *)a)->key - ((Item *)b)->key;
}

static void note(int number) { printf("signal %d\n", number); }
static void note_more(int number, siginfo_t *info, void *context) { printf("signal %d again\n", info->si_signo); }
static char **arguments;
static void at_end(void) { printf("at the end, %s\n", arguments[1]); }

int main(int argc, char **argv, char **variables) {
  arguments = argv;
  atexit(at_end);
  printf("%d %s %d %d\n", argc, argv[2], argv[argc] == NULL, variables != NULL);

  printf("%d\n", rand());
  unsigned seeds[] = {0, 42, 2147483647, 4000000000u};
  for (int at = 0; at < 4; at++) {
    srand(seeds[at]);
    for (int count = 0; count < 100; count++) rand();
    printf("%ld %d\n", random(), rand_r(&seeds[at]));
  }

  static Item items[500];
  for (int at = 0; at < 500; at++) items[at].key = rand() % 7, sprintf(items[at].name, "%d", at);
  qsort(items, 500, sizeof *items, by_key);
  for (int at = 0; at < 500; at += 37) printf("%s ", items[at].name);
  printf("%d\n", comparisons);

  signal(SIGINT, note), raise(SIGINT), raise(SIGINT);
  signal(SIGTERM, SIG_IGN), kill(getpid(), SIGTERM), raise(SIGCHLD);
  sigaction(SIGUSR2, &(struct sigaction){.sa_sigaction = note_more, .sa_flags = SA_SIGINFO}, NULL);
  sigset_t set;
  sigemptyset(&set), sigaddset(&set, SIGUSR2), sigprocmask(SIG_BLOCK, &set, NULL);
  raise(SIGUSR2), puts("blocked"), sigprocmask(SIG_UNBLOCK, &set, NULL);
  printf("%d\n", signal(SIGKILL, note) == SIG_ERR);

  FILE *file = tmpfile();
  for (int line = 0; line < 1000; line++) fprintf(file, "line %d\n", line);
  fseek(file, -9, SEEK_END), fputs("LINE", file), fseek(file, 8870, SEEK_SET);
  for (char line[20]; fgets(line, sizeof line, file);) printf("%ld %s", ftell(file), line);
  fclose(file);

  char *devices[] = {"/dev/null", "/dev/zero", "/dev/full", "/dev/urandom"}, bytes[2000];
  for (int at = 0; at < 4; at++) {
    file = fopen(devices[at], "r");
    size_t count = fread(memset(bytes, 0, sizeof bytes), 1, sizeof bytes, file);
    printf("%zu %d %d ", count, feof(file), memcmp(bytes, bytes + 1000, 1000) == 0);
    fclose(file);
    fputs("lost", file = fopen(devices[at], "w"));
    printf("%d\n", fflush(file));
    fclose(file);
  }

  int causes[] = {0, EDOM, ERANGE, EILSEQ, EIO, ENOMEM, EBUSY, EXDEV, EMFILE, ENOTTY, ESPIPE, ECHILD, ENAMETOOLONG,
                  ELOOP, EOVERFLOW, ENOTSUP, ETIMEDOUT, ENOENT, EACCES, EEXIST, EINVAL, EISDIR, ENOTDIR, EBADF, EPERM,
                  ENOSPC};
  for (size_t at = 0; at < sizeof causes / sizeof *causes; at++) puts(strerror(causes[at]));

  char *words[] = {"program", "file", "-a", "-b", "3", "--", "-a", NULL};
  for (int option; (option = getopt(7, words, "ab:")) != -1;) printf("%c ", option);
  printf("%s %s\n", words[optind], words[optind + 1]);
  printf("%s ", setlocale(LC_ALL, "xx_YY") ? "?" : setlocale(LC_ALL, NULL));
  puts(setlocale(LC_ALL, "C.UTF-8"));

  struct rusage usage;
  clock_t start = clock();
  printf("%d %d %d\n", (int)CLOCKS_PER_SEC, clock() >= start, getrusage(RUSAGE_SELF, &usage));
  printf("%d %s", time(NULL) > 1600000000, asctime(gmtime(&(time_t){1234567890})));

  int count, sum = 0;
  double real;
  char word[16], *line = NULL;
  for (scanf("%d", &count); count--; sum += real) scanf("%lf %15s", &real, word);
  for (size_t room = 0; getline(&line, &room, stdin) > 0;) printf("[%s]", line);
  printf("%d %s %d\n", sum, word, getchar());
  exit(200);
}
