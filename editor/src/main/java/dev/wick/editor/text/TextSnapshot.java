package dev.wick.editor.text;

/** Characters that never change. A snapshot may be handed to another thread. */
public final class TextSnapshot extends ReadableText {
  TextSnapshot(Node root) {
    super(root);
  }

  @Override
  public TextSnapshot snapshot() {
    return new TextSnapshot(root);
  }
}
