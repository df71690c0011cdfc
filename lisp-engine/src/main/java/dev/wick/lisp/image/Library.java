package dev.wick.lisp.image;

import dev.wick.lisp.eval.BuiltinTable;
import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.eval.Primitive;
import dev.wick.lisp.host.BundledLisp;
import java.util.ArrayList;
import java.util.List;

/**
 * All that goes into an image.
 *
 * @param tables the built-ins of each module
 * @param roots the bundled Lisp files that load each module's Lisp, in order and without suffix
 */
public record Library(List<BuiltinTable> tables, List<String> roots) {
  /** Returns this library with one more module on top. */
  public Library plus(BuiltinTable table, String root) {
    List<BuiltinTable> moreTables = new ArrayList<>(tables);
    List<String> moreRoots = new ArrayList<>(roots);
    moreTables.add(table);
    moreRoots.add(root);
    return new Library(moreTables, moreRoots);
  }

  String imageResource() {
    return BundledLisp.FOLDER + roots.get(roots.size() - 1) + ".image";
  }

  int builtinCount() {
    return tables.stream().mapToInt(BuiltinTable::size).sum();
  }

  /** Makes a built-in, numbering them through all the tables. */
  Primitive createBuiltin(Interpreter lisp, int number) {
    int rest = number;
    for (BuiltinTable table : tables) {
      if (rest < table.size()) {
        return table.create(lisp, rest);
      }
      rest -= table.size();
    }
    throw new IndexOutOfBoundsException(number);
  }
}
