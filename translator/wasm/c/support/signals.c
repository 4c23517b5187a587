// Signals that a program sends to itself; none comes from outside. One that ends the program gives the status and the
// message that a shell would give.

#include <errno.h>
#include <signal.h>
#include <stdint.h>
#include <stdlib.h>
#include <unistd.h>

#include "tell.h"

enum { SIGNALS = 32, KILLED_STATUS = 128 };

static struct sigaction actions[SIGNALS];
static uint32_t blocked, pending;

/** wasi-libc's SIG_IGN and SIG_ERR are the addresses of these. */
void __SIG_IGN(int number) {}

void __SIG_ERR(int number) {
  __builtin_trap();
}

static int is_signal(int number) {
  if (number > 0 && number < SIGNALS) return 1;
  errno = EINVAL;
  return 0;
}

static _Noreturn void die(int number) {
  if (number == SIGABRT) tell("Aborted\n");
  if (number == SIGSEGV) tell("Segmentation fault\n");
  if (number == SIGFPE) tell("Floating point exception\n");
  if (number == SIGTERM) tell("Terminated\n");
  if (number == SIGKILL) tell("Killed\n");
  _Exit(KILLED_STATUS + number);
}

static void deliver(int number) {
  struct sigaction action = actions[number];
  if (action.sa_handler == SIG_DFL) {
    // These do nothing, or would only stop and start the process.
    if ((number >= SIGCHLD && number <= SIGURG) || number == SIGWINCH) return;
    die(number);
  }
  uint32_t before = blocked;
  blocked |= action.sa_mask | (action.sa_flags & SA_NODEFER ? 0 : 1u << number);
  if (action.sa_flags & SA_RESETHAND) actions[number].sa_handler = SIG_DFL;
  if (action.sa_flags & SA_SIGINFO && action.sa_handler != SIG_IGN)
    action.sa_sigaction(number, &(siginfo_t){.si_signo = number, .si_pid = getpid()}, NULL);
  else action.sa_handler(number);
  blocked = before;
}

static void deliver_pending(void) {
  while (pending & ~blocked) {
    int number = __builtin_ctz(pending & ~blocked);
    pending &= ~(1u << number);
    deliver(number);
  }
}

int raise(int number) {
  if (number == 0) return 0;
  if (!is_signal(number)) return -1;
  pending |= 1u << number;
  deliver_pending();
  return 0;
}

int kill(pid_t process, int number) {
  if (process == 0 || process == getpid()) return raise(number);
  errno = ESRCH;
  return -1;
}

void abort(void) {
  blocked &= ~(1u << SIGABRT);
  raise(SIGABRT);
  die(SIGABRT);
}

int sigaction(int number, const struct sigaction *action, struct sigaction *old) {
  if (!is_signal(action && (number == SIGKILL || number == SIGSTOP) ? 0 : number)) return -1;
  struct sigaction before = actions[number];
  if (action) actions[number] = *action;
  if (old) *old = before;
  return 0;
}

sighandler_t signal(int number, sighandler_t handler) {
  struct sigaction old;
  return sigaction(number, &(struct sigaction){.sa_handler = handler}, &old) ? SIG_ERR : old.sa_handler;
}

int sigprocmask(int how, const sigset_t *set, sigset_t *old) {
  uint32_t before = blocked;
  if (set) blocked = how == SIG_BLOCK ? blocked | *set : how == SIG_UNBLOCK ? blocked & ~*set : *set;
  blocked &= ~(1u << SIGKILL | 1u << SIGSTOP);
  if (old) *old = before;
  deliver_pending();
  return 0;
}

int sigpending(sigset_t *set) {
  *set = pending;
  return 0;
}

int sigemptyset(sigset_t *set) {
  *set = 0;
  return 0;
}

int sigfillset(sigset_t *set) {
  *set = ~0u;
  return 0;
}

int sigaddset(sigset_t *set, int number) {
  if (!is_signal(number)) return -1;
  *set |= 1u << number;
  return 0;
}

int sigdelset(sigset_t *set, int number) {
  if (!is_signal(number)) return -1;
  *set &= ~(1u << number);
  return 0;
}

int sigismember(const sigset_t *set, int number) {
  return is_signal(number) ? (int)(*set >> number & 1) : -1;
}
