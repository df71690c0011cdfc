package dev.wick.lisp.value;

import org.jspecify.annotations.Nullable;

/** Takes over the reads and writes of a variable that is more than a plain cell. Null is void. */
public interface VariableAccess {
  /** Refuses every change. */
  VariableAccess READ_ONLY =
      new VariableAccess() {
        @Override
        public @Nullable Object read(Symbol symbol) {
          return symbol.storedValue();
        }

        @Override
        public void write(Symbol symbol, @Nullable Object value) {
          if (!symbol.isKeyword() || value != symbol) {
            throw new LispError("setting-constant", symbol);
          }
        }
      };

  @Nullable Object read(Symbol symbol);

  void write(Symbol symbol, @Nullable Object value);
}
