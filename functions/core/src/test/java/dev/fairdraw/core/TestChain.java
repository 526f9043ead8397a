package dev.fairdraw.core;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.stream.LongStream;
import org.bouncycastle.crypto.bls.BLS12_381G1;
import org.bouncycastle.crypto.bls.BLS12_381G2;
import org.bouncycastle.crypto.bls.BLS12_381Serialization;
import org.bouncycastle.crypto.hash2curve.HashToCurveProfile;
import org.bouncycastle.crypto.hash2curve.HashToEllipticCurve;
import org.bouncycastle.math.ec.ECPoint;

/** A chain like quicknet whose private key the tests hold. */
public final class TestChain {
  private static final BigInteger PRIVATE_KEY =
      new BigInteger(Sha256.hex("test chain"), 16).mod(BLS12_381G2.ORDER);

  public static final String PUBLIC_KEY =
      Hex.of(BLS12_381Serialization.compressG2(BLS12_381G2.getGenerator().multiply(PRIVATE_KEY)));
  public static final Chain CHAIN = fresh();

  private TestChain() {}

  /** The chain, remembering no beacon yet. */
  public static Chain fresh() {
    return new Chain(Sha256.hex("test chain hash"), PUBLIC_KEY);
  }

  public static String signature(long round) {
    return Hex.of(BLS12_381Serialization.compressG1(point(round)));
  }

  /** The first round whose x leaves room to add the modulus, as about one in five does. */
  public static long roundWithRoom() {
    return LongStream.iterate(1, round -> round + 1)
        .filter(
            round ->
                point(round).getAffineXCoord().toBigInteger().add(BLS12_381G1.Q).bitLength() <= 381)
        .findFirst()
        .orElseThrow();
  }

  /** The point plus (0, 2), which has order 3: a second spelling unless the subgroup is checked. */
  public static String twin(String signature) {
    ECPoint genuine =
        BLS12_381Serialization.decompressG1(Hex.bytes(signature), BLS12_381G1.createCurve());
    return Hex.of(
        BLS12_381Serialization.compressG1(
            genuine
                .add(genuine.getCurve().createPoint(BigInteger.ZERO, BigInteger.TWO))
                .normalize()));
  }

  static ECPoint point(long round) {
    return HashToEllipticCurve.getInstance(
            HashToCurveProfile.BLS12_381_G1_XMD_SHA_256_SSWU_RO,
            "BLS_SIG_BLS12381G1_XMD:SHA-256_SSWU_RO_NUL_")
        .hashToCurve(Sha256.of(ByteBuffer.allocate(8).putLong(round).array()))
        .multiply(PRIVATE_KEY)
        .normalize();
  }
}
