package dev.fairdraw.commit;

import dev.fairdraw.core.Play;
import dev.fairdraw.json.internal.reading.PlaysRequestJson;
import java.util.List;

/** Plays to be taken all or none, within every limit. {@code nonce} is the first one's. */
record PlaysRequest(long nonce, String clientSeed, List<Play> plays) {
  static PlaysRequest read(String body) {
    return PlaysRequestJson.read(body, PlaysRequest::new);
  }
}
