/** The function that reads. Public only for the command line, and not a stable API. */
@NullMarked
package dev.fairdraw.verify;

import org.jspecify.annotations.NullMarked;
