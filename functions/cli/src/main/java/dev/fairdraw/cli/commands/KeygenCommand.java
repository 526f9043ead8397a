package dev.fairdraw.cli.commands;

import dev.fairdraw.core.Sha256;
import java.security.SecureRandom;
import java.util.Base64;
import picocli.CommandLine.Command;

@Command(name = "keygen", description = "Make an operator key and its hash, for deployment.")
public final class KeygenCommand implements Runnable {
  @Override
  public void run() {
    String key = newKey();
    System.out.println("Operator key: " + key);
    System.out.println("Its hash:     " + Sha256.hex(key));
    System.err.println(
        "Keep the key in your game server's secret store. Deploy the hash as OperatorKeyHashes.");
  }

  /**
   * 256 random bits, so a fast hash is safe. The prefix keeps it from being mistaken for its hash.
   */
  static String newKey() {
    byte[] key = new byte[32];
    new SecureRandom().nextBytes(key);
    return "fdk_" + Base64.getUrlEncoder().withoutPadding().encodeToString(key);
  }
}
