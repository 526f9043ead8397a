/** A game server that uses the core library alone. */
@NullMarked
package dev.fairdraw.example;

import org.jspecify.annotations.NullMarked;
