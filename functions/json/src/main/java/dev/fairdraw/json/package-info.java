/** Rounds and verdicts to and from JSON. This package is a stable API; those under it are not. */
@NullMarked
package dev.fairdraw.json;

import org.jspecify.annotations.NullMarked;
