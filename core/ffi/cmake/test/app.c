/* Uses Gridwright, a second Rust library and its own sqrt, and must get the right one of each.
 * Only an optimised library goes on after a fault, so that is tried here too. */

#include "board.h"
#include "gridwright.h"
#include "puzzles.h"

uint32_t neighbour_prime(size_t place);
double sqrt(double number);

static uint64_t memory[8 * 1024 / sizeof(uint64_t)];

static GridwrightSolver *start(void) {
  GridwrightSolver *solver;
  gridwright_start(&GRIDWRIGHT_BINARY, PUZZLE_BINARY, sizeof PUZZLE_BINARY, memory, sizeof memory,
                   &solver);
  return solver;
}

static GridwrightStatus advance(GridwrightSolver *solver) {
  GridwrightStatus status;
  while ((status = gridwright_step(solver, 100)) == GRIDWRIGHT_STATUS_WORKING) {
  }
  return status;
}

/* Sends an index out of range, in the queue of lines: at first each line leads to the next. */
static void inject_fault(void) {
  volatile unsigned char *end = (unsigned char *)memory + sizeof memory - 16;
  for (volatile unsigned char *byte = (unsigned char *)memory; byte < end; byte += 4) {
    if (byte[0] == 5 && byte[4] == 6 && byte[8] == 7 && byte[12] == 8) byte[2] = 1;
  }
}

static int fail(const char *why) {
  board_print(why);
  return 1;
}

int main(void) {
  GridwrightSolver *solver = start();
  if (advance(solver) != GRIDWRIGHT_STATUS_SOLUTION || gridwright_verify(solver) < 0) {
    return fail("the puzzle was not solved\n");
  }
  solver = start();
  gridwright_step(solver, 0);
  inject_fault();
  if (advance(solver) != GRIDWRIGHT_STATUS_FAULTY || advance(solver) != GRIDWRIGHT_STATUS_FAULTY) {
    return fail("the fault was not reported\n");
  }
  if (neighbour_prime(3) != 7) return fail("the other Rust library gave a wrong answer\n");
  if (sqrt(4) != -4) return fail("sqrt is not the program's own\n");
  return 0;
}
