package dev.fairdraw.local.data;

import dev.fairdraw.core.Signer;
import dev.fairdraw.core.VerifyingKey;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.security.SecureRandom;
import org.bouncycastle.asn1.pkcs.PrivateKeyInfo;
import org.bouncycastle.asn1.sec.SECObjectIdentifiers;
import org.bouncycastle.crypto.digests.SHA256Digest;
import org.bouncycastle.crypto.ec.CustomNamedCurves;
import org.bouncycastle.crypto.generators.ECKeyPairGenerator;
import org.bouncycastle.crypto.params.ECKeyGenerationParameters;
import org.bouncycastle.crypto.params.ECNamedDomainParameters;
import org.bouncycastle.crypto.params.ECPrivateKeyParameters;
import org.bouncycastle.crypto.params.ECPublicKeyParameters;
import org.bouncycastle.crypto.signers.DSADigestSigner;
import org.bouncycastle.crypto.signers.ECDSASigner;
import org.bouncycastle.crypto.signers.HMacDSAKCalculator;
import org.bouncycastle.crypto.util.PrivateKeyFactory;
import org.bouncycastle.crypto.util.PrivateKeyInfoFactory;
import org.bouncycastle.crypto.util.SubjectPublicKeyInfoFactory;
import org.bouncycastle.math.ec.FixedPointCombMultiplier;
import org.bouncycastle.util.io.pem.PemObject;
import org.bouncycastle.util.io.pem.PemReader;
import org.bouncycastle.util.io.pem.PemWriter;

/** A secp256k1 key in memory, read from a PKCS #8 PEM. */
final class LocalSigner implements Signer {
  private final ECPrivateKeyParameters privateKey;
  private final VerifyingKey key;

  LocalSigner(String pem) throws IOException {
    try (var reader = new PemReader(new StringReader(pem))) {
      privateKey =
          (ECPrivateKeyParameters) PrivateKeyFactory.createKey(reader.readPemObject().getContent());
    }
    var point =
        new FixedPointCombMultiplier()
            .multiply(privateKey.getParameters().getG(), privateKey.getD());
    key =
        VerifyingKey.fromDer(
            SubjectPublicKeyInfoFactory.createSubjectPublicKeyInfo(
                    new ECPublicKeyParameters(point, privateKey.getParameters()))
                .getEncoded());
    if (!key.isSecp256k1()) {
      throw new IOException("The key is not on secp256k1");
    }
  }

  static String newPem() throws IOException {
    var generator = new ECKeyPairGenerator();
    var curve =
        new ECNamedDomainParameters(
            SECObjectIdentifiers.secp256k1,
            CustomNamedCurves.getByOID(SECObjectIdentifiers.secp256k1));
    generator.init(new ECKeyGenerationParameters(curve, new SecureRandom()));
    PrivateKeyInfo info =
        PrivateKeyInfoFactory.createPrivateKeyInfo(generator.generateKeyPair().getPrivate());
    var pem = new StringWriter();
    try (var writer = new PemWriter(pem)) {
      writer.writeObject(new PemObject("PRIVATE KEY", info.getEncoded()));
    }
    return pem.toString();
  }

  @Override
  public VerifyingKey key() {
    return key;
  }

  @Override
  public byte[] sign(byte[] message) {
    var signer =
        new DSADigestSigner(
            new ECDSASigner(new HMacDSAKCalculator(new SHA256Digest())), new SHA256Digest());
    signer.init(true, privateKey);
    signer.update(message, 0, message.length);
    return signer.generateSignature();
  }
}
