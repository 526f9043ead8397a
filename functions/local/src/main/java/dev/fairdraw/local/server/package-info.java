/** What {@code fairdraw serve} puts in front of the functions: HTTP, a gateway and the table. */
@NullMarked
package dev.fairdraw.local.server;

import org.jspecify.annotations.NullMarked;
