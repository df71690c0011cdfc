/** Tests {@code bin/wick} by running it as a shell would. Start at {@link Launch}. */
@NullMarked
package dev.wick.launcher;

import org.jspecify.annotations.NullMarked;
