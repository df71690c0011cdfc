package dev.wick.editor.file;

import dev.wick.editor.coding.Encoder;
import dev.wick.lisp.annotation.Builtin;
import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.value.LispString;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.zip.GZIPOutputStream;

/** Packs text in the gzip format. {@link GzipInput} is the way back. */
final class CompressionBuiltins {
  private CompressionBuiltins() {}

  @Builtin(
      name = "compression--pack",
      doc =
          """
          Return the gzip data for SOURCE in CODING, which is meant for FILE.
          Non-nil LATER says that it follows other text, and so needs no byte-order mark.""")
  static LispString pack(
      Interpreter lisp, Source source, FileName file, Coding coding, boolean later) {
    source.requireEncodable(coding);
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (Progress progress = new Progress(lisp, "Compressing", file);
        OutputStream gzip = quittableGzip(lisp, packed)) {
      OutputStream out = progress.watching(gzip, source.text().byteLength());
      if (later) {
        Encoder.append(source.text(), coding.system(), out);
      } else {
        Encoder.write(source.text(), coding.system(), out);
      }
    } catch (IOException failure) {
      throw file.error("Compressing", failure);
    }
    return LispString.unibyte(packed.toByteArray());
  }

  private static OutputStream quittableGzip(Interpreter lisp, OutputStream out) throws IOException {
    return new GZIPOutputStream(out) {
      @Override
      public synchronized void write(byte[] bytes, int from, int count) throws IOException {
        lisp.checkQuit();
        super.write(bytes, from, count);
      }
    };
  }
}
