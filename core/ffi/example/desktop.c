/* The example as an ordinary process. */

#include <stdio.h>

#include "board.h"

void board_print(const char *text) { fputs(text, stdout); }
