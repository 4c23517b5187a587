/* Hands each request to its service, and answers those for the environment and for random bytes. */
#include "posix.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_RANDOM_BYTES = 1 << 16 };

/* Each is NAME=VALUE. */
static char **variables;
static size_t variable_count;

/* A name alone passes the variable on if it is set. Of two values for a name, the later counts. */
void grant_variable(const char *option) {
  size_t name_length = strcspn(option, "="), at = 0;
  if (name_length == 0) {
    report("--env takes NAME or NAME=VALUE, not '%s'", option);
    exit(USAGE);
  }
  const char *value = option[name_length] ? option + name_length + 1 : getenv(option);
  if (!value) return;
  char *variable = allocated(malloc(name_length + strlen(value) + 2));
  sprintf(variable, "%.*s=%s", (int)name_length, option, value);
  while (at < variable_count && strncmp(variables[at], variable, name_length + 1) != 0) at++;
  if (at < variable_count) free(variables[at]);
  else variables = allocated(realloc(variables, ++variable_count * sizeof *variables));
  variables[at] = variable;
}

int give_text(svm_reply *reply, const char *string) {
  size_t size = strlen(string) + 1;
  if (size > reply->room - reply->length) return SVM_STATUS_TOO_LARGE;
  memcpy(reply->data + reply->length, string, size);
  reply->length += (uint32_t)size;
  return SVM_STATUS_OK;
}

static int answer_environment(svm_reply *reply) {
  int status = SVM_STATUS_OK;
  for (size_t at = 0; at < variable_count && !status; at++) status = give_text(reply, variables[at]);
  return status;
}

/* POSIX.1-2008 has no call for this. A system without the device lacks the service. */
static int answer_random(const svm_request *request, svm_reply *reply) {
  static FILE *source;
  if (!source && !(source = fopen("/dev/urandom", "rb"))) return SVM_STATUS_NO_SERVICE;
  size_t wanted = request->count < MOST_RANDOM_BYTES ? request->count : MOST_RANDOM_BYTES;
  reply->length = (uint32_t)fread(reply->data, 1, wanted < reply->room ? wanted : reply->room, source);
  return reply->length == 0 && wanted > 0 ? SVM_STATUS_FAILED : SVM_STATUS_OK;
}

int answer(void *user, const svm_request *request, svm_reply *reply) {
  bool is_console = request->handle < SVM_HANDLE_FIRST_FILE;
  (void)user;
  is_quiet = (request->service == SVM_SERVICE_DESCRIBE || request->service == SVM_SERVICE_LIST) &&
             request->flags & SVM_FLAG_QUIET;
  switch (request->service) {
    case SVM_SERVICE_READ: return (is_console ? answer_read_console : answer_read)(request, reply);
    case SVM_SERVICE_WRITE: return (is_console ? answer_write_console : answer_write)(request, reply);
    case SVM_SERVICE_AVAILABLE: return answer_available(request, reply);
    case SVM_SERVICE_ENVIRONMENT: return answer_environment(reply);
    case SVM_SERVICE_FOLDERS: return answer_folders(request, reply);
    case SVM_SERVICE_OPEN: return answer_open(request, reply);
    case SVM_SERVICE_CLOSE: return answer_close(request, reply);
    case SVM_SERVICE_DESCRIBE: return answer_describe(request, reply);
    case SVM_SERVICE_CHANGE: return answer_change(request, reply);
    case SVM_SERVICE_LIST: return answer_list(request, reply);
    case SVM_SERVICE_MAKE: return answer_make(request, reply);
    case SVM_SERVICE_REMOVE: return answer_remove(request, reply);
    case SVM_SERVICE_RENAME: return answer_rename(request, reply);
    case SVM_SERVICE_LINK: return answer_link(request, reply);
    case SVM_SERVICE_RESOLVE: return answer_resolve(request, reply);
    case SVM_SERVICE_RANDOM: return answer_random(request, reply);
    case SVM_SERVICE_STREAM: return answer_stream(request, reply);
    default: return SVM_STATUS_NO_SERVICE;
  }
}
