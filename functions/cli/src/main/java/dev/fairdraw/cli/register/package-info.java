/** Reads a site's registers: one draw's rivals, or an audit of them all. */
@NullMarked
package dev.fairdraw.cli.register;

import org.jspecify.annotations.NullMarked;
