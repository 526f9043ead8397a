package dev.fairdraw.local.data;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fairdraw.commit.Sealer;
import dev.fairdraw.core.Limits;
import dev.fairdraw.core.Secret;
import dev.fairdraw.json.internal.fields.Json;
import dev.fairdraw.platform.UnavailableException;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Map;
import java.util.TreeMap;
import javax.crypto.Cipher;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.SecretKeySpec;

/** Seals with AES-256-GCM. A ciphertext is its nonce, then the encrypted secret and its tag. */
final class LocalSealer implements Sealer {
  private static final int KEY_BYTES = 32;
  private static final int NONCE_BYTES = 12;
  private static final SecureRandom RANDOM = new SecureRandom();

  private final SecretKeySpec key;

  LocalSealer(String hex) {
    key =
        new SecretKeySpec(
            HexFormat.of().parseHex(Limits.hex("key", hex.strip(), 2 * KEY_BYTES)), "AES");
  }

  static String newKey() {
    return HexFormat.of().formatHex(random(KEY_BYTES)) + "\n";
  }

  @Override
  public Drawn draw(Map<String, String> context, int bytes) {
    byte[] secret = random(bytes);
    byte[] nonce = random(NONCE_BYTES);
    try {
      byte[] sealed = cipher(Cipher.ENCRYPT_MODE, context, nonce).doFinal(secret);
      byte[] ciphertext =
          ByteBuffer.allocate(NONCE_BYTES + sealed.length).put(nonce).put(sealed).array();
      return new Drawn(Secret.of(secret), Base64.getEncoder().encodeToString(ciphertext));
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("Every Java platform has AES-GCM", e);
    }
  }

  @Override
  public Secret unseal(Map<String, String> context, String ciphertext, int bytes) {
    byte[] sealed = Base64.getDecoder().decode(ciphertext);
    try {
      return Secret.of(
          cipher(Cipher.DECRYPT_MODE, context, sealed)
              .doFinal(sealed, NONCE_BYTES, sealed.length - NONCE_BYTES));
    } catch (GeneralSecurityException e) {
      throw new UnavailableException(
          UnavailableException.Source.OTHER,
          "The sealing key does not open this game: the key was replaced or the stored game was"
              + " altered.");
    }
  }

  private Cipher cipher(int mode, Map<String, String> context, byte[] startingWithNonce)
      throws GeneralSecurityException {
    Cipher cipher = Cipher.getInstance("AES/GCM/NoPadding");
    cipher.init(mode, key, new GCMParameterSpec(128, startingWithNonce, 0, NONCE_BYTES));
    cipher.updateAAD(Json.write(new TreeMap<>(context)).getBytes(UTF_8));
    return cipher;
  }

  private static byte[] random(int length) {
    byte[] bytes = new byte[length];
    RANDOM.nextBytes(bytes);
    return bytes;
  }
}
