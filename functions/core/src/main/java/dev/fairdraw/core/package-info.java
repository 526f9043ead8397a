/**
 * The Fairdraw protocol. {@link dev.fairdraw.core.Classic}, {@link dev.fairdraw.core.Joint} and
 * {@link dev.fairdraw.core.Series} create and reveal games, and {@link dev.fairdraw.core.Verifier}
 * checks them. Every type refuses values outside the protocol's limits with an {@link
 * dev.fairdraw.core.InvalidFieldException}.
 */
@NullMarked
package dev.fairdraw.core;

import org.jspecify.annotations.NullMarked;
