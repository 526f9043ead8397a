/** What both functions stand on. Public for the sake of the other modules, and not a stable API. */
@NullMarked
package dev.fairdraw.platform;

import org.jspecify.annotations.NullMarked;
