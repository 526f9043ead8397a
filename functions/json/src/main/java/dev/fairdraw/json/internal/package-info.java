/**
 * The readers and writers. Public for the sake of Fairdraw's other modules, and not a stable API.
 */
@NullMarked
package dev.fairdraw.json.internal;

import org.jspecify.annotations.NullMarked;
