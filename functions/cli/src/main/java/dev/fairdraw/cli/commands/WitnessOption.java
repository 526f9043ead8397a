package dev.fairdraw.cli.commands;

import dev.fairdraw.core.tlog.NoteKey;
import dev.fairdraw.json.internal.fields.Json;
import dev.fairdraw.json.internal.reading.RegistrationJson;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import picocli.CommandLine.Option;

/** The witnesses that whoever runs a command trusts for reasons of their own. */
final class WitnessOption {
  @Option(
      names = "--witness",
      paramLabel = "VKEY",
      description = "A witness to trust for when a game was registered. May be repeated.")
  private List<String> witnesses = new ArrayList<>();

  Set<NoteKey> keys() {
    Set<NoteKey> keys = new LinkedHashSet<>();
    for (String witness : witnesses) {
      // As serve takes it, with its address.
      String vkey = witness.replaceFirst("@https?://.*", "");
      keys.add(Json.whenInvalid(() -> RegistrationJson.witness("--witness", vkey)));
    }
    return keys;
  }
}
