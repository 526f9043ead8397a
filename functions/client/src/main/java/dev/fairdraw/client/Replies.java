package dev.fairdraw.client;

import dev.fairdraw.core.Check;
import dev.fairdraw.core.InvalidFieldException;
import dev.fairdraw.core.Raffle;
import dev.fairdraw.core.Scheme;
import dev.fairdraw.core.SignedRound;
import dev.fairdraw.core.Slip;
import dev.fairdraw.core.Verdict;
import dev.fairdraw.core.tlog.BadLogException;
import dev.fairdraw.core.tlog.Checkpoint;
import dev.fairdraw.core.tlog.NoteKey;
import dev.fairdraw.json.UnreadableException;
import dev.fairdraw.json.internal.fields.Fields;
import dev.fairdraw.json.internal.fields.Shapes;
import dev.fairdraw.json.internal.reading.KeyText;
import dev.fairdraw.json.internal.reading.RegistrationJson;
import dev.fairdraw.json.internal.reading.RoundReader;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the service's replies. Unknown fields are ignored, since a later release may add some. */
final class Replies {
  private static final Fields.Shape<List<List<Long>>> RESULTS =
      Shapes.listOf(Shapes.listOf(Shapes::whole));
  private static final Fields.Shape<List<Fields>> OBJECTS =
      Shapes.listOf(Fields.nested(Fields.Names.EXACT));

  private Replies() {}

  static GameRecord record(Transport.Response reply, String gameId) {
    String json = reply.body();
    // A site could answer with some other game that verifies perfectly well.
    if (!(RoundReader.readReply(json) instanceof SignedRound round)
        || !round.receipt().header().gameId().equals(gameId)) {
      throw otherGame(gameId);
    }
    return new GameRecord(
        json, round, Fields.parse(json, Fields.Names.EXACT), reply.status() == 201);
  }

  static PlaysReply plays(String json, String gameId, PlaysRequest request) {
    Fields reply = about(json, gameId);
    var slip =
        new Slip(
            request.clientSeed(),
            reply.required("playCount", Shapes::whole),
            reply.required("head", Shapes::text),
            reply.required("slip", Shapes::text));
    return new PlaysReply(
        gameId,
        reply.required("results", RESULTS),
        slip,
        reply.required("revealBy", Shapes::whole));
  }

  static Outcome outcome(String json, String gameId) {
    Fields reply = about(json, gameId);
    return new Outcome(
        gameId,
        reply.optional("bulletIndex", Shapes::whole),
        reply.optional("results", RESULTS),
        reply.required("revealBy", Shapes::whole),
        Duration.ofSeconds(reply.required("secretFor", Shapes::whole)),
        prizes(reply));
  }

  private static Raffle.@Nullable Prizes prizes(Fields reply) {
    Fields.Shape<List<String>> names = Shapes.listOf(Shapes::text);
    return reply.has("winners")
        ? new Raffle.Prizes(reply.required("winners", names), reply.required("spares", names))
        : null;
  }

  static Verdict verdict(Fields reply) {
    return new Verdict(
        reply.required("verdict", oneOf(Verdict.Kind.values())),
        reply.required("trusted", Shapes::bool),
        reply.required("scheme", oneOf(Scheme.values())),
        reply.optional("gameId", Shapes::text),
        reply.optional("keyId", Shapes::text),
        reply.optional("bulletIndex", Shapes::whole),
        reply.optional("results", RESULTS),
        reply.required("summary", Shapes::text),
        reply.required("checks", OBJECTS).stream()
            .map(
                check ->
                    new Check(
                        check.required("name", Shapes::text),
                        check.required("result", oneOf(Check.Result.values())),
                        check.required("detail", Shapes::text)))
            .toList(),
        prizes(reply),
        reply.optional("registration", Fields.nested(Fields.Names.EXACT, Replies::registered)));
  }

  private static Verdict.Registered registered(Fields found) {
    return new Verdict.Registered(
        found.optional("organiser", Shapes::text),
        found.required("register", RegistrationJson.REGISTER),
        found.required("index", Shapes::whole),
        found.required("witnesses", OBJECTS).stream()
            .map(
                each ->
                    new Checkpoint.Cosignature(
                        each.required("key", RegistrationJson.WITNESS),
                        each.required("time", Shapes::whole)))
            .toList());
  }

  static List<NoteKey> witnesses(String json) {
    return Fields.parse(json, Fields.Names.EXACT)
        .optional("witnesses", Shapes.listOf(RegistrationJson.WITNESS), List.of());
  }

  static List<NoteKey> registers(String json) {
    return Fields.parse(json, Fields.Names.EXACT).required("registers", OBJECTS).stream()
        .map(each -> each.required("key", RegistrationJson.REGISTER))
        .toList();
  }

  static Checkpoint checkpoint(String note, NoteKey register) {
    Checkpoint checkpoint;
    try {
      checkpoint = Checkpoint.parse(note);
    } catch (BadLogException malformed) {
      throw new UnreadableException(
          UnreadableException.Code.MALFORMED_JSON, "It is no checkpoint.");
    }
    if (!checkpoint.isSignedBy(register)) {
      throw new InvalidFieldException("checkpoint", "is not signed by the register's key");
    }
    return checkpoint;
  }

  static GamesPage games(String json) {
    Fields page = Fields.parse(json, Fields.Names.EXACT);
    return new GamesPage(
        page.required("games", OBJECTS).stream()
            .map(
                game ->
                    new GamesPage.Entry(
                        game.required("gameId", Shapes::text),
                        game.ifShaped("scheme", oneOf(Scheme.values())),
                        game.optional("revealBy", Shapes::whole)))
            .toList(),
        page.optional("cursor", Shapes::text));
  }

  static List<HouseKey> keys(String json) {
    return Fields.parse(json, Fields.Names.EXACT).required("keys", OBJECTS).stream()
        .map(
            key ->
                new HouseKey(
                    key.required("publicKey", KeyText::key),
                    key.optional("status", Shapes::text, "").equals("retired")))
        .toList();
  }

  static Fields about(String json, String gameId) {
    Fields reply = Fields.parse(json, Fields.Names.EXACT);
    if (!reply.required("gameId", Shapes::text).equals(gameId)) {
      throw otherGame(gameId);
    }
    return reply;
  }

  private static UnreadableException otherGame(String gameId) {
    return new UnreadableException(
        UnreadableException.Code.INVALID_FIELD,
        "gameId",
        "It is a game other than " + gameId + ". Do not trust it.");
  }

  private static <E extends Enum<E>> Fields.Shape<E> oneOf(E[] values) {
    return (field, value) ->
        Stream.of(values)
            .filter(each -> each.toString().equals(Shapes.text(field, value)))
            .findFirst()
            .orElseThrow(
                () -> new InvalidFieldException(field, "has a value that needs a newer client"));
  }
}
