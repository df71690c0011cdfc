package dev.wick.lisp.processor;

import java.util.List;

/** Writes the {@code BuiltinTable} that numbers all the built-ins of a module. */
final class TableSource {
  private static final String TEMPLATE =
      """
      package %s;

      import dev.wick.lisp.eval.BuiltinTable;
      import dev.wick.lisp.eval.Interpreter;
      import dev.wick.lisp.eval.Primitive;

      @javax.annotation.processing.Generated("dev.wick.lisp.processor.BuiltinProcessor")
      public final class %s implements BuiltinTable {
        @Override
        public int size() {
          return %d;
        }

        @Override
        public Primitive create(Interpreter lisp, int number) {
      %s    throw new IndexOutOfBoundsException(number);
        }
      }
      """;

  private TableSource() {}

  static String of(String className, List<Adapter> adapters) {
    StringBuilder branches = new StringBuilder();
    int first = 0;
    for (Adapter adapter : adapters) {
      branches.append(
          "    if (number < %d) return %s.create(lisp, number - %d);\n"
              .formatted(first + adapter.size(), adapter.qualifiedName(), first));
      first += adapter.size();
    }
    int dot = className.lastIndexOf('.');
    return TEMPLATE.formatted(
        className.substring(0, dot), className.substring(dot + 1), first, branches);
  }
}
