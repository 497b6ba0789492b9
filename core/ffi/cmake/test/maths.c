/* The program's own maths library, known by its wrong answer. */

double sqrt(double number) { return -number; }
