/*
 * The console, for IN, OUT and ERR and for requests alike, so that the two keep their order. It does without stdio,
 * which loses output when a descriptor that another process has made non-blocking is full.
 */
#include "posix.h"

#include <errno.h>
#include <poll.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

static uint8_t input[4096], output[65536];
static size_t input_start, input_end, output_length;

/* After a call that failed: says whether to make it again, having waited until that is worth while. */
static bool should_retry(int descriptor, short event) {
  if (errno != EAGAIN && errno != EWOULDBLOCK) return errno == EINTR;
  struct pollfd wanted = {.fd = descriptor, .events = event};
  return poll(&wanted, 1, -1) >= 0 || errno == EINTR;
}

static bool write_all(int descriptor, const uint8_t *bytes, size_t count) {
  while (count > 0) {
    ssize_t written = write(descriptor, bytes, count);
    if (written < 0 && !should_retry(descriptor, POLLOUT)) return false;
    if (written < 0) continue;
    bytes += written;
    count -= (size_t)written;
  }
  return true;
}

/* A closed pipe ends the process by SIGPIPE, or as quietly here if that is ignored. */
void flush_output(void) {
  size_t length = output_length;
  output_length = 0;
  if (write_all(STDOUT_FILENO, output, length)) return;
  if (errno == EPIPE) exit(EXIT_SUCCESS);
  report("cannot write the output: %s", strerror(errno));
  exit(USAGE);
}

/* There is nowhere to say that this failed. */
static void write_errors(const void *bytes, size_t count) {
  flush_output();
  write_all(STDERR_FILENO, bytes, count);
}

void report(const char *format, ...) {
  char message[PATH_SIZE + 200], line[sizeof message + 10];
  va_list arguments;
  va_start(arguments, format);
  vsnprintf(message, sizeof message, format, arguments);
  va_end(arguments);
  /* It may quote a program's path, which must not steer the terminal. */
  for (char *at = message; *at; at++)
    if ((unsigned char)*at < ' ' || *at == '\177') *at = '?';
  write_errors(line, (size_t)sprintf(line, "svm-c: %s\n", message));
}

void write_output(void *user, uint8_t byte) {
  (void)user;
  if (output_length == sizeof output) flush_output();
  output[output_length++] = byte;
}

void write_error(void *user, uint8_t byte) {
  (void)user;
  write_errors(&byte, 1);
}

/* The program may have to wait, so its output leaves first. Input that cannot be read has ended. */
static size_t read_some(uint8_t *bytes, size_t count) {
  ssize_t length;
  flush_output();
  do length = read(STDIN_FILENO, bytes, count);
  while (length < 0 && should_retry(STDIN_FILENO, POLLIN));
  return length < 0 ? 0 : (size_t)length;
}

int read_input(void *user) {
  (void)user;
  if (input_start == input_end) {
    input_start = 0;
    input_end = read_some(input, sizeof input);
  }
  return input_start < input_end ? input[input_start++] : SVM_END_OF_INPUT;
}

/* What the system holds. FIONREAD counts in an int, which a file may outgrow. */
static off_t unread_bytes(void) {
  struct stat file;
  int count;
  if (fstat(STDIN_FILENO, &file) == 0 && S_ISREG(file.st_mode)) {
    off_t position = lseek(STDIN_FILENO, 0, SEEK_CUR);
    return position >= 0 && position < file.st_size ? file.st_size - position : 0;
  }
  return ioctl(STDIN_FILENO, FIONREAD, &count) == 0 && count > 0 ? count : 0;
}

int answer_available(const svm_request *request, svm_reply *reply) {
  off_t count = (off_t)(input_end - input_start) + unread_bytes();
  (void)request;
  reply->number = count < INT32_MAX ? (uint32_t)count : INT32_MAX;
  return SVM_STATUS_OK;
}

/* The end of input, or an error, makes a stream ready too. */
int answer_stream(const svm_request *request, svm_reply *reply) {
  struct pollfd wanted = {.fd = STDIN_FILENO, .events = POLLIN};
  if (request->handle >= SVM_HANDLE_FIRST_FILE) return SVM_STATUS_BAD_HANDLE;
  if (request->count == SVM_QUESTION_IS_TERMINAL) reply->number = isatty(request->handle) == 1;
  else if (request->count != SVM_QUESTION_IS_READY) return SVM_STATUS_INVALID;
  else reply->number = request->handle != SVM_HANDLE_INPUT || input_start < input_end || poll(&wanted, 1, 0) > 0;
  return SVM_STATUS_OK;
}

/* A terminal gives a line to each read, so it is not asked for more once something is in hand. */
int answer_read_console(const svm_request *request, svm_reply *reply) {
  if (request->handle != SVM_HANDLE_INPUT) return SVM_STATUS_BAD_HANDLE;
  size_t wanted = request->count < reply->room ? request->count : reply->room;
  size_t length = input_end - input_start < wanted ? input_end - input_start : wanted;
  memcpy(reply->data, input + input_start, length);
  input_start += length;
  if (length < wanted && (length == 0 || (!isatty(STDIN_FILENO) && unread_bytes() > 0)))
    length += read_some(reply->data + length, wanted - length);
  reply->length = (uint32_t)length;
  return SVM_STATUS_OK;
}

int answer_write_console(const svm_request *request, svm_reply *reply) {
  if (request->handle == SVM_HANDLE_INPUT) return SVM_STATUS_BAD_HANDLE;
  if (request->handle == SVM_HANDLE_ERRORS) write_errors(request->data, request->length);
  else for (uint32_t at = 0; at < request->length; at++) write_output(NULL, request->data[at]);
  reply->number = request->length;
  return SVM_STATUS_OK;
}
