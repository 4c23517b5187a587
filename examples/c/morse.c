/*
 * Turns text into Morse code, and Morse code into text, a word at a time. It is small enough for a board.
 *
 *   echo 'SOS -- --- .-. ... .' | svm run examples/c/morse.c
 */
#include <stdio.h>

/* A binary tree in an array: from the root at 1, a dot leads from N to 2N, and a dash to 2N + 1. */
static const char TREE[] = "??ETIANMSURWDKGOHVF?L?PJBXCYZQ??54?3???2???????16???????7???8?90";
enum { ROOT = 1, NODES = sizeof TREE - 1 };

static void send_path(int node) {
  if (node == ROOT) return;
  send_path(node / 2);
  putchar(node % 2 ? '-' : '.');
}

static void send(int letter) {
  if (letter >= 'a' && letter <= 'z') letter += 'A' - 'a';
  for (int node = ROOT + 1; node < NODES; node++) {
    if (TREE[node] != letter || letter == '?') continue;
    send_path(node);
    putchar(' ');
  }
}

int main(void) {
  int node = ROOT, key;
  puts("Type text or Morse code.");
  do {
    key = getchar();
    if (key == '.' || key == '-') {
      if (node < NODES) node = 2 * node + (key == '-');
      continue;
    }
    if (node != ROOT) putchar(node < NODES ? TREE[node] : '?');
    node = ROOT;
    if (key == '\n') putchar('\n');
    else send(key);
  } while (key != EOF);
  return 0;
}
