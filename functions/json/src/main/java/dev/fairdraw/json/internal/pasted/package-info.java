/** Finds the round in a dialog, a log or a wrapper, and names the usual mistakes. */
@NullMarked
package dev.fairdraw.json.internal.pasted;

import org.jspecify.annotations.NullMarked;
