package dev.wick.lisp.image;

/**
 * The layout of an image.
 *
 * <p>It starts with three 32-bit counts and the three arrays of 32-bit numbers that they measure:
 * the offset of each symbol's record, the offset of each shared object, and a hash table from names
 * to symbol numbers plus one. Offsets count from the end of these arrays. Other integers are
 * variable-length. A value is a tag byte and what the tag calls for.
 */
final class Format {
  // The tags of values.
  static final int VOID = 0;
  static final int SYMBOL = 1;
  static final int SHARED = 2;
  static final int LIST = 3;
  static final int FIXNUM = 4;
  static final int BIGNUM = 5;
  static final int FLOAT = 6;
  static final int BYTES = 7;
  static final int STRING = 8;
  static final int VECTOR = 9;
  static final int RECORD = 10;
  static final int BOOL_VECTOR = 11;
  static final int CHAR_TABLE = 12;
  static final int HASH_TABLE = 13;
  static final int UNINTERNED = 14;
  static final int CLOSURE = 15;
  static final int BUILTIN = 16;
  static final int SPECIAL_FORM = 17;
  static final int OBARRAY = 18;

  // The flags in a symbol's record.
  static final int SPECIAL = 1;
  static final int CONSTANT = 2;
  static final int LOCAL_WHEN_SET = 4;

  private Format() {}

  /** Returns where the search for {@code name} starts in a table whose size is a power of two. */
  static int bucket(String name, int tableSize) {
    int hash = name.hashCode() * 0x9E3779B9;
    return (hash ^ (hash >>> 16)) & (tableSize - 1);
  }
}
