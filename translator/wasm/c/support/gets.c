// C11 has dropped gets, but glibc still has it.

#include <stdio.h>

char *gets(char *line) {
  int letter = getchar();
  if (letter == EOF) return NULL;
  char *end = line;
  for (; letter != EOF && letter != '\n'; letter = getchar()) *end++ = letter;
  *end = 0;
  return line;
}
