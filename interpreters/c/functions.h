/* Answers FIND and CALL from a table of functions. A function's handle is its place in the table. */
#ifndef SVM_FUNCTIONS_H
#define SVM_FUNCTIONS_H

#include "access.h"
#include "requests.h"

#define SVM_NONE UINT32_MAX /* the length of a null text or array */
#define SVM_PADDED(length) (((wide)(length) + 3) & ~(wide)3)

static inline int svm_is_text(const char *text, const uint8_t *bytes, word length) {
  word at = 0;
  while (at < length && text[at] && (uint8_t)text[at] == bytes[at]) at++;
  return at == length && !text[at];
}

static inline int svm_find(const svm_function *functions, const svm_request *request, svm_reply *reply) {
  word zero = 0;
  while (zero < request->length && request->data[zero]) zero++;
  if (zero == request->length) return SVM_STATUS_INVALID;
  for (; functions[reply->number].name && reply->number <= UINT16_MAX; reply->number++) {
    const svm_function *function = &functions[reply->number];
    if (svm_is_text(function->signature, request->data, zero) &&
        svm_is_text(function->name, request->data + zero + 1, request->length - zero - 1))
      return SVM_STATUS_OK;
  }
  return SVM_STATUS_NOT_FOUND;
}

/* Gives how many of the `left` bytes the value takes, or 0 if it is not there. A float is written as its bits. */
static inline word svm_take_value(char letter, uint8_t *at, word left, svm_value *value) {
  if (left < 4) return 0;
  word first = get32(at), length = first == SVM_NONE ? 0 : first;
  uint8_t *content = first == SVM_NONE ? NULL : at + 4;
  switch (letter) {
    case 'z': value->z = first != 0; return 4;
    case 'i': case 'f': value->i = SIGNED(first); return 4;
    case 'l': case 'd':
      if (left < 8) return 0;
      value->l = (int64_t)get64(at);
      return 8;
    case 's': value->s.text = (const char *)content; value->s.length = length; break;
    case 'b': value->b.bytes = content; value->b.length = length; break;
    default: return 0;
  }
  return SVM_PADDED(length) <= left - 4 ? 4 + (word)SVM_PADDED(length) : 0;
}

static inline int svm_give_word(svm_reply *reply, word value) {
  if (reply->room - reply->length < 4) return 0;
  put32(reply->data + reply->length, value);
  reply->length += 4;
  return 1;
}

static inline int svm_give_bytes(svm_reply *reply, const uint8_t *bytes, word length) {
  if (!bytes) return svm_give_word(reply, SVM_NONE);
  if (!svm_give_word(reply, length) || SVM_PADDED(length) > reply->room - reply->length) return 0;
  if (length % 4 != 0) put32(reply->data + reply->length + length - length % 4, 0);
  move_bytes(reply->data + reply->length, bytes, length);
  reply->length += (word)SVM_PADDED(length);
  return 1;
}

/* Says whether there was room for it. */
static inline int svm_give_value(svm_reply *reply, char letter, const svm_value *value) {
  switch (letter) {
    case 'z': return svm_give_word(reply, value->z != 0);
    case 'i': case 'f': return svm_give_word(reply, (word)value->i);
    case 'l': case 'd': return svm_give_word(reply, LOW(value->l)) && svm_give_word(reply, HIGH((wide)value->l));
    case 's': return svm_give_bytes(reply, (const uint8_t *)value->s.text, value->s.length);
    case 'b': return svm_give_bytes(reply, value->b.bytes, value->b.length);
    default: return 1;
  }
}

/* A message that is too long is cut, since its start says more than `tooLarge` would. */
static inline int svm_throw(svm_reply *reply, const char *message) {
  while (*message && reply->length < reply->room) reply->data[reply->length++] = (uint8_t)*message++;
  return SVM_STATUS_THROWN;
}

/* The arguments stay where they are in the request. */
static inline int svm_call(const svm_function *functions, void *user, const svm_request *request, svm_reply *reply) {
  const svm_function *function = functions;
  for (word handle = 0; handle < request->handle && function->name; handle++) function++;
  if (!function->name) return SVM_STATUS_BAD_HANDLE;

  const char *letters = function->signature;
  svm_value arguments[SVM_MAX_ARGUMENTS], result;
  word count = 0, used = 0;
  for (; letters[count] != ':'; count++) {
    if (count == SVM_MAX_ARGUMENTS) return SVM_STATUS_TOO_LARGE;
    word taken = svm_take_value(letters[count], request->data + used, request->length - used, &arguments[count]);
    if (taken == 0) return SVM_STATUS_INVALID;
    used += taken;
  }
  if (used != request->length) return SVM_STATUS_INVALID;
  /* A zero falls on padding, or on the first word of the next value, which has been read by now. */
  for (word at = 0; at < count; at++)
    if (letters[at] == 's' && arguments[at].s.text) ((char *)arguments[at].s.text)[arguments[at].s.length] = 0;

  result.l = 0;
  result.b.bytes = NULL;
  result.b.length = 0;
  const char *message = function->call(user, arguments, &result);
  if (message) return svm_throw(reply, message);
  for (word at = 0; at < count; at++)
    if (letters[at] == 'b' && !svm_give_value(reply, 'b', &arguments[at])) return SVM_STATUS_TOO_LARGE;
  return svm_give_value(reply, letters[count + 1], &result) ? SVM_STATUS_OK : SVM_STATUS_TOO_LARGE;
}

#endif
