package dev.fairdraw.tests.games;

import static dev.fairdraw.kit.Api.CLASSIC;
import static dev.fairdraw.kit.Api.OPERATOR;
import static dev.fairdraw.kit.Api.request;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fairdraw.core.Sha256;
import dev.fairdraw.json.internal.fields.Json;
import dev.fairdraw.kit.Api;
import dev.fairdraw.kit.Api.Reply;
import dev.fairdraw.kit.Service;
import dev.fairdraw.platform.Settings;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Bad input gets a problem that names its cause, and stores nothing. */
class BadInputTest {
  @AutoClose private final Service api = Service.On.EMBEDDED.start();

  private void assertNothingHappened() {
    assertThat(api.storedIds()).isEmpty();
    assertThat(api.secrets).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {'chambers': null}                  | chambers     | is missing
          {'chambers': 6.0}                   | chambers     | whole number
          {'chambers': 99999999999999999999}  | chambers     | from 2 to 50
          {'chambers': 4294967302}            | chambers     | from 2 to 50
          {'chambers': [6]}                   | chambers     | whole number
          {'bets': null}                      | bets         | at least one
          {'bets': 5}                         | bets         | must be a list
          {'bets': [1, -1]}                   | bets[1]      | 0 or more
          {'bets': [1, null]}                 | bets[1]      | whole number
          {'bets': ['1.69e+24']}              | bets[0]      | lost digits
          {'bets': ['1,000']}                 | bets[0]      | plain digits
          {'gameId': 7}                       | gameId       | in quotes
          {'gameId': 'a b'}                   | gameId       | letters, digits
          {'scheme': 'fair'}                  | scheme       | classic, joint or series
          {'revealWithin': 0}                 | revealWithin | from 1 to 31622400
          {'Chambers': 6}                     | Chambers     | not a field of a classic game
          {'playerHashes': []}                | playerHashes | not a field of a classic game
          {'open': false}                     | open         | not a field of a classic game
          {'closeWithin': 5}                  | closeWithin  | not a field of a classic game
          """)
  void aClassicRequest(String change, String field, String says) {
    assertInvalid(api.create(request(CLASSIC).setAll(request(change))), field, says);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {'playerHashes': null}                                             | playerHashes    | at least one
          {'player_hashes': []}                                              | player_hashes   | not a field of a joint game
          {'playerHashes': ['abc']}                                          | playerHashes[0] | 64 hex digits
          {'chambers': null}                                                 | draws           | is missing
          {'draws': []}                                                      | chambers        | only one
          {'chambers': null, 'draws': [6]}                                   | draws[0]        | must be an object
          {'chambers': null, 'draws': [{'type': 'dise'}]}                    | draws[0].type   | weighted, lottery, raffle, dice
          {'chambers': null, 'draws': [{'type': 'sample', 'Of': 5}]}         | draws[0].Of     | its fields are type, count, of
          {'chambers': null, 'draws': [{'type': 'integer', 'min': 2}]}       | draws[0].max    | is missing
          {'open': true, 'drawAt': 1766200060}                               | open            | no playerHashes
          {'open': true, 'playerHashes': null}                               | open            | needs drawAt
          {'open': 'yes'}                                                    | open            | true or false
          {'closeWithin': 0}                                                 | closeWithin     | at least 1
          {'closeWithin': 60, 'revealWithin': 60}                            | closeWithin     | before revealBy
          {'closeWithin': 99999999999999999999}                              | closeWithin     | before revealBy
          {'closeWithin': 5, 'drawIn': 60, 'playerHashes': null}             | closeWithin     | needs playerHashes
          {'drawIn': 9}                                                      | drawIn          | from 10 to 31622400
          {'drawIn': 31622401}                                               | drawIn          | from 10 to 31622400
          {'drawIn': 60, 'drawAt': 1766200060}                               | drawIn          | only one
          {'drawAt': 1766200009}                                             | drawAt          | 10 seconds to 366 days
          {'drawAt': 1797822401}                                             | drawAt          | 10 seconds to 366 days
          {'drawAt': 1766200060000}                                          | drawAt          | Unix seconds
          """)
  void aJointRequest(String change, String field, String says) {
    assertInvalid(api.create(Api.joint(1).setAll(request(change))), field, says);
  }

  private void assertInvalid(Reply reply, String field, String says) {
    assertThat(reply.expect(400, "invalid-field").text("field")).isEqualTo(field);
    assertThat(reply.text("detail")).startsWith(field).contains(says);
    assertNothingHappened();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ``                  | empty
          []                  | one JSON object
          {"chambers": 6      | cut short
          {'chambers': 6}     | double quotes
          {“chambers”: 6}     | double quotes
          {"a": 1,}           | line 1, column 9
          {} {}               | not one valid JSON value
          chambers=6&bets=1   | not one valid JSON value
          """)
  void aBodyThatIsNoObject(String body, String says) {
    for (String path : List.of("/games", "/verify", "/games/g/seeds", "/games/g/beacon")) {
      assertThat(api.post(path, OPERATOR, body).expect(400, "malformed-json").text("detail"))
          .contains(says);
    }
    assertNothingHappened();
  }

  @Test
  void aFieldGivenTwiceMustAgree() {
    assertInvalid(
        api.post("/games", OPERATOR, "{\"chambers\": 6, \"bets\": [1], \"chambers\": 7}"),
        "chambers",
        "given twice");
    assertInvalid(
        api.post("/games", OPERATOR, "{\"chambers\": 6, \"bets\": [1], \"terms\": \"\\ud800\"}"),
        "terms",
        "well-formed");
  }

  @Test
  void theOperatorKeyIsCheckedBeforeTheBody() {
    for (String authorization :
        List.of(
            "",
            "Bearer",
            "Bearer wrong",
            "Basic " + Api.OPERATOR_KEY,
            Api.OPERATOR_KEY,
            "Bearer " + Sha256.hex(Api.OPERATOR_KEY))) {
      Map<String, String> headers = Map.of("authorization", authorization);
      api.post("/games", headers, "x".repeat(Json.MAX_BYTES + 1)).expect(401, "unauthorized");
      api.call("GET", "/games/none/outcome", headers, new byte[0]).expect(401, "unauthorized");
    }
    assertNothingHappened();
    api.post(
            "/games",
            Map.of("authorization", "bearer  " + Api.OPERATOR_KEY + " "),
            request(CLASSIC))
        .expect(201);
  }

  @Test
  void operatorKeysCanBeSeveralOrNone() {
    api.settings.put(
        Settings.OPERATOR_KEY_HASHES,
        Sha256.hex("old") + ", " + Sha256.hex(Api.OPERATOR_KEY).toUpperCase(Locale.ROOT));
    api.redeploy();
    api.create(request(CLASSIC)).expect(201);
    api.post("/games", Map.of("authorization", "Bearer old"), request(CLASSIC)).expect(201);
    api.settings.put(Settings.OPERATOR_KEY_HASHES, "");
    api.redeploy();
    api.create(request(CLASSIC)).expect(401);
  }

  @Test
  void anIdThatNoGameHasIsNotFound() {
    for (String id : List.of("none", "a b", "x".repeat(5000), "<script>\n")) {
      for (Reply reply :
          List.of(
              api.record(id),
              api.get("/verify/" + id),
              api.outcome(id),
              api.reveal(id),
              api.sendSeed(id, 0),
              api.sendBeacon(id, "0".repeat(96)))) {
        reply.expect(404, "not-found");
      }
    }
    assertThat(api.log).noneMatch(line -> line.contains("script") || line.contains("xxx"));
  }
}
