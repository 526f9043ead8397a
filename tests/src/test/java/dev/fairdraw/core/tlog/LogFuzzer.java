package dev.fairdraw.core.tlog;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fairdraw.core.RegisterEntry;
import java.util.List;
import java.util.stream.Stream;

/** Any bytes are refused with a reason, or are read as what prints as those bytes. */
public final class LogFuzzer {
  private static final TestLog LOG = new TestLog("log");
  private static final TestWitness WITNESS = new TestWitness("witness.example");
  private static final byte[] ENTRY =
      new RegisterEntry("acme", "acme-1", "a".repeat(64), 7, 3, "Draw").bytes();
  private static final Checkpoint SIGNED = LOG.add(new byte[1]).add(ENTRY).checkpoint();
  private static final byte[] BUNDLE = LOG.tile(new Tile(Tile.ENTRIES, 0, 2));

  private LogFuzzer() {}

  public static List<byte[]> seeds() {
    Checkpoint cosigned = Checkpoint.parse(SIGNED + WITNESS.cosign(SIGNED, 5));
    return Stream.concat(
            Stream.of(ENTRY, BUNDLE),
            Stream.of(
                    cosigned,
                    new Proof(1, List.of(Hash.ofLeaf(new byte[1])), cosigned),
                    WITNESS.key,
                    "entries/x001/002.p/3")
                .map(text -> text.toString().getBytes(UTF_8)))
        .toList();
  }

  public static void fuzzerTestOneInput(byte[] input) {
    String text = new String(input, UTF_8);
    RegisterEntry.parse(input).ifPresent(entry -> assertThat(entry.bytes()).isEqualTo(input));
    NoteKey.ofWitness(text).ifPresent(key -> assertThat(key).hasToString(text));
    Tile.parse(text).ifPresent(tile -> assertThat(tile).hasToString(text));
    unlessRefused(() -> assertThat(Tile.pack(Tile.unpack(input))).isEqualTo(input));
    unlessRefused(
        () -> {
          Tiles.under(SIGNED, tile -> tile.level() == Tile.ENTRIES ? input : LOG.tile(tile))
              .bundle(0);
          assertThat(input).isEqualTo(BUNDLE);
        });
    unlessRefused(
        () -> {
          Checkpoint read = Checkpoint.parse(text);
          assertThat(read).hasToString(text);
          assertThat(
                  !read.isSignedBy(LOG.signer.key())
                      || text.startsWith(SIGNED.toString().split("\n\n", 2)[0] + "\n\n"))
              .isTrue();
          assertThat(read.cosignatures(List.of(WITNESS.key)))
              .allMatch(cosignature -> cosignature.time() == 5);
        });
    unlessRefused(
        () -> {
          Proof read = Proof.parse(text);
          assertThat(read).hasToString(text.replaceFirst("^(.*\n)extra .*\n", "$1"));
          assertThat(
                  !read.leadsFrom(ENTRY)
                      || !read.checkpoint().isSignedBy(LOG.signer.key())
                      || read.index() == 1)
              .isTrue();
        });
  }

  private static void unlessRefused(Runnable check) {
    try {
      check.run();
    } catch (BadLogException refused) {
      assertThat(refused).message().isNotBlank();
    }
  }
}
