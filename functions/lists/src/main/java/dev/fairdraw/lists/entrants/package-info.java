/** Reads an organiser's list of entrants. Where a file can be read in two ways, it is refused. */
@NullMarked
package dev.fairdraw.lists.entrants;

import org.jspecify.annotations.NullMarked;
