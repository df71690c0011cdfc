/**
 * Holds the compiled classes of every module to the design. The rules are in {@link Rules}.
 *
 * <p>The packages under {@code broken} break each rule on purpose, to show that it can fail.
 */
@NullMarked
package dev.wick.architecture;

import org.jspecify.annotations.NullMarked;
