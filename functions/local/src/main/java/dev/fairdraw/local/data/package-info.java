/** The embedded store and keys, in a data folder. */
@NullMarked
package dev.fairdraw.local.data;

import org.jspecify.annotations.NullMarked;
