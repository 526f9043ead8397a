/** Each scheme's form, read and written. */
@NullMarked
package dev.fairdraw.json.internal.reading;

import org.jspecify.annotations.NullMarked;
