#pragma once
#include <__support.h>
#include_next <unistd.h>

/* As a macro it would take a comma between braces for the end of an argument. */
#undef lseek

__BEGIN_DECLS
pid_t getppid(void);
uid_t getuid(void);
uid_t geteuid(void);
gid_t getgid(void);
gid_t getegid(void);
int setuid(uid_t);
int setgid(gid_t);
int getpagesize(void);
int chown(const char *, uid_t, gid_t);
int fchown(int, uid_t, gid_t);
pid_t fork(void);
pid_t vfork(void);
int pipe(int[2]);
int fchdir(int);
int dup(int);
int dup2(int, int);
int execl(const char *, const char *, ...);
int execlp(const char *, const char *, ...);
int execv(const char *, char *const[]);
int execvp(const char *, char *const[]);
int execve(const char *, char *const[], char *const[]);
__END_DECLS
