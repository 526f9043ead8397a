/** What the raffle command needs beside its list: the draw's time, and the organiser's files. */
@NullMarked
package dev.fairdraw.cli.raffle;

import org.jspecify.annotations.NullMarked;
