package dev.fairdraw.cli.commands;

import dev.fairdraw.core.Sha256;
import dev.fairdraw.json.internal.reading.Organiser;
import dev.fairdraw.platform.Settings;
import dev.fairdraw.platform.SetupException;
import java.security.SecureRandom;
import java.util.Base64;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "keygen", description = "Make an operator's or an organiser's key, and its hash.")
public final class KeygenCommand implements Runnable {
  @Option(
      names = "--organiser",
      paramLabel = "NAME",
      description = "Make a key that can only run raffles, whose ids begin with NAME-.")
  private @Nullable String organiser;

  @Override
  public void run() {
    if (organiser == null) {
      forOperator();
    } else {
      forOrganiser(organiser);
    }
  }

  private static void forOrganiser(String name) {
    if (!name.matches(Organiser.NAME)) {
      throw new SetupException(
          "--organiser must be 2 to 20 lower-case letters (a to z) or digits.");
    }
    String key = name + "." + newKey();
    System.out.println("Organiser's key: " + key);
    System.out.println("Its entry:       " + name + ":" + Sha256.hex(key));
    System.err.println(
        "Give the key to the organiser. Add the entry to the parameter Organisers, or for serve to "
            + Settings.ORGANISERS
            + ".");
  }

  private static void forOperator() {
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
