/** JSON, text and the shapes of values. It knows nothing of rounds. */
@NullMarked
package dev.fairdraw.json.internal.fields;

import org.jspecify.annotations.NullMarked;
