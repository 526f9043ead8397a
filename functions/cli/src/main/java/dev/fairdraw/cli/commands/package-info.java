/** One class for each command: its options, and what it wires together. */
@NullMarked
package dev.fairdraw.cli.commands;

import org.jspecify.annotations.NullMarked;
