package dev.fairdraw.core;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/**
 * The {@code series} scheme: one commitment to a server seed, then many plays by one player, each
 * answered with a signed slip. {@link SeriesSecret} takes the plays.
 */
public final class Series {
  /** A game's secret: the server seed, then as many bytes for the slip key. */
  public static final int SECRET_BYTES = 64;

  public static final int SERVER_SEED_BYTES = 32;

  /** The head of a series with no plays. */
  public static final String FIRST_HEAD = Sha256.hex("");

  private Series() {}

  /** Commits to the server seed and the slip key. Signs once. */
  public static SeriesReceipt commit(Header header, Secret secret, Signer signer) {
    VerifyingKey key = signer.key();
    key.requireSecp256k1();
    String slipKey = SeriesSecret.slipKey(secret);
    String hash = Sha256.hex(seedText(secret));
    return new SeriesReceipt(
        header,
        key,
        hash,
        slipKey,
        Ecdsa.sign(signer, key, SeriesRules.statement(header, key, hash, slipKey)));
  }

  /**
   * The half of a secret that the end makes public. The other half signs slips: never show it, and
   * destroy it at the end. Each method here that only draws takes either this or the whole.
   */
  public static Secret serverSeed(Secret secret) {
    return Secret.of(Hex.bytes(seedText(secret)));
  }

  /** The whole round. It checks nothing of the slip; {@link Verifier} does. */
  public static SeriesRound reveal(
      SeriesReceipt receipt, Secret secret, @Nullable Slip last, List<Play> plays) {
    List<List<Long>> results =
        last == null ? List.of() : results(secret, last.clientSeed(), 0, plays);
    return new SeriesRound(receipt, last, new SeriesReveal(seedText(secret), plays, results));
  }

  /** One list for each play, the first of which has {@code nonce}. */
  public static List<List<Long>> results(
      Secret secret, String clientSeed, long nonce, List<Play> plays) {
    return results(seedText(secret), clientSeed, nonce, plays);
  }

  static List<List<Long>> results(
      String serverSeed, String clientSeed, long nonce, List<Play> plays) {
    LongFunction<Blocks> blocks = blocks(serverSeed, clientSeed);
    List<List<Long>> results = new ArrayList<>(plays.size());
    for (Play play : plays) {
      results.add(play.draw().results(blocks.apply(nonce + results.size())));
    }
    return results;
  }

  /** Each nonce's blocks. */
  static LongFunction<Blocks> blocks(String serverSeed, String clientSeed) {
    Hmac hmac = Hmac.sha256(serverSeed.getBytes(UTF_8));
    return nonce -> c -> hmac.of((clientSeed + ":" + nonce + ":" + c).getBytes(UTF_8));
  }

  /** Where the chain gets to from {@code head}, after these plays. */
  public static String head(String head, List<Play> plays) {
    // An audit does this a million times, so the hex is never made a string.
    MessageDigest sha256 = Hashes.sha256();
    byte[] chain = Limits.hex("head", head, 64).getBytes(UTF_8);
    byte[] wager = new byte[64];
    Draw last = null;
    byte[] drawText = {};
    for (Play play : plays) {
      if (!play.draw().equals(last)) {
        last = play.draw();
        drawText = (" " + last.text() + " ").getBytes(UTF_8);
      }
      Hex.write(sha256.digest(play.wager().getBytes(UTF_8)), wager);
      sha256.update(chain);
      sha256.update(drawText);
      Hex.write(sha256.digest(wager), chain);
    }
    return new String(chain, UTF_8);
  }

  private static String seedText(Secret secret) {
    int bytes = secret.expose().length == SERVER_SEED_BYTES ? SERVER_SEED_BYTES : SECRET_BYTES;
    return secret.hex(bytes).substring(0, 2 * SERVER_SEED_BYTES);
  }
}
