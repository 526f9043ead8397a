package dev.fairdraw.commit;

import dev.fairdraw.platform.store.Game;

/**
 * A game after a request.
 *
 * @param made whether this request made the change, rather than finding it made
 */
record Change(Game game, boolean made) {}
