package dev.fairdraw.lists.entrants;

import java.util.List;

/**
 * A list that has yet to be read, and how to read it.
 *
 * @param excluded lists of people to leave out, or raffles' rounds whose winners to leave out
 */
@SuppressWarnings("ArrayRecordComponent")
public record ListFile(byte[] bytes, Choices choices, List<byte[]> excluded) {
  public EntrantList read() {
    return EntrantList.read(bytes, choices, excluded);
  }
}
