package dev.fairdraw.platform.store;

import static java.util.Objects.requireNonNull;

import dev.fairdraw.core.Limits;
import dev.fairdraw.core.Play;
import dev.fairdraw.core.Secret;
import dev.fairdraw.core.Series;
import dev.fairdraw.core.SeriesReceipt;
import dev.fairdraw.core.SeriesReveal;
import dev.fairdraw.core.SeriesRound;
import dev.fairdraw.core.SeriesSize;
import dev.fairdraw.core.SignedRound;
import dev.fairdraw.core.Slip;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A series on record.
 *
 * @param closesAt from when no new play is taken; nothing signs it
 * @param progress null until the first play
 */
public record SeriesGame(
    SeriesReceipt receipt,
    String requestHash,
    State state,
    long closesAt,
    @Nullable SeriesProgress progress)
    implements Game {
  public SeriesGame {
    // A play after revealBy could be made by someone who has forced the reveal.
    Limits.range("closesAt", closesAt, 0, receipt.header().revealBy() - 1);
    if (state instanceof Open) {
      throw new IllegalArgumentException("A series is never open");
    }
  }

  static SeriesGame of(Item item, SeriesReceipt receipt) {
    return new SeriesGame(
        receipt,
        item.requestHash(),
        item.state(Series.SERVER_SEED_BYTES),
        requireNonNull(item.unsigned("closesAt")),
        SeriesProgress.read(requireNonNull(item.progress())));
  }

  public @Nullable Slip slip() {
    return progress == null ? null : progress.slip();
  }

  public SeriesSize size() {
    return progress == null ? SeriesSize.of(List.of()) : progress.size();
  }

  /** After more plays, and once any part that is due has been stored. */
  public SeriesGame then(Slip next, List<Play> plays) {
    return new SeriesGame(
        receipt,
        requestHash,
        state,
        closesAt,
        progress == null ? SeriesProgress.first(next, plays) : progress.then(next, plays));
  }

  /** Keeps only the server seed: the slip key ends here. */
  @Override
  public int secretBytes() {
    return Series.SECRET_BYTES;
  }

  @Override
  public SeriesGame endedWith(Secret secret) {
    return new SeriesGame(
        receipt, requestHash, new Ended(Series.serverSeed(secret)), closesAt, progress);
  }

  @Override
  public SignedRound publicRound() {
    String serverSeed =
        state instanceof Ended ended ? HexFormat.of().formatHex(ended.secret().expose()) : null;
    return new SeriesRound(receipt, slip(), new SeriesReveal(serverSeed, null, null));
  }

  @Override
  public SignedRound wholeRound(Parts parts) {
    if (!(state instanceof Ended ended)) {
      return publicRound();
    }
    List<Play> plays =
        progress == null
            ? List.of()
            : parts
                .read(id(), progress.parts(), progress.tailFrom(), progress::after)
                .orElseThrow(() -> Item.damaged(id()));
    return Series.reveal(receipt, ended.secret(), slip(), plays);
  }

  @Override
  public Map<String, Object> unsignedFields() {
    return Map.of("closesAt", closesAt);
  }

  @Override
  public Due due() {
    return new Due(Due.Lane.PROMISED, receipt.header().revealBy(), id());
  }

  @Override
  public long format() {
    return Item.WITH_PROGRESS;
  }

  @Override
  public Item toItem() {
    return Item.of(this, unsignedFields(), Map.of(), null, SeriesProgress.write(progress));
  }

  @Override
  public String toString() {
    return "SeriesGame[" + id() + ", " + status() + "]";
  }
}
