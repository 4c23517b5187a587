/* The host keeps its terminal to itself, so a program finds none to set, as when its input is a pipe. */
#pragma once
#include <__support.h>
#include <errno.h>

typedef unsigned tcflag_t, speed_t;
typedef unsigned char cc_t;

#define NCCS 32
struct termios {
  tcflag_t c_iflag, c_oflag, c_cflag, c_lflag;
  cc_t c_cc[NCCS];
};

enum { VINTR, VQUIT, VERASE, VKILL, VEOF, VTIME, VMIN };
enum { TCSANOW, TCSADRAIN, TCSAFLUSH };
enum { TCIFLUSH, TCOFLUSH, TCIOFLUSH };
enum { IGNBRK = 01, BRKINT = 02, PARMRK = 010, INPCK = 020, ISTRIP = 040 };
enum { INLCR = 0100, IGNCR = 0200, ICRNL = 0400, IXON = 02000 };
enum { OPOST = 01, ONLCR = 04, CSIZE = 060, CS8 = 060, PARENB = 0400 };
enum { ISIG = 01, ICANON = 02, ECHO = 010, ECHOE = 020, ECHOK = 040, ECHONL = 0100, IEXTEN = 0100000 };

static __inline__ int tcflush(int descriptor, int which) { return errno = ENOTTY, -1; }
static __inline__ int tcgetattr(int descriptor, struct termios *modes) { return errno = ENOTTY, -1; }
static __inline__ int tcsetattr(int descriptor, int when, const struct termios *modes) { return errno = ENOTTY, -1; }
static __inline__ void cfmakeraw(struct termios *modes) { modes->c_iflag = modes->c_oflag = modes->c_lflag = 0; }
