package dev.wick.lisp.eval;

/**
 * One step of analyzed code. Nodes are immutable records that say all there is to know about the
 * step, so that a compiler can walk the tree that the interpreter runs.
 */
public interface Node {
  /** The frame slot that holds the array of a closure's captured variables. */
  int CAPTURES = 0;

  /** Evaluates this node with the lexical variables in {@code frame}. */
  Object run(Object[] frame);

  /** Evaluates {@code nodes} in order. */
  static Object[] runAll(Node[] nodes, Object[] frame) {
    Object[] values = new Object[nodes.length];
    for (int i = 0; i < nodes.length; i++) {
      values[i] = nodes[i].run(frame);
    }
    return values;
  }
}
