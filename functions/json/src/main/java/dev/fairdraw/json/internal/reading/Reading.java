package dev.fairdraw.json.internal.reading;

import dev.fairdraw.core.Round;
import java.util.List;

/**
 * A round, and what its reader passed over.
 *
 * @param unchecked the names of values that look like a result and are not checked, in the input's
 *     order: at most 10, each of at most 64 printable characters
 */
public record Reading(Round round, List<String> unchecked) {}
