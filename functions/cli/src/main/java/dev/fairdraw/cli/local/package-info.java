/** The embedded store and keys, in a data folder. */
@NullMarked
package dev.fairdraw.cli.local;

import org.jspecify.annotations.NullMarked;
