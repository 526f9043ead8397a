package dev.fairdraw.core;

/** The commitment to one chamber of a revolver. */
public record ClassicReceipt(
    Header header,
    VerifyingKey key,
    int chambers,
    String proof,
    String bulletIndexHash,
    String signature)
    implements Receipt {
  public ClassicReceipt {
    Limits.classicBets(header.bets());
    key.requireSecp256k1();
    Limits.chambers(chambers);
    Limits.hex("proof", proof, 128);
    Limits.hex("bulletIndexHash", bulletIndexHash, 64);
    Limits.hex("signature", signature, 128);
  }

  @Override
  public Scheme scheme() {
    return Scheme.CLASSIC;
  }

  @Override
  public String statement() {
    return ClassicRules.statement(header, key, chambers, proof, bulletIndexHash);
  }

  @Override
  public String alpha() {
    return Classic.alpha(header.timestamp(), header.bets());
  }
}
