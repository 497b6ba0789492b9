/* The example on a Cortex-M0 with no C library. Text and exit status go out by semihosting. */

#include <stdint.h>

#include "board.h"

enum { WRITE_STRING = 0x04, EXIT_EXTENDED = 0x20, APPLICATION_EXIT = 0x20026 };

/* From cortex_m0.ld. */
extern uint32_t bss_start[], bss_end[], stack_top[];

int main(void);

static void semihost(uint32_t operation, const void *argument) {
  register uint32_t r0 __asm__("r0") = operation;
  register const void *r1 __asm__("r1") = argument;
  __asm__ volatile("bkpt 0xab" : "+r"(r0) : "r"(r1) : "memory");
}

void board_print(const char *text) { semihost(WRITE_STRING, text); }

static void stop(int status) {
  const uint32_t reason[] = {APPLICATION_EXIT, (uint32_t)status};
  for (;;) semihost(EXIT_EXTENDED, reason);
}

static void reset(void) {
  for (uint32_t *word = bss_start; word != bss_end; word++) *word = 0;
  stop(main());
}

static void fault(void) { stop(134); }

__attribute__((section(".vectors"), used)) static const struct {
  uint32_t *stack;
  void (*handlers[3])(void);
} VECTORS = {stack_top, {reset, fault, fault}};
