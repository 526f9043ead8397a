package dev.fairdraw.platform;

import dev.fairdraw.core.VerifyingKey;
import java.util.List;

/**
 * The operator keys' hashes and the retired signing keys, which an operator may change at any time.
 */
public interface KeyLists {
  /**
   * Throws an {@link UnavailableException} if they may be out of date, since one may have been
   * revoked.
   */
  List<String> operatorKeyHashes();

  /** The last that are known. */
  List<VerifyingKey> retired();

  /**
   * Likewise, but a new instance gives those that it started with, for up to a minute. No verdict
   * may rest on them alone.
   */
  default List<VerifyingKey> retiredUnhurried() {
    return retired();
  }

  /** As the variables have them, for the life of the process. */
  static KeyLists of(Settings settings) {
    List<VerifyingKey> retired = TrustedKeys.parse(settings.list(Settings.RETIRED_KEYS));
    return new KeyLists() {
      @Override
      public List<String> operatorKeyHashes() {
        return settings.list(Settings.OPERATOR_KEY_HASHES);
      }

      @Override
      public List<VerifyingKey> retired() {
        return retired;
      }
    };
  }
}
