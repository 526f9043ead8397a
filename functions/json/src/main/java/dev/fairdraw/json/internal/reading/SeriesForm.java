package dev.fairdraw.json.internal.reading;

import static java.util.Objects.requireNonNullElse;

import dev.fairdraw.core.BareBet;
import dev.fairdraw.core.CrashGame;
import dev.fairdraw.core.InvalidFieldException;
import dev.fairdraw.core.Play;
import dev.fairdraw.core.Receipt;
import dev.fairdraw.core.Round;
import dev.fairdraw.core.SeriesReceipt;
import dev.fairdraw.core.SeriesReveal;
import dev.fairdraw.core.SeriesRound;
import dev.fairdraw.core.SignedRound;
import dev.fairdraw.core.Slip;
import dev.fairdraw.core.VerifyingKey;
import dev.fairdraw.json.internal.fields.Fields;
import dev.fairdraw.json.internal.fields.Json;
import dev.fairdraw.json.internal.fields.JsonValue;
import dev.fairdraw.json.internal.fields.Shapes;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The fields of a series, signed or as one bare bet. */
final class SeriesForm implements Form {
  static final Fields.Shape<List<List<Long>>> SHOWN =
      Shapes.listOf(
          (field, value) ->
              value == JsonValue.Literal.NULL
                  ? List.of()
                  : Shapes.listOf(Shapes.RESULT).read(field, value));

  @Override
  public Round read(Fields round) {
    return read(
        round,
        () -> round.optional("plays", PlayJson.plays(Fields.Names.AS_PASTED)),
        () -> round.optional("results", Shapes.listOf(Shapes.listOf(Shapes.RESULT))));
  }

  /** With its two long lists from elsewhere. */
  static Round read(
      Fields round,
      Supplier<@Nullable List<Play>> itsPlays,
      Supplier<@Nullable List<List<Long>>> itsResults) {
    VerifyingKey key = round.required("publicKey", KeyText::key);
    var receipt =
        new SeriesReceipt(
            HeaderJson.read(round),
            key,
            round.required("serverSeedHash", Shapes::hex),
            round.required("slipKey", Shapes::hex),
            round.required("signature", KeyText.signatureBy(key)));
    List<Play> plays = itsPlays.get();
    var reveal =
        new SeriesReveal(
            round.optional("serverSeed", Shapes::hex),
            plays,
            itsResults.get(),
            round.ifShaped("bulletIndex", Shapes::whole),
            requireNonNullElse(note(round, "shown", SHOWN), List.of()),
            note(round, "chosenSeed", Shapes::text));
    long playCount = round.optional("playCount", Shapes::whole, plays == null ? 0L : plays.size());
    return new SeriesRound(
        receipt,
        round.optional("keyId", Shapes::hex),
        round.optional("alpha", AlphaReader::statement),
        slip(round, playCount, key),
        reveal);
  }

  /** What a player noted on their receipt. */
  private static <T> @Nullable T note(Fields round, String name, Fields.Shape<T> shape) {
    try {
      return round.optional(name, shape);
    } catch (InvalidFieldException mattersOnlyInASavedReceipt) {
      return null;
    }
  }

  // The house's key stands in for the slip key here: only their curve matters to a signature's
  // form.
  private static @Nullable Slip slip(Fields round, long playCount, VerifyingKey key) {
    if (playCount != 0) {
      return new Slip(
          round.required("clientSeed", Shapes::text),
          playCount,
          round.optional("head", Shapes::hex),
          round.required("slip", KeyText.signatureBy(key)));
    }
    for (String name : List.of("clientSeed", "head", "slip")) {
      if (round.has(name)) {
        throw new InvalidFieldException(name, "must be absent from a series with no plays");
      }
    }
    return null;
  }

  @Override
  public void checkAsSavedReceipt(Fields receipt) {
    receipt.optional("shown", SHOWN);
    receipt.optional("chosenSeed", Shapes::text);
  }

  @Override
  public Map<String, Object> committed(Receipt receipt) {
    var series = (SeriesReceipt) receipt;
    return Json.object("serverSeedHash", series.serverSeedHash(), "slipKey", series.slipKey());
  }

  @Override
  public Map<String, Object> stated(Round round) {
    if (!(round instanceof SignedRound signed)) {
      return round instanceof CrashGame crash
          ? CrashForm.write(crash)
          : BareBetForm.write((BareBet) round);
    }
    var series = (SeriesRound) signed;
    Map<String, Object> json =
        Json.object("alpha", series.alpha(), "playCount", series.playCount());
    Slip slip = series.slip();
    if (slip != null) {
      json.putAll(
          Json.object(
              "clientSeed", slip.clientSeed(), "head", slip.head(), "slip", slip.signature()));
    }
    SeriesReveal reveal = series.reveal();
    List<Play> plays = reveal.plays();
    json.putAll(
        Json.object(
            "serverSeed",
            reveal.serverSeed(),
            "plays",
            plays == null ? null : PlayJson.write(plays),
            "results",
            reveal.results(),
            "bulletIndex",
            reveal.bulletIndex(),
            "shown",
            reveal.shown().isEmpty() ? null : reveal.shown(),
            "chosenSeed",
            reveal.chosenSeed()));
    return json;
  }
}
