/* No library can be loaded, and dlerror says so. */
#pragma once

#define RTLD_LOCAL 0
#define RTLD_LAZY 1
#define RTLD_NOW 2
#define RTLD_GLOBAL 256

static __inline__ void *dlopen(const char *path, int mode) { return 0; }
static __inline__ void *dlsym(void *library, const char *name) { return 0; }
static __inline__ int dlclose(void *library) { return -1; }
static __inline__ char *dlerror(void) { return (char *)"the machine has no shared libraries"; }
