package dev.fairdraw.core;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import org.bouncycastle.asn1.ASN1ObjectIdentifier;
import org.bouncycastle.asn1.sec.SECObjectIdentifiers;
import org.bouncycastle.asn1.x509.AlgorithmIdentifier;
import org.bouncycastle.asn1.x509.SubjectPublicKeyInfo;
import org.bouncycastle.asn1.x9.X9ObjectIdentifiers;
import org.bouncycastle.crypto.digests.SHA256Digest;
import org.bouncycastle.crypto.params.ECDomainParameters;
import org.bouncycastle.crypto.params.ECPrivateKeyParameters;
import org.bouncycastle.crypto.signers.ECDSASigner;
import org.bouncycastle.crypto.signers.HMacDSAKCalculator;
import org.bouncycastle.crypto.signers.StandardDSAEncoding;

/** A repeatable signer that, like KMS, gives DER with a high S half the time. */
public final class TestSigner implements Signer {
  private final ECPrivateKeyParameters privateKey;
  private final VerifyingKey key;

  public TestSigner(String name) {
    this(name, SECObjectIdentifiers.secp256k1);
  }

  TestSigner(String name, ASN1ObjectIdentifier curve) {
    ECDomainParameters domain = Curve.named(curve);
    privateKey =
        new ECPrivateKeyParameters(new BigInteger(Sha256.hex(name), 16).mod(domain.getN()), domain);
    byte[] point = domain.getG().multiply(privateKey.getD()).getEncoded(false);
    try {
      key =
          VerifyingKey.fromDer(
              new SubjectPublicKeyInfo(
                      new AlgorithmIdentifier(X9ObjectIdentifiers.id_ecPublicKey, curve), point)
                  .getEncoded());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public VerifyingKey key() {
    return key;
  }

  @Override
  public byte[] sign(byte[] message) {
    var signer = new ECDSASigner(new HMacDSAKCalculator(new SHA256Digest()));
    signer.init(true, privateKey);
    BigInteger[] rs = signer.generateSignature(Sha256.of(message));
    try {
      return StandardDSAEncoding.INSTANCE.encode(key.order(), rs[0], rs[1]);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
