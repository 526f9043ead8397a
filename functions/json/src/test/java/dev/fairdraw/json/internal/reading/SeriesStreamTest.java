package dev.fairdraw.json.internal.reading;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fairdraw.core.CasinoDraw;
import dev.fairdraw.core.Header;
import dev.fairdraw.core.Play;
import dev.fairdraw.core.Secret;
import dev.fairdraw.core.Series;
import dev.fairdraw.core.SeriesReceipt;
import dev.fairdraw.core.SeriesSecret;
import dev.fairdraw.core.Sha256;
import dev.fairdraw.core.Slip;
import dev.fairdraw.core.TestSigner;
import dev.fairdraw.json.FairdrawJson;
import dev.fairdraw.json.internal.pasted.Pasted;
import dev.fairdraw.kit.Effort;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Whatever the fast reader takes, the lenient one reads as the very same. */
class SeriesStreamTest {
  private static final Secret SECRET =
      Secret.of(HexFormat.of().parseHex(Sha256.hex("a") + Sha256.hex("b")));
  private static final SeriesReceipt RECEIPT =
      Series.commit(new Header("s", 1, 2, "Dice", List.of()), SECRET, new TestSigner("house"));
  private static final Pattern TOKEN = Pattern.compile("\"(?:[^\"\\\\]|\\\\.)*+\"|\\d+|.");
  private static final List<String> ODD =
      List.of(
          "",
          "null",
          "0",
          "-0",
          "-1",
          "2",
          "1.0",
          "1e0",
          "9007199254740992",
          "\"1\"",
          "\"\"",
          "[]",
          "[[1]]",
          "{}",
          ",",
          "]",
          "} ",
          "}{}",
          "\"wheel\"",
          "\"Dice\"",
          "\"joint\"",
          "\"plays\"",
          "\"Plays\"",
          "\"results\"",
          "\"version\"",
          "\"scheme\"",
          "\"wager\"",
          "\"count\"",
          "\"a\\nb\"",
          "\"\0\"",
          ",\"version\":2,",
          ",\"results\":[],",
          ",\"Multiplier\":2,",
          ",\"wager\":\"x\",",
          ",\"status\":\"revealed\",\"closesAt\":1,\"verifyUrl\":\"u\",");

  private final Random random = new Random(1);

  private <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private String written() {
    List<CasinoDraw.Kind> kinds =
        Stream.of(CasinoDraw.Kind.values()).filter(kind -> kind != CasinoDraw.Kind.WHEEL).toList();
    List<Play> plays =
        Stream.generate(
                () ->
                    new Play(
                        new CasinoDraw(any(kinds), 1 + random.nextInt(3)),
                        any(List.of("", "5 on red", "5 € \"all in\" \\"))))
            .limit(1 + random.nextInt(6))
            .toList();
    Slip slip = new SeriesSecret(RECEIPT, SECRET).extend(null, "otter", plays);
    return FairdrawJson.write(Series.reveal(RECEIPT, SECRET, slip, plays));
  }

  // A leading space keeps a text from the fast reader.
  private static Reading lenient(String text) {
    return Pasted.reading(" " + text);
  }

  @Test
  void itTakesWhatTheServiceWrites() {
    for (int tries = 0; tries < 50; tries++) {
      String text = written();
      assertThat(RoundReader.streamed(text)).contains(lenient(text));
      assertThat(RoundReader.streamed(" " + text)).isEmpty();
    }
  }

  @Test
  void andNothingThatWouldBeReadOtherwise() {
    int taken = 0;
    for (int tries = 0; tries < Effort.of(2, 12); tries++) {
      String text = written();
      for (MatchResult token : TOKEN.matcher(text).results().toList()) {
        for (String odd : ODD) {
          String changed = text.substring(0, token.start()) + odd + text.substring(token.end());
          Optional<Reading> fast = RoundReader.streamed(changed);
          fast.ifPresent(reading -> assertThat(reading).as(changed).isEqualTo(lenient(changed)));
          taken += fast.isPresent() ? 1 : 0;
        }
      }
    }
    assertThat(taken).isGreaterThan(100);
  }
}
