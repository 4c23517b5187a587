/* The headers in this folder add to wasi-libc's what ../ defines. They must suit every standard of C, and C++. */
#pragma once
#include <features.h>

#ifdef __cplusplus
#define __BEGIN_DECLS extern "C" {
#define __END_DECLS }
#else
#define __BEGIN_DECLS
#define __END_DECLS
#endif

/* Under a strict -std, these names are the program's to use. */
#if defined _POSIX_SOURCE || defined _POSIX_C_SOURCE || defined _XOPEN_SOURCE || defined _GNU_SOURCE || \
    defined _BSD_SOURCE
#define __WANTS_POSIX
#endif
