package dev.wick.lisp.value;

import org.jspecify.annotations.Nullable;

/** How a hash table compares and hashes its keys. */
public interface HashTest {
  /** Returns the test's name in Lisp. */
  String lispName();

  boolean same(Object first, Object second);

  int hash(Object key);

  /** The tests that need no definition. */
  enum Standard implements HashTest {
    EQ("eq"),
    EQL("eql"),
    EQUAL("equal");

    private final String lispName;

    Standard(String lispName) {
      this.lispName = lispName;
    }

    /** Returns the test that Lisp calls {@code name}, or null if it is not one of these. */
    public static @Nullable HashTest named(String name) {
      for (Standard test : values()) {
        if (test.lispName.equals(name)) {
          return test;
        }
      }
      return null;
    }

    @Override
    public String lispName() {
      return lispName;
    }

    @Override
    public boolean same(Object first, Object second) {
      if (this == EQUAL) {
        return Equality.equal(first, second);
      }
      return this == EQL ? Equality.eql(first, second) : Equality.eq(first, second);
    }

    @Override
    public int hash(Object key) {
      return this == EQUAL ? Equality.equalHash(key) : Equality.eqlHash(key);
    }
  }
}
