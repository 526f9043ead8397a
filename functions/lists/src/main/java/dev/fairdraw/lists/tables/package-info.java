/** Text as spreadsheets save it: its encoding, its separator and its rows. */
@NullMarked
package dev.fairdraw.lists.tables;

import org.jspecify.annotations.NullMarked;
