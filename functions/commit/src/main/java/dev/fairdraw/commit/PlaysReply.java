package dev.fairdraw.commit;

import dev.fairdraw.core.Header;
import dev.fairdraw.core.Slip;
import dev.fairdraw.json.internal.reading.PlaysReplyJson;
import java.util.List;
import java.util.Map;

/** The results of plays that are on record, and the slip that covers them. */
record PlaysReply(Header header, List<List<Long>> results, Slip slip) {
  Map<String, Object> json() {
    return PlaysReplyJson.write(header.gameId(), results, slip, header.revealBy());
  }
}
