/* Gathers a request, has it answered, and hands out the reply. With null for `services`, nothing is kept. */
#ifndef SVM_EXCHANGE_H
#define SVM_EXCHANGE_H

#include "access.h"
#include "functions.h"
#include "requests.h"

#define SVM_NUMBER_BYTES 4

static inline void svm_send(svm_services *services, const uint8_t *bytes, word count) {
  if (!services || count == 0) return;
  word room = services->request_size - services->request_length;
  if (count > room) {
    services->is_cut = 1;
    count = room;
  }
  if (count > 0) move_bytes(services->request + services->request_length, bytes, count);
  services->request_length += count;
}

static inline void svm_receive(svm_services *services, uint8_t *bytes, word count) {
  if (!services) return;
  word left = services->reply_length - services->reply_position;
  if (count > left) count = left;
  if (count > 0) move_bytes(bytes, services->reply + services->reply_position, count);
  services->reply_position += count;
}

static inline svm_request svm_read_request(svm_services *services) {
  uint8_t *head = services->request;
  while (services->request_length < SVM_HEAD_BYTES) head[services->request_length++] = 0;
  return (svm_request){
      .service = head[SVM_HEAD_SERVICE],
      .flags = head[SVM_HEAD_FLAGS],
      .handle = (uint16_t)get16(head + SVM_HEAD_HANDLE),
      .count = get32(head + SVM_HEAD_COUNT),
      .position = (int64_t)get64(head + SVM_HEAD_POSITION),
      .data = head + SVM_HEAD_BYTES,
      .length = services->request_length - SVM_HEAD_BYTES,
  };
}

static inline int svm_answer(svm_services *services, void *user, svm_reply *reply) {
  const svm_request request = svm_read_request(services);
  if (services->is_cut && request.service != SVM_SERVICE_WRITE) return SVM_STATUS_TOO_LARGE;
  if (services->functions && request.service == SVM_SERVICE_FIND) return svm_find(services->functions, &request, reply);
  if (services->functions && request.service == SVM_SERVICE_CALL) {
    /* A text that ends the request needs a byte more, for its zero. */
    if (services->request_length == services->request_size) return SVM_STATUS_TOO_LARGE;
    return svm_call(services->functions, user, &request, reply);
  }
  return services->answer ? services->answer(user, &request, reply) : SVM_STATUS_NO_SERVICE;
}

/* Gives the status. While there is no answer yet, the request stays, to be asked again. */
static inline int svm_ask(svm_services *services, void *user) {
  if (!services || services->request_size <= SVM_HEAD_BYTES || services->reply_size < SVM_NUMBER_BYTES)
    return SVM_STATUS_NO_SERVICE;
  svm_reply reply = {services->reply + SVM_NUMBER_BYTES, services->reply_size - SVM_NUMBER_BYTES, 0, 0};
  int status = svm_answer(services, user, &reply);
  if (status == SVM_NO_ANSWER_YET) return status;
  if (reply.length > reply.room) status = SVM_STATUS_TOO_LARGE;
  put32(services->reply, reply.length > 0 ? reply.length : reply.number);
  services->reply_length = status == SVM_STATUS_OK || status == SVM_STATUS_THROWN ? SVM_NUMBER_BYTES + reply.length : 0;
  services->reply_position = services->request_length = services->is_cut = 0;
  return status;
}

#endif
