/** The JSON forms: rounds as people paste them, records and verdicts. */
@NullMarked
package dev.fairdraw.platform.json;

import org.jspecify.annotations.NullMarked;
