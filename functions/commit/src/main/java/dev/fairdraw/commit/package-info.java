/** The function that writes. Public only for the command line, and not a stable API. */
@NullMarked
package dev.fairdraw.commit;

import org.jspecify.annotations.NullMarked;
