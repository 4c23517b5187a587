package embedded;

import embedded.Layout.Desk;
import embedded.Layout.Ending;
import embedded.Layout.Place;
import java.svm.Requests.Flag;
import java.svm.Requests.Head;
import java.svm.Requests.Service;
import java.svm.Requests.Status;
import java.svm.Vm;

/** Requests of the host. Each gives the reply's number, or a status negated. */
final class Host {
  private static final int FOLDER_MODE = 0777;

  private Host() {}

  /** Passes on the program's request as it came. */
  static int pass(int arena, int data, int length) {
    begin(arena);
    Vm.send(data, length);
    return finish(arena);
  }

  /** Passes it on with the path of a place. */
  static int pass(int arena, int place) {
    begin(arena);
    sendPath(place);
    return finish(arena);
  }

  /** Passes on one that makes a name at `place`. Before that comes the path of `source`, unless that is 0. */
  static int passMaking(int arena, int source, int place) {
    for (boolean isLastTry = Vm.read32(place + Place.FOLDER) == 0; ; isLastTry = true) {
      begin(arena);
      if (source != 0) {
        sendPath(source);
        sendBytes(source, 0, 1);
      }
      sendPath(place);
      int result = finish(arena);
      if (result != -Status.NOT_FOUND || isLastTry) return result;
      result = makeWay(arena, place);
      if (result < 0) return result;
    }
  }

  /** One of the layer's own, about the first `length` bytes of a place's text. */
  static int ask(int arena, int service, int place, int length) {
    int head = Memory.desk(arena) + Desk.QUESTION;
    boolean isQuiet = service == Service.DESCRIBE || service == Service.LIST;
    Vm.write32(isQuiet ? service | Flag.QUIET << 8 * Head.FLAGS : service, head);
    Vm.write32(service == Service.MAKE ? FOLDER_MODE : 0, head + Head.COUNT);
    Vm.send(head, Head.BYTES);
    if (place != 0) {
      Vm.send(place + Place.TEXT, length);
      sendBytes(place, '/', 1);
    }
    return finish(arena);
  }

  /** To the program, the folders on the way to a mount exist. So the host makes any that it lacks. */
  private static int makeWay(int arena, int place) {
    int text = place + Place.TEXT;
    int end = text + Vm.read32(place + Place.LENGTH);
    for (int slash = text; (slash = Memory.find('/', slash + 1, end)) < end; ) {
      int result = ask(arena, Service.MAKE, place, slash - text);
      if (result < 0 && result != -Status.EXISTS) return result;
    }
    return 0;
  }

  private static void sendPath(int place) {
    int given = Vm.read32(place + Place.GIVEN);
    if (given != 0) {
      Vm.send(given, Vm.read32(place + Place.GIVEN_LENGTH));
      return;
    }
    int ending = Vm.read32(place + Place.ENDING);
    Vm.send(place + Place.TEXT, Vm.read32(place + Place.LENGTH));
    sendBytes(place, '/' | '.' << 8, ending < Ending.DOT ? ending : 2);
  }

  /** Up to four, by way of the last word of a place, which no text reaches. */
  private static void sendBytes(int place, int bytes, int count) {
    Vm.write32(bytes, place + Place.BYTES - 4);
    Vm.send(place + Place.BYTES - 4, count);
  }

  private static void begin(int arena) {
    int desk = Memory.desk(arena);
    Vm.write32(0, desk + Desk.REPLY);
    Vm.send(desk + Desk.REQUEST, Head.BYTES);
  }

  private static int finish(int arena) {
    int status = Vm.ask(Status.NO_SERVICE);
    if (status != Status.OK) return -status;
    int number = Memory.desk(arena) + Desk.NUMBER;
    Vm.receive(number, 4);
    return Vm.read32(number);
  }
}
