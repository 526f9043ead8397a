package dev.fairdraw.core;

/** The commitment to every source of a joint game's randomness. */
public record JointReceipt(
    Header header, VerifyingKey key, JointSetup setup, String houseHash, String signature)
    implements Receipt {
  public JointReceipt {
    key.requireSecp256k1();
    Limits.hex("houseHash", houseHash, 64);
    Limits.hex("signature", signature, 128);
  }

  @Override
  public Scheme scheme() {
    return Scheme.JOINT;
  }

  @Override
  public String statement() {
    return JointRules.statement(header, key, setup, houseHash);
  }

  @Override
  public String alpha() {
    return statement();
  }
}
