package dev.wick.lisp.builtin.list;

import dev.wick.lisp.value.Cons;

/**
 * The shape of a chain of pairs, which may end in any value or run into a loop.
 *
 * @param steps how many pairs the walk passed, which counts some twice if there is a loop
 * @param end the value that ends the chain, or the pair in the loop where the walk stopped
 * @param loopLength how many pairs the loop has, or 0 if there is none
 */
record Chain(int steps, Object end, int loopLength) {
  static Chain of(Object list) {
    Object tail = list;
    Object milestone = list;
    int steps = 0;
    int sinceMilestone = 0;
    int stretch = 2;
    while (tail instanceof Cons cons) {
      tail = cons.cdr;
      steps++;
      sinceMilestone++;
      if (sinceMilestone == stretch) {
        milestone = tail;
        sinceMilestone = 0;
        stretch *= 2;
      } else if (tail == milestone) {
        return new Chain(steps, tail, sinceMilestone);
      }
    }
    return new Chain(steps, tail, 0);
  }
}
