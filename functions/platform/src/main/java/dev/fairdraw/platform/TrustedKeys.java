package dev.fairdraw.platform;

import dev.fairdraw.core.InvalidFieldException;
import dev.fairdraw.core.VerifyingKey;
import dev.fairdraw.core.tlog.NoteKey;
import dev.fairdraw.json.UnreadableException;
import dev.fairdraw.json.internal.fields.Json;
import dev.fairdraw.json.internal.reading.KeyText;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The active key and the retired ones. Trust comes from the settings, never from the table. */
public final class TrustedKeys {
  private final Supplier<VerifyingKey> active;
  private final KeyLists lists;
  private final List<NoteKey> witnesses;

  public TrustedKeys(Supplier<VerifyingKey> active, Settings settings) {
    this.active = active;
    this.lists = settings.keys();
    this.witnesses = Witness.listed(settings).stream().map(Witness::key).toList();
  }

  public static List<VerifyingKey> parse(List<String> retired) {
    return retired.stream().map(TrustedKeys::parse).distinct().toList();
  }

  private static VerifyingKey parse(String text) {
    String complaint =
        Settings.RETIRED_KEYS
            + " must list secp256k1 public keys, as PEM or base64, separated by commas.";
    try {
      return Optional.of(KeyText.key(text))
          .filter(VerifyingKey::isSecp256k1)
          .orElseThrow(() -> new SetupException(complaint));
    } catch (InvalidFieldException | UnreadableException e) {
      throw new SetupException(complaint);
    }
  }

  /** Throws if KMS cannot say: calling our own key unknown would be a wrong verdict. */
  public boolean contains(String keyId) {
    // The active key comes first, so that a crowd at one of today's games needs no read of SSM.
    try {
      if (active.get().keyId().equals(keyId)) {
        return true;
      }
    } catch (UnavailableException outage) {
      if (!isRetired(keyId)) {
        throw outage;
      }
    }
    return isRetired(keyId);
  }

  private boolean isRetired(String keyId) {
    return lists.retired().stream().anyMatch(key -> key.keyId().equals(keyId));
  }

  /** Those that the house names, which is no reason for anyone else to trust them. */
  public List<NoteKey> witnesses() {
    return witnesses;
  }

  public Map<String, Object> json() {
    return json(lists.retired());
  }

  /** For a game's link. Its page asks {@code /keys} about any key but the active one. */
  public Map<String, Object> jsonUnhurried() {
    return json(lists.retiredUnhurried());
  }

  private Map<String, Object> json(List<VerifyingKey> retired) {
    VerifyingKey current = active.get();
    return Json.object(
        "keys",
        Stream.concat(Stream.of(current), retired.stream())
            .distinct()
            .map(
                key ->
                    Json.object(
                        "keyId",
                        key.keyId(),
                        "publicKey",
                        key.pem(),
                        "status",
                        key.equals(current) ? "active" : "retired"))
            .toList(),
        "witnesses",
        witnesses.stream().map(NoteKey::toString).toList());
  }
}
