/* The example as an ordinary process. */

#include <stdio.h>

#include "board.h"

void board_print(const char *text) { fputs(text, stdout); }

void board_send(char byte) { putchar(byte); }

/* The end of the input reads as Control-C. */
char board_receive(void) {
  fflush(stdout);
  int byte = getchar();
  return byte == EOF ? 3 : (char)byte;
}
