/** Checking a file of any number of rounds, in bounded memory. Not a stable API. */
@NullMarked
package dev.fairdraw.cli.audit;

import org.jspecify.annotations.NullMarked;
