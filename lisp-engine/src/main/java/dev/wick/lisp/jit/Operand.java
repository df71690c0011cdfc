package dev.wick.lisp.jit;

/**
 * A value that waits in locals or is constant, and can be pushed in the forms of {@link Fixnums}.
 */
sealed interface Operand {
  void pushFixnum(Assembler code);

  /** Pushes the value as Lisp sees it. */
  void pushValue(Assembler code);

  /** Pushes the box, which may be null for a fixnum. */
  default void pushBox(Assembler code) {
    pushValue(code);
  }

  record Literal(Object value) implements Operand {
    @Override
    public void pushFixnum(Assembler code) {
      code.raw().visitLdcInsn(Fixnums.unbox(value));
    }

    @Override
    public void pushValue(Assembler code) {
      code.constant(value);
    }
  }

  /** A local that holds a Lisp value. */
  record Boxed(int local) implements Operand {
    @Override
    public void pushFixnum(Assembler code) {
      code.load(local);
      code.callStatic(Fixnums.class, "unbox", long.class, Object.class);
    }

    @Override
    public void pushValue(Assembler code) {
      code.load(local);
    }
  }

  /** Two locals that hold a fixnum and its box. */
  record Pair(int fixnum, int box) implements Operand {
    static Pair allocate(Assembler code) {
      return new Pair(code.newLongLocal(), code.newLocal());
    }

    @Override
    public void pushFixnum(Assembler code) {
      code.loadLong(fixnum);
    }

    @Override
    public void pushBox(Assembler code) {
      code.load(box);
    }

    @Override
    public void pushValue(Assembler code) {
      code.loadLong(fixnum);
      code.load(box);
      code.callStatic(Fixnums.class, "box", Object.class, long.class, Object.class);
    }

    void copyFrom(Operand source, Assembler code) {
      source.pushFixnum(code);
      code.storeLong(fixnum);
      source.pushBox(code);
      code.store(box);
    }

    /** Takes the Lisp value on top of the stack. */
    void storeValue(Assembler code) {
      code.store(box);
      new Boxed(box).pushFixnum(code);
      code.storeLong(fixnum);
    }
  }
}
