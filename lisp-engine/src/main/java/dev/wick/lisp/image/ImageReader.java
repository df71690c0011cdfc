package dev.wick.lisp.image;

import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.eval.Primitive;
import dev.wick.lisp.value.Obarray;
import dev.wick.lisp.value.Symbol;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the symbols and shared objects of an image for one interpreter, decoding each once. */
final class ImageReader implements Obarray.Reserve {
  private static final int SYMBOL_TABLE = 3;

  private final Interpreter lisp;
  private final Library library;
  private final byte[] image;
  private final @Nullable Symbol[] symbols;
  private final @Nullable Object[] shared;
  private final int bucketCount;
  private final int dataStart;

  ImageReader(Interpreter lisp, Library library, byte[] image) {
    this.lisp = lisp;
    this.library = library;
    this.image = image;
    symbols = new Symbol[word(0)];
    shared = new Object[word(1)];
    bucketCount = word(2);
    dataStart = (SYMBOL_TABLE + symbols.length + shared.length + bucketCount) * Integer.BYTES;
  }

  Interpreter lisp() {
    return lisp;
  }

  Primitive builtin(int number) {
    return library.createBuiltin(lisp, number);
  }

  @Override
  public boolean contains(String name) {
    return find(name) != null;
  }

  @Override
  public List<String> names() {
    List<String> names = new ArrayList<>(symbols.length);
    for (int number = 0; number < symbols.length; number++) {
      names.add(record(number).text());
    }
    return names;
  }

  @Override
  public void revive(Symbol symbol) {
    Decoder record = find(symbol.name());
    if (record != null) {
      record.fill(symbol);
    }
  }

  /** Returns a decoder just past the name in the record of {@code name}, or null. */
  private @Nullable Decoder find(String name) {
    int table = SYMBOL_TABLE + symbols.length + shared.length;
    int bucket = Format.bucket(name, bucketCount);
    for (int entry = word(table + bucket); entry != 0; entry = word(table + bucket)) {
      Decoder record = record(entry - 1);
      if (record.text().equals(name)) {
        return record;
      }
      bucket = (bucket + 1) % bucketCount;
    }
    return null;
  }

  Symbol symbol(int number) {
    Symbol symbol = symbols[number];
    if (symbol == null) {
      symbol = lisp.intern(record(number).text());
      symbols[number] = symbol;
    }
    return symbol;
  }

  Object shared(int number) {
    Object known = shared[number];
    return known != null ? known : decoderAt(SYMBOL_TABLE + symbols.length + number).shared(number);
  }

  /** Notes a shared object as soon as it exists, since its parts may refer back to it. */
  void remember(int number, Object value) {
    shared[number] = value;
  }

  private Decoder record(int symbolNumber) {
    return decoderAt(SYMBOL_TABLE + symbolNumber);
  }

  private Decoder decoderAt(int tableEntry) {
    return new Decoder(this, image, dataStart + word(tableEntry));
  }

  private int word(int index) {
    int at = index * Integer.BYTES;
    return image[at] << 24
        | (image[at + 1] & 0xFF) << 16
        | (image[at + 2] & 0xFF) << 8
        | (image[at + 3] & 0xFF);
  }
}
