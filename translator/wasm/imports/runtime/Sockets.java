package wasi;

import wasi.Wasi.Errno;

/** No descriptor is a socket. */
final class Sockets {
  private Sockets() {}

  public static int sockAccept(int fd, int flags, int result) {
    return refuse(fd);
  }

  public static int sockRecv(int fd, int vectors, int count, int flags, int countResult, int flagsResult) {
    return refuse(fd);
  }

  public static int sockSend(int fd, int vectors, int count, int flags, int result) {
    return refuse(fd);
  }

  public static int sockShutdown(int fd, int how) {
    return refuse(fd);
  }

  private static int refuse(int fd) {
    return Descriptors.handleOf(fd) < 0 ? Errno.BADF : Errno.NOTSOCK;
  }
}
