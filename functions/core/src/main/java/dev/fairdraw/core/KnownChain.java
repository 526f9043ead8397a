package dev.fairdraw.core;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A chain of crash games whose end and salt its site published before the first of them.
 *
 * @param before the number of the game whose hash would be the end
 */
record KnownChain(
    Site site, long first, long last, long before, ChainWalk.Step step, String salt, String end) {
  static final List<KnownChain> ALL =
      List.of(
          new KnownChain(
              Site.STAKE,
              1,
              10_000_000,
              0,
              ChainWalk.Step.TEXT,
              "0000000000000000001b34dc6a1e86083f95500b096231436e9b25cbdd0075c4",
              "78a9757d3be42b74a3f70239078ad9317125fe9ee630d5bdada46de963e56752"),
          new KnownChain(
              Site.BUSTABIT,
              1,
              10_000_000,
              0,
              ChainWalk.Step.TEXT,
              "0000000000000000004d6ec16dafe9d8370958664c1dc422f452892264c59526",
              "86728f5fc3bd99db94d3cdaf105d67788194e9701bf95d049ad0e1ee3d004277"),
          new KnownChain(
              Site.BUSTABIT,
              12_279_451,
              Limits.MAX,
              10_000_000,
              ChainWalk.Step.RAW,
              "00000000000000000001e08b7fd44f95e3e950ac65650a8031a6d5e1750e34be",
              "567a98370fb7545137ddb53687723cf0b8a1f5e93b1f76f4a1da29416930fa59"));

  /**
   * The one that fits a game, and that it states nothing against. Stake has only one, so needs no
   * number.
   */
  static Optional<KnownChain> of(
      Site site, String game, @Nullable Long number, @Nullable String salt, @Nullable String end) {
    for (KnownChain chain : ALL) {
      if (chain.site == site
          && game.equals("crash")
          && (number == null ? site == Site.STAKE : number >= chain.first && number <= chain.last)
          && (salt == null || salt.equals(chain.salt))
          && (end == null || end.equals(chain.end))) {
        return Optional.of(chain);
      }
    }
    return Optional.empty();
  }
}
