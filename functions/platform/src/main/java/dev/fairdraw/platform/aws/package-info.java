/** The AWS clients, and what both functions do with them at start-up. */
@NullMarked
package dev.fairdraw.platform.aws;

import org.jspecify.annotations.NullMarked;
