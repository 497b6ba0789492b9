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

/* The micro:bit's UART, and the two registers by which its interrupt ends a sleep. */
#define UART(offset) (*(volatile uint32_t *)(0x40002000 + (offset)))
#define NVIC_ENABLE (*(volatile uint32_t *)0xe000e100)
#define NVIC_CLEAR_PENDING (*(volatile uint32_t *)0xe000e280)

enum { START_RX = 0, START_TX = 8, RX_READY = 0x108, TX_READY = 0x11c, INTERRUPTS = 0x304 };
enum { ENABLE = 0x500, TX_PIN = 0x50c, RX_PIN = 0x514, RX = 0x518, TX = 0x51c, BAUD_RATE = 0x524 };
enum { UART_INTERRUPT = 1 << 2, ON_RX_READY = 1 << 2, BAUD_115200 = 0x1d7e000 };

static void open_uart(void) {
  static uint8_t is_open;
  if (is_open) return;
  is_open = 1;
  __asm__ volatile("cpsid i"); /* The interrupt only wakes the processor, and has no handler. */
  UART(TX_PIN) = 24, UART(RX_PIN) = 25, UART(BAUD_RATE) = BAUD_115200, UART(ENABLE) = 4;
  UART(INTERRUPTS) = ON_RX_READY, NVIC_ENABLE = UART_INTERRUPT;
  UART(START_TX) = 1, UART(START_RX) = 1;
}

void board_send(char byte) {
  open_uart();
  UART(TX_READY) = 0;
  UART(TX) = (uint8_t)byte;
  while (!UART(TX_READY)) continue;
}

char board_receive(void) {
  open_uart();
  while (NVIC_CLEAR_PENDING = UART_INTERRUPT, !UART(RX_READY)) __asm__ volatile("wfi");
  UART(RX_READY) = 0;
  return (char)UART(RX);
}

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
