/* A host with a function for each letter, small buffers, and one service that is slow to answer. It runs the relay. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "requests.h"
#include "svm.h"

enum { REQUEST_SIZE = 64, REPLY_SIZE = 48, TRIES = 3 };

static uint8_t code[65536];
static uint32_t stack[64], slots[256], tries, waits;

static const char *same(void *user, const svm_value *arguments, svm_value *result) {
  (void)user;
  *result = arguments[0];
  return NULL;
}

static const char *add(void *user, const svm_value *arguments, svm_value *result) {
  (void)user;
  result->d = (double)arguments[0].z + arguments[1].i + (double)arguments[2].l + arguments[3].f + arguments[4].d;
  return NULL;
}

/* Adds one to each byte of both arrays, and gives the sum of the texts' lengths, by their zeros. */
static const char *bump(void *user, const svm_value *arguments, svm_value *result) {
  (void)user;
  for (const svm_value *each = arguments; each < arguments + 4; each += 2) {
    for (uint32_t at = 0; at < each[0].b.length; at++) each[0].b.bytes[at]++;
    if (each[1].s.text) result->i += (int32_t)strlen(each[1].s.text);
  }
  return NULL;
}

static const char *fail(void *user, const svm_value *arguments, svm_value *result) {
  (void)user, (void)result;
  return arguments[0].s.text;
}

static const svm_function FUNCTIONS[] = {
    {"same", "z:z", same}, {"same", "i:i", same}, {"same", "f:f", same}, {"same", "l:l", same},
    {"same", "d:d", same}, {"same", "s:s", same}, {"same", "b:b", same}, {"add", "zilfd:d", add},
    {"bump", "bsbs:i", bump}, {"fail", "s:v", fail}, {NULL, NULL, NULL},
};

/* WRITE's number is the length that arrived, plus a thousand for each time that the machine has waited. */
static int answer(void *user, const svm_request *request, svm_reply *reply) {
  (void)user;
  if (request->service != SVM_SERVICE_WRITE) return SVM_STATUS_NO_SERVICE;
  if (++tries % TRIES != 0) return SVM_NO_ANSWER_YET;
  reply->number = request->length + 1000 * waits;
  return SVM_STATUS_OK;
}

static int next_byte(void *user) { return (void)user, getchar(); }
static void show(void *user, uint8_t byte) { (void)user, putchar(byte); }

int main(int argc, char **argv) {
  static svm vm = {.read = next_byte, .write = show, .code = code, .stack = stack, .stack_size = 64, .slots = slots};
  svm_services services = {.functions = FUNCTIONS, .answer = answer, .request = malloc(REQUEST_SIZE),
                           .reply = malloc(REPLY_SIZE), .request_size = REQUEST_SIZE, .reply_size = REPLY_SIZE};
  FILE *file = argc == 2 ? fopen(argv[1], "rb") : NULL;
  if (!file || fseek(file, 4, SEEK_SET) != 0) return 64;
  vm.code_size = (uint32_t)fread(code, 1, sizeof code, file);
  svm_status status;
  while ((status = svm_run_with(&vm, &services, 100)) == SVM_PAUSED || status == SVM_WAITING)
    waits += status == SVM_WAITING;
  return (int)status;
}
