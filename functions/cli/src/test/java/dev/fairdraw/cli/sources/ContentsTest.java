package dev.fairdraw.cli.sources;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fairdraw.core.Verifier;
import dev.fairdraw.json.UnreadableException;
import dev.fairdraw.kit.Forms;
import dev.fairdraw.kit.Forms.Form;
import dev.fairdraw.kit.LongRun;
import dev.fairdraw.verify.NativeEcdsa;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What {@code fairdraw verify} finds in a source. */
class ContentsTest {
  private static final Verifier VERIFIER =
      Verifier.trusting(Set.of(Forms.KEY_ID)).withSignatureCheck(NativeEcdsa.orPortable());
  private static final String BETS = Forms.text("rounds/bets.csv");
  private static final String BET =
      "{\"serverSeed\":\"s\",\"clientSeed\":\"c\",\"nonce\":0,\"game\":\"dice\",\"note\":\""
          + "x".repeat(900)
          + "\"}";

  private final List<String> refusals = new ArrayList<>();
  private final List<Long> lines = new ArrayList<>();

  private List<String> verdicts(byte[] source) throws IOException {
    return verdicts(new ByteArrayInputStream(source));
  }

  private List<String> verdicts(InputStream source) throws IOException {
    refusals.clear();
    lines.clear();
    List<String> verdicts = new ArrayList<>();
    Pieces pieces = Contents.of(source);
    for (Piece piece = pieces.next(); piece != null; piece = pieces.next()) {
      lines.add(piece.line());
      try {
        verdicts.add(VERIFIER.verify(piece.read()).kind().toString());
      } catch (UnreadableException e) {
        verdicts.add("unreadable");
        refusals.add(e.detail());
      }
    }
    return verdicts;
  }

  private List<String> verdicts(String source) throws IOException {
    return verdicts(source.getBytes(UTF_8));
  }

  @ParameterizedTest
  @MethodSource("dev.fairdraw.kit.Forms#all")
  void eachFormInEachEncodingWithGzipOrWithout(Form form) throws IOException {
    for (byte[] bytes :
        List.of(form.text().getBytes(UTF_8), ("\ufeff" + form.text()).getBytes(UTF_16LE))) {
      for (byte[] source : List.of(bytes, Forms.gzip(bytes))) {
        assertThat(verdicts(source)).as(refusals::toString).isEqualTo(form.verdicts());
        assertThat(String.join(" ", refusals)).contains(form.refusalNames());
      }
    }
  }

  @Test
  void eachRoundKeepsItsLine() throws IOException {
    verdicts(Forms.text("rounds/rounds.csv"));
    assertThat(lines).containsExactly(2L, 7L);
    verdicts("HTTP/2 200\r\n\r\n{\"a\": [\n " + BET + ",\n\n " + BET + "]}\n" + BET);
    assertThat(lines).containsExactly(4L, 6L, 7L);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "\n", "\n  "})
  @LongRun
  void aWrapperMayBeLongerThanAnyRound(String between) throws IOException {
    String list = "[" + between + (BET + "," + between).repeat(9999) + BET + "]";

    assertThat(verdicts("{\"data\":{\"a\":" + list + ",\"b\":" + list + "},\"next\":null}\n" + BET))
        .hasSize(20_001)
        .containsOnly("consistent");
    assertThat(lines).endsWith(between.isEmpty() ? 2L : 20_002L);
  }

  @Test
  void aWrapperThatIsCutShortKeepsItsWholeRounds() throws IOException {
    assertThat(verdicts("{\"a\":[" + BET + "," + BET + "," + BET.substring(0, 70)))
        .containsExactly("consistent", "consistent", "unreadable");
    assertThat(refusals.get(0)).contains("rounds may be missing");
  }

  @Test
  void gzipMembersAreReadEvenFromASlowPipe() throws IOException {
    byte[] member = Forms.gzip((BET + "\n").getBytes(UTF_8));
    var pipe =
        new SequenceInputStream(new ByteArrayInputStream(member), new ByteArrayInputStream(member));

    assertThat(verdicts(pipe)).containsExactly("consistent", "consistent");
    assertThat(verdicts(Arrays.copyOf(member, member.length + 20)))
        .containsExactly("consistent", "unreadable");
  }

  @Test
  void gzipThatIsCutAnywhereIsNamedAndFailsNoBet() throws IOException {
    byte[] whole = Forms.gzip(BETS.getBytes(UTF_8));
    for (int length = 2; length < whole.length; length++) {
      assertThat(verdicts(Arrays.copyOf(whole, length))).doesNotContain("failed");
      assertThat(refusals).singleElement().asString().contains("gzip data is damaged");
    }
  }

  @Test
  @LongRun
  void gzipStopsAtItsLimit() throws IOException {
    assertThat(verdicts(Forms.gzip((BET + " ".repeat(32 << 20) + BET).getBytes(UTF_8))))
        .containsExactly("consistent", "consistent");
    assertThat(verdicts(Forms.gzip((BET + " ".repeat(40 << 20) + BET).getBytes(UTF_8))))
        .containsExactly("consistent", "unreadable");
    assertThat(refusals.get(0)).contains("past 32 MiB and 100 times");
  }

  @Test
  void aLegacyCodePageCostsOnlyTheRowsWhoseValuesItSpoils() throws IOException {
    byte[] saved = ("Würfel\r\n" + BETS.replace("KpWL", "KpWÜ")).getBytes(ISO_8859_1);

    assertThat(verdicts(saved)).containsExactly("consistent", "unreadable", "consistent");
    assertThat(refusals.get(0)).contains("Save it as UTF-8");
  }

  @Test
  void aWorkbookIsNamed() throws IOException {
    assertThat(verdicts("PK\3\4\n{\n\0\0\nmore")).containsExactly("unreadable");
    assertThat(refusals.get(0)).contains("workbook");
  }
}
