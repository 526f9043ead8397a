/** A small game server for dice and mines, on the client. {@code Casino} has its five duties. */
@NullMarked
package dev.fairdraw.example;

import org.jspecify.annotations.NullMarked;
