package wasi;

import java.svm.Requests.Change;
import java.svm.Requests.Description;
import java.svm.Requests.Service;
import java.svm.Vm;
import wasi.Layout.State;
import wasi.Wasi.Errno;
import wasi.Wasi.FileType;

/**
 * Functions beyond WASI, for C that is linked with translator/wasm/c/support. Such a program has no preopens. It gives
 * each path as it is to one folder, the current one, whose descriptor is out of the way of all others.
 */
final class ForC {
  private static final int CURRENT = Store.SCRATCH - 1;

  private ForC() {}

  static void openFirst() {
    Preopens.open(CURRENT, Preopens.CURRENT, 0);
  }

  public static int currentFolder() {
    return CURRENT;
  }

  public static int changeFolder(int fd, int path, int length) {
    int result = Paths.set(fd, path, length, false);
    if (result == 0) result = Paths.describe(0);
    if (result >= 0) result = result == FileType.DIRECTORY ? Paths.resolveFolder() : -Errno.NOTDIR;
    if (result < 0) return -result;
    int text = Preopens.open(CURRENT, Preopens.CURRENT, Paths.length());
    if (text == 0) return Errno.NOMEM;
    Vm.copy(text, Paths.text(), Paths.length());
    return 0;
  }

  /** The absolute path, with no links. As path_readlink does, it gives as much as fits. */
  public static int realPath(int fd, int path, int length, int buffer, int room, int result) {
    int error = Paths.set(fd, path, length, false);
    return error < 0 ? -error : Names.giveReply(Paths.ask(Service.RESOLVE, 0), buffer, room, result);
  }

  /** With a path of 0, it is the descriptor's own. */
  public static int setMode(int fd, int path, int length, int mode) {
    int subject = path == 0 ? Details.subjectOf(fd) : Paths.set(fd, path, length, false);
    return Files.errorIn(subject < 0 ? subject : Details.change(subject, Change.MODE, mode));
  }

  public static void setNewModes(int ofFiles, int ofFolders) {
    Vm.write16(ofFiles ^ Names.FILE_MODE, State.FILE_MODE);
    Vm.write16(ofFolders ^ Names.FOLDER_MODE, State.FOLDER_MODE);
  }

  /** These two are of whatever a filestat was last given for. */
  public static int lastMode() {
    return Vm.read16(State.DESCRIPTION + Description.MODE);
  }

  public static int lastAccess() {
    return Vm.read8(State.DESCRIPTION + Description.ACCESS);
  }
}
