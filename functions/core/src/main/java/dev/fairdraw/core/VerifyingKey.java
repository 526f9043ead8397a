package dev.fairdraw.core;

import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import org.bouncycastle.asn1.ASN1Encodable;
import org.bouncycastle.asn1.ASN1Encoding;
import org.bouncycastle.asn1.sec.SECObjectIdentifiers;
import org.bouncycastle.asn1.x509.AlgorithmIdentifier;
import org.bouncycastle.asn1.x509.SubjectPublicKeyInfo;
import org.bouncycastle.asn1.x9.X9ObjectIdentifiers;
import org.bouncycastle.crypto.params.ECDomainParameters;
import org.bouncycastle.crypto.params.ECPublicKeyParameters;
import org.bouncycastle.math.ec.ECPoint;
import org.jspecify.annotations.Nullable;

/** An ECDSA public key, with one canonical form and so one {@code keyId}. */
public final class VerifyingKey {
  // P-521 uncompressed. The bound also keeps deeply nested ASN.1 away from the parser.
  private static final int LONGEST_DER = 158;

  private final ECPublicKeyParameters parameters;
  private final boolean secp256k1;
  private final byte[] point;
  private final byte[] der;
  private final String keyId;

  private VerifyingKey(ASN1Encodable curve, ECDomainParameters domain, ECPoint q)
      throws IOException {
    this.parameters = new ECPublicKeyParameters(q, domain);
    this.secp256k1 = SECObjectIdentifiers.secp256k1.equals(curve);
    this.point = q.getEncoded(false);
    this.der = encode(curve, point);
    this.keyId = Hex.of(Sha256.of(der));
  }

  /** Reads a DER SubjectPublicKeyInfo with a named curve and a compressed or uncompressed point. */
  public static VerifyingKey fromDer(byte[] der) {
    if (der.length > LONGEST_DER) {
      throw notAKey();
    }
    try {
      SubjectPublicKeyInfo info = SubjectPublicKeyInfo.getInstance(der);
      ASN1Encodable curve = info.getAlgorithm().getParameters();
      ECDomainParameters domain = Curve.named(curve);
      ECPoint q = domain.getCurve().decodePoint(info.getPublicKeyData().getOctets());
      var key = new VerifyingKey(curve, domain, q);
      // The parser also takes BER, hybrid points and other algorithms; the protocol does not.
      if (Arrays.equals(der, key.der) || Arrays.equals(der, encode(curve, q.getEncoded(true)))) {
        return key;
      }
    } catch (IOException | RuntimeException e) {
      throw notAKey();
    }
    throw notAKey();
  }

  /**
   * The keys that have this point, compressed or not, as SEC 1 writes it. A point names no curve: a
   * compressed one of 33 bytes may lie on both secp256k1, which then comes first, and P-256.
   */
  public static List<VerifyingKey> withPoint(byte[] point) {
    List<VerifyingKey> keys = new ArrayList<>(1);
    for (ASN1Encodable curve : Curve.ALLOWED) {
      on(curve, point).ifPresent(keys::add);
    }
    return keys;
  }

  /** The key with this point, if secp256k1 has it. No other curve is tried, or built. */
  static Optional<VerifyingKey> onSecp256k1(byte[] point) {
    return on(SECObjectIdentifiers.secp256k1, point);
  }

  private static Optional<VerifyingKey> on(ASN1Encodable curve, byte[] point) {
    try {
      return Optional.of(fromDer(encode(curve, point)));
    } catch (IOException | InvalidFieldException notOnThisCurve) {
      return Optional.empty();
    }
  }

  private static InvalidFieldException notAKey() {
    return new InvalidFieldException(
        "publicKey",
        "must be a whole PEM public key on secp256k1, P-192, P-224, P-256, P-384 or P-521");
  }

  private static byte[] encode(ASN1Encodable curve, byte[] point) throws IOException {
    var algorithm = new AlgorithmIdentifier(X9ObjectIdentifiers.id_ecPublicKey, curve);
    return new SubjectPublicKeyInfo(algorithm, point).getEncoded(ASN1Encoding.DER);
  }

  public String keyId() {
    return keyId;
  }

  public String pem() {
    String body = Base64.getMimeEncoder(64, new byte[] {'\n'}).encodeToString(der);
    return "-----BEGIN PUBLIC KEY-----\n" + body + "\n-----END PUBLIC KEY-----\n";
  }

  /** The uncompressed point, as SEC 1 writes it. */
  public byte[] point() {
    return point.clone();
  }

  public boolean isSecp256k1() {
    return secp256k1;
  }

  void requireSecp256k1() {
    Limits.require(secp256k1, "publicKey", "must be on secp256k1 in a signed round");
  }

  ECPublicKeyParameters parameters() {
    return parameters;
  }

  BigInteger order() {
    return parameters.getParameters().getN();
  }

  /** The length in bytes of {@code r‖s}. */
  int signatureLength() {
    return 2 * ((order().bitLength() + 7) / 8);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof VerifyingKey key && keyId.equals(key.keyId);
  }

  @Override
  public int hashCode() {
    return keyId.hashCode();
  }

  @Override
  public String toString() {
    return "VerifyingKey[" + keyId + "]";
  }
}
