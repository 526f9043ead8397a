/** Text as spreadsheets save it: its encoding, its separator and its rows. */
@NullMarked
package dev.fairdraw.cli.tables;

import org.jspecify.annotations.NullMarked;
