package wasi;

import java.svm.Requests.Handle;
import java.svm.Requests.Service;
import java.svm.Vm;

/**
 * Go takes the first preopen's name for its working folder, makes every path absolute, and chooses the longest name
 * that the path starts with, even in mid-name. So `/work/x` must go to a second preopen, `/work/`. The first gets `.`,
 * and the `shop/x` of `/workshop/x`, which are right again when put straight after its name.
 */
final class ForGo {
  /** The working folder where there is no host. */
  private static final int APP = '/' | 'a' << 8 | 'p' << 16 | 'p' << 24;

  private ForGo() {}

  static void openFirst() {
    int replied = Host.ask(Service.FOLDERS, 0, 0, 0);
    int text = Store.resize(Store.SCRATCH, replied < 8 ? 8 : replied);
    if (text == 0) return;
    Vm.write64(APP, text);
    if (replied > 0) Vm.receive(text, replied);
    int length = Texts.lengthOf(text);
    for (int slashes = 0; slashes <= 1; slashes++) {
      int path = Preopens.open(Handle.FIRST_FILE + slashes, Preopens.PREOPEN, length + slashes);
      if (path != 0) Vm.copy(path, Store.find(Store.SCRATCH), length);
    }
    Preopens.open(Handle.FIRST_FILE + 2, Preopens.PREOPEN, 1);
  }
}
