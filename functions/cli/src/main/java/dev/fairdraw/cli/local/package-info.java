/** What stands in for AWS on one machine: the store, the keys and the gateway. Not a stable API. */
@NullMarked
package dev.fairdraw.cli.local;

import org.jspecify.annotations.NullMarked;
