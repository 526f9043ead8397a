package dev.fairdraw.cli.commands;

import dev.fairdraw.cli.audit.Audit;
import dev.fairdraw.cli.audit.OwnList;
import dev.fairdraw.cli.audit.SavedReceipts;
import dev.fairdraw.cli.terminal.Terminal;
import dev.fairdraw.core.InvalidFieldException;
import dev.fairdraw.core.Limits;
import dev.fairdraw.core.Verifier;
import dev.fairdraw.json.UnreadableException;
import dev.fairdraw.json.internal.Fields;
import dev.fairdraw.json.internal.Json;
import dev.fairdraw.json.internal.KeyText;
import dev.fairdraw.json.internal.Shapes;
import dev.fairdraw.json.internal.Text;
import dev.fairdraw.platform.SetupException;
import dev.fairdraw.verify.NativeEcdsa;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "verify",
    description = "Check rounds on this machine.",
    exitCodeListHeading = "Exit status:%n",
    exitCodeList = {
      "0:every round is verified",
      "1:a round failed, a receipt has no round, a list differs, or two trusted statements share an"
          + " id",
      "2:something was unreadable, or there was no round",
      "3:a round is consistent, pending or void, or a game has two endings"
    })
public final class VerifyCommand implements Callable<Integer> {
  @Option(
      names = "--key",
      paramLabel = "PEM_FILE|KEY_ID",
      description = "A key to trust. May be repeated.")
  private List<String> keys = new ArrayList<>();

  @Option(
      names = "--receipt",
      paramLabel = "FILE",
      description =
          "A receipt saved earlier, or a file of them. Each must match its game. May be repeated.")
  private List<Path> receipts = new ArrayList<>();

  @Option(
      names = "--entrants",
      paramLabel = "FILE",
      description = "A raffle's list, to compare with the signed one and to name hidden winners.")
  private @Nullable String entrants;

  @Mixin private final ListOptions listOptions = new ListOptions();

  @Option(
      names = "--json",
      description = "Print one verdict a line, and the summary on standard error.")
  private boolean json;

  @Parameters(
      paramLabel = "SOURCE",
      description =
          "A file (one object, an array or JSON Lines), - for standard input, or a game's link.")
  private String source = "";

  @Override
  public Integer call() throws IOException, InterruptedException {
    Set<String> trusted = new HashSet<>();
    for (String key : keys) {
      trusted.addAll(keyIds(key));
    }
    var saved = new SavedReceipts();
    for (Path file : receipts) {
      try (InputStream in = Input.open(file)) {
        saved.read(Text.reader(in), file.toString());
      }
    }
    String pasted = Limits.trim(source);
    if (pasted.matches("(?is)https?://.*")) {
      var link = new GameLink(pasted);
      String record = link.record();
      if (keys.isEmpty()) {
        trusted.addAll(link.keyIds());
        Terminal.warn(
            "Trusting the keys that this site lists. Give --key to trust your own copy instead.");
      }
      return audit(new StringReader(record), trusted, saved);
    }
    try (InputStream in = Input.open(source)) {
      return audit(Text.reader(in), trusted, saved);
    }
  }

  private int audit(Reader rounds, Set<String> trusted, SavedReceipts saved)
      throws IOException, InterruptedException {
    Verifier verifier = Verifier.trusting(trusted).withSignatureCheck(NativeEcdsa.orPortable());
    OwnList list = entrants == null ? null : new OwnList(listOptions.read(entrants).entrants());
    try (Writer out = Terminal.out()) {
      return new Audit(verifier, saved, list, json, out, System.err).run(rounds);
    }
  }

  private static List<String> keyIds(String key) throws IOException {
    String hex = Shapes.hex(key);
    if (hex.matches("[0-9a-f]{64}")) {
      return List.of(hex);
    }
    String complaint =
        "--key needs a key id of 64 hex digits, or a file with a PEM public key or a saved /keys";
    if (!Files.exists(Path.of(key))) {
      throw new SetupException(complaint + ".");
    }
    String text = Limits.trim(read(Path.of(key)));
    try {
      return text.startsWith("{") ? keyIdsIn(text) : List.of(KeyText.key(text).keyId());
    } catch (InvalidFieldException | UnreadableException e) {
      throw new SetupException(complaint + "; in " + key + ", " + e.getMessage());
    }
  }

  /** The ids of the keys in a saved {@code /keys}, recomputed from the keys themselves. */
  private static List<String> keyIdsIn(String json) {
    return Fields.parse(json, Fields.Names.EXACT)
        .required("keys", Shapes.listOf(Fields.nested(Fields.Names.EXACT)))
        .stream()
        .map(key -> key.required("publicKey", KeyText::key).keyId())
        .toList();
  }

  private static String read(Path file) throws IOException {
    try (InputStream in = Input.open(file)) {
      return Text.decode(in.readNBytes(Json.MAX_BYTES + 1));
    }
  }
}
