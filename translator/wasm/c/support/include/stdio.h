#pragma once
#include <__support.h>
/* wasi-libc declares these two as unusable. */
#define tmpfile __absent_tmpfile
#define tmpnam __absent_tmpnam
#include_next <stdio.h>
#undef tmpfile
#undef tmpnam

#define L_tmpnam 20
#define TMP_MAX 238328

__BEGIN_DECLS
FILE *tmpfile(void);
char *tmpnam(char *);
#ifdef __WANTS_POSIX
#define P_tmpdir "/tmp"
FILE *popen(const char *, const char *);
int pclose(FILE *);
/* There is only one thread. */
#define flockfile(file) ((void)(file))
#define funlockfile(file) ((void)(file))
#endif
__END_DECLS
