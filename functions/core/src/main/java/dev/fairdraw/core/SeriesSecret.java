package dev.fairdraw.core;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.List;
import org.bouncycastle.asn1.sec.SECObjectIdentifiers;
import org.bouncycastle.crypto.digests.SHA256Digest;
import org.bouncycastle.crypto.params.ECDomainParameters;
import org.bouncycastle.crypto.params.ECPrivateKeyParameters;
import org.bouncycastle.crypto.signers.ECDSASigner;
import org.bouncycastle.crypto.signers.HMacDSAKCalculator;
import org.bouncycastle.crypto.signers.PlainDSAEncoding;
import org.bouncycastle.math.ec.FixedPointCombMultiplier;
import org.jspecify.annotations.Nullable;

/** An unfinished series' secret, ready to sign slips. It cannot be printed, and is thread-safe. */
public final class SeriesSecret {
  private static final ECDomainParameters CURVE = Curve.named(SECObjectIdentifiers.secp256k1);

  private final SeriesReceipt receipt;
  private final Secret serverSeed;
  private final ECPrivateKeyParameters privateKey;
  private final VerifyingKey publicKey;
  // Spares the usual next play a check of the slip before it.
  private volatile @Nullable Slip latest;

  /** Throws an {@link IllegalArgumentException} unless the receipt commits to this secret. */
  public SeriesSecret(SeriesReceipt receipt, Secret secret) {
    this.receipt = receipt;
    this.serverSeed = Series.serverSeed(secret);
    if (!slipKey(secret).equals(receipt.slipKey())
        || !Sha256.hex(Hex.of(serverSeed.expose())).equals(receipt.serverSeedHash())) {
      throw new IllegalArgumentException("This is not the secret of this series");
    }
    this.privateKey = new ECPrivateKeyParameters(privateKey(secret), CURVE);
    this.publicKey = SeriesRules.slipKey(receipt.slipKey());
  }

  private static BigInteger privateKey(Secret secret) {
    return new BigInteger(
            secret.hex(Series.SECRET_BYTES).substring(2 * Series.SERVER_SEED_BYTES), 16)
        .mod(CURVE.getN().subtract(BigInteger.ONE))
        .add(BigInteger.ONE);
  }

  static String slipKey(Secret secret) {
    return Hex.of(
        new FixedPointCombMultiplier().multiply(CURVE.getG(), privateKey(secret)).getEncoded(true));
  }

  public Secret serverSeed() {
    return serverSeed;
  }

  /** Whether this is one of this series' slips, with its head. */
  public boolean signed(Slip slip) {
    String head = slip.head();
    return slip.equals(latest)
        || (head != null
            && Ecdsa.verify(
                publicKey,
                SeriesRules.slipText(receipt, slip.clientSeed(), slip.playCount(), head)
                    .getBytes(UTF_8),
                Hex.bytes(slip.signature())));
  }

  /**
   * The slip after these plays. It signs only what it has signed before, extended. Record the plays
   * durably before anyone sees a result, and never extend one slip in two ways that are both shown.
   *
   * @param earlier the series' last slip, or null for its first plays
   * @throws IllegalArgumentException if {@code earlier} is not this series' or has another client
   *     seed
   */
  public Slip extend(@Nullable Slip earlier, String clientSeed, List<Play> plays) {
    Limits.require(!plays.isEmpty(), "plays", "must have at least one play");
    if (earlier != null && !(earlier.clientSeed().equals(clientSeed) && signed(earlier))) {
      throw new IllegalArgumentException("This is not a slip of this series and client seed");
    }
    long count = (earlier == null ? 0 : earlier.playCount()) + plays.size();
    String head =
        Series.head(earlier == null ? Series.FIRST_HEAD : requireNonNull(earlier.head()), plays);
    var slip =
        new Slip(
            clientSeed,
            count,
            head,
            Ecdsa.sign(
                new SlipKey(), publicKey, SeriesRules.slipText(receipt, clientSeed, count, head)));
    latest = slip;
    return slip;
  }

  @Override
  public String toString() {
    return "SeriesSecret[hidden]";
  }

  // Deterministic, as in RFC 6979, so that no random state can be repeated by a snapshot.
  private final class SlipKey implements Signer {
    @Override
    public VerifyingKey key() {
      return publicKey;
    }

    @Override
    public byte[] sign(byte[] message) {
      var signer = new ECDSASigner(new HMacDSAKCalculator(new SHA256Digest()));
      signer.init(true, privateKey);
      BigInteger[] rs = signer.generateSignature(Sha256.of(message));
      return PlainDSAEncoding.INSTANCE.encode(CURVE.getN(), rs[0], rs[1]);
    }
  }
}
