/** Games as they are kept: one item each, changed only by conditional writes. */
@NullMarked
package dev.fairdraw.platform.store;

import org.jspecify.annotations.NullMarked;
