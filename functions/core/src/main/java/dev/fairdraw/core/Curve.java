package dev.fairdraw.core;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.bouncycastle.asn1.ASN1Encodable;
import org.bouncycastle.asn1.ASN1ObjectIdentifier;
import org.bouncycastle.asn1.sec.SECObjectIdentifiers;
import org.bouncycastle.crypto.ec.CustomNamedCurves;
import org.bouncycastle.crypto.params.ECDomainParameters;
import org.jspecify.annotations.Nullable;

/** The curves that a key may be on. Only a bare round may use one other than secp256k1. */
final class Curve {
  static final List<ASN1ObjectIdentifier> ALLOWED =
      List.of(
          SECObjectIdentifiers.secp256k1,
          SECObjectIdentifiers.secp192r1,
          SECObjectIdentifiers.secp224r1,
          SECObjectIdentifiers.secp256r1,
          SECObjectIdentifiers.secp384r1,
          SECObjectIdentifiers.secp521r1);

  // Built on first use, and kept because the generator carries its precomputed multiples.
  private static final Map<ASN1ObjectIdentifier, ECDomainParameters> DOMAINS =
      new ConcurrentHashMap<>();

  private Curve() {}

  static ECDomainParameters named(@Nullable ASN1Encodable name) {
    if (name instanceof ASN1ObjectIdentifier oid && ALLOWED.contains(oid)) {
      return DOMAINS.computeIfAbsent(
          oid, known -> new ECDomainParameters(CustomNamedCurves.getByOID(known)));
    }
    throw new IllegalArgumentException("Not a curve of the protocol");
  }
}
