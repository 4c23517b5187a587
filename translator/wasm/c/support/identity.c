// Who and where the program is. No host says, so the answers are always the same.

#include <errno.h>
#include <pwd.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

enum { PROCESS = 42, PARENT = 1, USER = 1000 };

pid_t getpid(void) { return PROCESS; }
pid_t getppid(void) { return PARENT; }
uid_t getuid(void) { return USER; }
uid_t geteuid(void) { return USER; }
gid_t getgid(void) { return USER; }
gid_t getegid(void) { return USER; }
struct passwd *getpwuid(uid_t user) { return NULL; }
struct passwd *getpwnam(const char *name) { return NULL; }
int getpagesize(void) { return sysconf(_SC_PAGESIZE); }

/** Only the user's own will do. */
int setuid(uid_t user) { return user == USER ? 0 : (errno = EPERM, -1); }
int setgid(gid_t group) { return setuid(group); }

/** Local time is UTC. */
void tzset(void) {}

// Files have no owners here, so these only check that there is such a file.

int chown(const char *path, uid_t user, gid_t group) { return access(path, F_OK); }
int fchown(int descriptor, uid_t user, gid_t group) { return fstat(descriptor, &(struct stat){0}); }
