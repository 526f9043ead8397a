/** The game server's client of the API. This package is a stable API. */
@NullMarked
package dev.fairdraw.client;

import org.jspecify.annotations.NullMarked;
