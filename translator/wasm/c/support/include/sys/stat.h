#pragma once
#include <__support.h>
#include_next <sys/stat.h>

__BEGIN_DECLS
int chmod(const char *, mode_t);
int fchmod(int, mode_t);
mode_t umask(mode_t);
__END_DECLS
