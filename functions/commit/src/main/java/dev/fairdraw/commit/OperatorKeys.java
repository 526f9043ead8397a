package dev.fairdraw.commit;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fairdraw.core.Sha256;
import dev.fairdraw.platform.KeyLists;
import dev.fairdraw.platform.RefusedException;
import dev.fairdraw.platform.Settings;
import dev.fairdraw.platform.SetupException;
import dev.fairdraw.platform.http.Request;
import java.security.MessageDigest;
import java.util.HexFormat;

/** The hashes of the keys that may act as the operator. With none, nobody may. */
final class OperatorKeys {
  private static final String SCHEME = "Bearer ";

  private final KeyLists lists;

  OperatorKeys(Settings settings) {
    lists = settings.keys();
    settings.list(Settings.OPERATOR_KEY_HASHES).forEach(OperatorKeys::parse);
  }

  // The entry stays out of the message: the likeliest mistake is to give the key itself.
  private static byte[] parse(String hash) {
    if (!hash.matches("[0-9a-fA-F]{64}")) {
      throw new SetupException(
          Settings.OPERATOR_KEY_HASHES
              + " must list SHA-256 hashes of 64 hex digits, as keygen prints them.");
    }
    return HexFormat.of().parseHex(hash);
  }

  boolean admit(Request request) {
    String authorization = request.header("authorization").strip();
    if (!authorization.regionMatches(true, 0, SCHEME, 0, SCHEME.length())) {
      return false;
    }
    byte[] hash = Sha256.of(authorization.substring(SCHEME.length()).strip().getBytes(UTF_8));
    return lists.operatorKeyHashes().stream()
        .map(OperatorKeys::parse)
        .anyMatch(known -> MessageDigest.isEqual(known, hash));
  }

  void require(Request request) {
    if (!admit(request)) {
      throw new RefusedException(
          RefusedException.Code.UNAUTHORIZED,
          "This needs a valid operator key, sent as Authorization: Bearer <key>.");
    }
  }
}
