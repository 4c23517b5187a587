// glibc's texts for the usual errors, where wasi-libc has others.
// Also for: perror, strerror_r, err, warn.

#include <errno.h>

char *__wrap_strerror(int number) {
  extern char *__real_strerror(int);
  switch (number) {
  case 0: return "Success";
  case EDOM: return "Numerical argument out of domain";
  case ERANGE: return "Numerical result out of range";
  case EILSEQ: return "Invalid or incomplete multibyte or wide character";
  case EIO: return "Input/output error";
  case ENOMEM: return "Cannot allocate memory";
  case EBUSY: return "Device or resource busy";
  case EXDEV: return "Invalid cross-device link";
  case EMFILE: return "Too many open files";
  case ENOTTY: return "Inappropriate ioctl for device";
  case ESPIPE: return "Illegal seek";
  case ECHILD: return "No child processes";
  case ENAMETOOLONG: return "File name too long";
  case ELOOP: return "Too many levels of symbolic links";
  case EOVERFLOW: return "Value too large for defined data type";
  case ENOTSUP: return "Operation not supported";
  case ETIMEDOUT: return "Connection timed out";
  default: return __real_strerror(number);
  }
}
