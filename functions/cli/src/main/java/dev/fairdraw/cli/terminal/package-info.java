/** Output for people. */
@NullMarked
package dev.fairdraw.cli.terminal;

import org.jspecify.annotations.NullMarked;
