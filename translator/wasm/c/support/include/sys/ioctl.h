#pragma once
#include_next <sys/ioctl.h>

/* Asking for it fails, as it does of a pipe. */
#ifndef TIOCGWINSZ
#define TIOCGWINSZ 0x5413
#define winsize __window_size
struct winsize {
  unsigned short ws_row, ws_col, ws_xpixel, ws_ypixel;
};
#endif
