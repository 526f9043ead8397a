package dev.fairdraw.cli.register;

import static java.util.Objects.requireNonNull;

import dev.fairdraw.core.InvalidFieldException;
import dev.fairdraw.core.tlog.BadLogException;
import dev.fairdraw.core.tlog.Checkpoint;
import dev.fairdraw.core.tlog.NoteKey;
import dev.fairdraw.json.UnreadableException;
import dev.fairdraw.json.internal.fields.Fields;
import dev.fairdraw.json.internal.fields.Json;
import dev.fairdraw.json.internal.fields.Shapes;
import dev.fairdraw.json.internal.fields.Text;
import dev.fairdraw.json.internal.reading.RegistrationJson;
import dev.fairdraw.platform.SetupException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What earlier audits saw of one site: its registers in order, each with its largest checkpoint if
 * it gave one. It is the evidence against that site, so it is never replaced by less.
 */
public record State(String site, Set<NoteKey> registers, Map<NoteKey, Checkpoint> checkpoints) {
  /** A file that is not there yet holds nothing. */
  public static State read(@Nullable Path file, String site) throws IOException {
    var state = new State(site, new LinkedHashSet<>(), new LinkedHashMap<>());
    if (file == null || !Files.exists(file)) {
      return state;
    }
    if (!Files.isRegularFile(file)) {
      throw new SetupException("--state needs a file, and " + file + " is not one.");
    }
    try (InputStream in = Files.newInputStream(file)) {
      Fields saved =
          Fields.parse(
              Text.decode(in.readNBytes(Json.MAX_ROUND + 1), Json.MAX_ROUND), Fields.Names.EXACT);
      // Or each of the other site's registers would be called removed.
      if (!saved.required("site", Shapes::text).equalsIgnoreCase(site)) {
        throw new SetupException(
            file
                + " is another site's. Give each site a file of its own. If the site has moved,"
                + " change \"site\" in the file.");
      }
      saved
          .required("registers", Shapes.listOf(Fields.nested(Fields.Names.EXACT)))
          .forEach(state::restore);
    } catch (UnreadableException | InvalidFieldException | BadLogException e) {
      throw new SetupException(
          file + " is no state that this command wrote, and was left as it is. " + e.getMessage());
    }
    return state;
  }

  private void restore(Fields saved) {
    NoteKey key = saved.required("key", RegistrationJson.REGISTER);
    registers.add(key);
    if (!saved.has("checkpoint")) {
      return;
    }
    Checkpoint checkpoint = Checkpoint.parse(saved.required("checkpoint", Shapes::text));
    if (!checkpoint.isSignedBy(key)) {
      throw new BadLogException("A checkpoint in it is not signed by its register.");
    }
    checkpoints.put(key, checkpoint);
  }

  /** A crash leaves the old file or the new one. */
  public void write(Path file) throws IOException {
    List<Object> seen = new ArrayList<>();
    for (NoteKey key : registers) {
      seen.add(
          Json.object(
              "key", key.toString(), "checkpoint", Objects.toString(checkpoints.get(key), null)));
    }
    Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
    Path draft =
        Files.createTempFile(
            Files.createDirectories(requireNonNull(target.getParent())), ".state", ".partial");
    try {
      Files.writeString(
          draft,
          Json.write(Json.object("site", site, "registers", seen)) + "\n",
          StandardOpenOption.WRITE,
          StandardOpenOption.SYNC);
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
