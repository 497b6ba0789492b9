/* All that the examples need from the machine that they run on. */

#ifndef BOARD_H
#define BOARD_H

void board_print(const char *text);

/* The serial terminal. `board_receive` waits for a key. */
void board_send(char byte);
char board_receive(void);

#endif
