/** The command line. */
@NullMarked
package dev.fairdraw.cli;

import org.jspecify.annotations.NullMarked;
