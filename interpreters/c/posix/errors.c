/* What the system's errors are to a program. */
#include "posix.h"

#include <errno.h>
#include <stdlib.h>

int status_of_errno(void) {
  switch (errno) {
    case ENOENT: return SVM_STATUS_NOT_FOUND;
    case EACCES: return SVM_STATUS_DENIED;
    case EEXIST: return SVM_STATUS_EXISTS;
    case ENOTDIR: return SVM_STATUS_NOT_A_FOLDER;
    case EISDIR: return SVM_STATUS_IS_A_FOLDER;
    case ENOTEMPTY: return SVM_STATUS_NOT_EMPTY;
    case EROFS: return SVM_STATUS_READ_ONLY;
    case EBADF: return SVM_STATUS_BAD_HANDLE;
    case EINVAL: return SVM_STATUS_INVALID;
    case EMFILE: case ENFILE: return SVM_STATUS_TOO_MANY_OPEN;
    case ENOSPC: case EDQUOT: return SVM_STATUS_NO_SPACE;
    case EFBIG: return SVM_STATUS_TOO_LARGE;
    case ENAMETOOLONG: return SVM_STATUS_NAME_TOO_LONG;
    case ELOOP: return SVM_STATUS_LOOP;
    case EXDEV: return SVM_STATUS_OTHER_DEVICE;
    case EPERM: return SVM_STATUS_NOT_PERMITTED;
    case EBUSY: case EAGAIN: case ETXTBSY: return SVM_STATUS_BUSY;
    default: return SVM_STATUS_FAILED;
  }
}

int status_of(int result) { return result < 0 ? status_of_errno() : SVM_STATUS_OK; }

void *allocated(void *memory) {
  if (memory) return memory;
  report("there is not enough memory");
  exit(FAULT);
}
