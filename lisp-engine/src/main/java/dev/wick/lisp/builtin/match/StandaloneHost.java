package dev.wick.lisp.builtin.match;

import dev.wick.lisp.regex.Classifier;
import dev.wick.lisp.regex.StandardSyntax;
import dev.wick.lisp.value.Errors;
import dev.wick.lisp.value.LispError;
import dev.wick.lisp.value.LispString;
import dev.wick.lisp.value.Positional;
import org.jspecify.annotations.Nullable;

/** The host of an engine that runs by itself: standard syntax, and no buffers. */
final class StandaloneHost implements MatchHost {
  @Override
  public Classifier classifierFor(LispString string) {
    return StandardSyntax.INSTANCE;
  }

  @Override
  public LispString bufferText(int from, int to) {
    throw noBuffers();
  }

  @Override
  public void requireAccessible(int from, int to) {
    throw noBuffers();
  }

  @Override
  public void replaceBufferText(int from, int to, LispString replacement) {
    throw noBuffers();
  }

  @Override
  public boolean isBuffer(Object value) {
    return false;
  }

  @Override
  public Object marker(Object buffer, int position) {
    throw noBuffers();
  }

  @Override
  public @Nullable Object bufferOf(Positional marker) {
    return null;
  }

  @Override
  public void release(Positional marker) {
    throw noBuffers();
  }

  private static LispError noBuffers() {
    return Errors.error("There is no current buffer; pass the string that was matched");
  }
}
