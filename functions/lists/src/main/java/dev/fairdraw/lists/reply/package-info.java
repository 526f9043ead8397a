/** A list as {@code POST /lists} gives it. */
@NullMarked
package dev.fairdraw.lists.reply;

import org.jspecify.annotations.NullMarked;
