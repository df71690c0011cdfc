package dev.wick.editor.display;

import dev.wick.lisp.value.Symbol;

/** One text followed by a string, whose positions carry on from the first's. */
record JoinedText(DisplayText first, StringText rest) implements DisplayText {
  @Override
  public int start() {
    return first.start();
  }

  @Override
  public int end() {
    return first.end() + rest.end();
  }

  @Override
  public int charAt(int position) {
    return position < first.end() ? first.charAt(position) : rest.charAt(position - first.end());
  }

  @Override
  public int lineStart(int position) {
    int inRest = position > first.end() ? rest.lineStart(position - first.end()) : 0;
    return inRest > 0 ? first.end() + inRest : first.lineStart(Math.min(position, first.end()));
  }

  @Override
  public int lineEnd(int position) {
    int end = position < first.end() ? first.lineEnd(position) : position;
    return end < first.end() ? end : first.end() + rest.lineEnd(end - first.end());
  }

  @Override
  public Object propertyAt(int position, Symbol name) {
    return position < first.end()
        ? first.propertyAt(position, name)
        : rest.propertyAt(position - first.end(), name);
  }

  @Override
  public int propertiesStart(int position) {
    return position < first.end()
        ? first.propertiesStart(position)
        : first.end() + rest.propertiesStart(position - first.end());
  }

  @Override
  public int propertiesEnd(int position) {
    return position < first.end()
        ? Math.min(first.propertiesEnd(position), first.end())
        : first.end() + Math.min(rest.propertiesEnd(position - first.end()), rest.end());
  }
}
