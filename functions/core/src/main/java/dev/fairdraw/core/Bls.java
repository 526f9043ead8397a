package dev.fairdraw.core;

import org.bouncycastle.crypto.bls.BLS12_381G1;
import org.bouncycastle.crypto.bls.BLS12_381G2;
import org.bouncycastle.crypto.bls.BLS12_381G2Point;
import org.bouncycastle.crypto.bls.BLS12_381Pairing;
import org.bouncycastle.crypto.bls.BLS12_381Serialization;
import org.bouncycastle.crypto.bls.BLS12_381SubgroupCheck;
import org.bouncycastle.crypto.bls.Fp12Element;
import org.bouncycastle.crypto.hash2curve.HashToCurveProfile;
import org.bouncycastle.crypto.hash2curve.HashToEllipticCurve;
import org.bouncycastle.math.ec.ECPoint;

/** BLS12-381 with signatures in G1 and keys in G2, on Bouncy Castle. */
final class Bls {
  private Bls() {}

  static boolean verify(byte[] publicKey, byte[] message, byte[] signature) {
    ECPoint point;
    try {
      point = BLS12_381Serialization.decompressG1(signature, BLS12_381G1.createCurve());
    } catch (IllegalArgumentException noPoint) {
      return false;
    }
    // The signature's bytes enter the outcome, so a round must have only one valid spelling. A
    // point outside the subgroup could pass the pairing as a second one.
    if (point.isInfinity() || !BLS12_381SubgroupCheck.isInG1Subgroup(point)) {
      return false;
    }
    ECPoint hashed =
        HashToEllipticCurve.getInstance(
                HashToCurveProfile.BLS12_381_G1_XMD_SHA_256_SSWU_RO, BeaconCheck.TAG)
            .hashToCurve(message);
    Fp12Element product =
        BLS12_381Pairing.multiPair(
            new ECPoint[] {point.negate(), hashed},
            new BLS12_381G2Point[] {
              BLS12_381G2.getGenerator(), BLS12_381Serialization.decompressG2(publicKey)
            });
    return product.equals(Fp12Element.ONE);
  }
}
