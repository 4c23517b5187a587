#pragma once
#include <__support.h>
#include_next <stdlib.h>

#ifdef __WANTS_POSIX
/* glibc's brings in these types, and programs count on that. */
#include <sys/types.h>

__BEGIN_DECLS
int mkstemp(char *);
int mkstemps(char *, int);
char *mkdtemp(char *);
char *mktemp(char *);
char *realpath(const char *__restrict, char *__restrict);
#ifdef _GNU_SOURCE
void qsort_r(void *, size_t, size_t, int (*)(const void *, const void *, void *), void *);
#endif
__END_DECLS
#endif
