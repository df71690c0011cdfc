/**
 * Compiles hot functions and loops to JVM classes. Start at {@link
 * dev.wick.lisp.jit.BytecodeCompiler}.
 *
 * <p>Lexical variables become JVM locals, and those that hold the results of arithmetic keep
 * fixnums unboxed. Each call goes through a small stub that checks the callee's definition, so
 * compiled code is never thrown away. The JVM inlines the stubs.
 *
 * <p>Generated code calls methods by name, which javac cannot check. Search this package's strings
 * before renaming or hiding a method of {@code value}, {@code eval} or {@code builtin.number}.
 *
 * <p>Invariant: compiled code does exactly what the tree does.
 */
@NullMarked
package dev.wick.lisp.jit;

import org.jspecify.annotations.NullMarked;
