/** What a name looks like: its invisible characters, and its look-alikes. */
@NullMarked
package dev.fairdraw.lists.names;

import org.jspecify.annotations.NullMarked;
