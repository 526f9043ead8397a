/** An organiser's file, read as a list of entrants. Not a stable API. */
@NullMarked
package dev.fairdraw.lists;

import org.jspecify.annotations.NullMarked;
