/** Cuts a file of any form that people bring into the texts of its rounds. */
@NullMarked
package dev.fairdraw.cli.sources;

import org.jspecify.annotations.NullMarked;
