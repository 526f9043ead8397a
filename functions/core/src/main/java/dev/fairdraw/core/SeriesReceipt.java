package dev.fairdraw.core;

/**
 * The commitment to a series' server seed, and to the key that will sign its slips.
 *
 * @param slipKey a compressed secp256k1 point, in hex
 */
public record SeriesReceipt(
    Header header, VerifyingKey key, String serverSeedHash, String slipKey, String signature)
    implements Receipt {
  public SeriesReceipt {
    key.requireSecp256k1();
    Limits.hex("serverSeedHash", serverSeedHash, 64);
    SeriesRules.slipKey(Limits.hex("slipKey", slipKey, 66));
    Limits.hex("signature", signature, 128);
  }

  @Override
  public Scheme scheme() {
    return Scheme.SERIES;
  }

  @Override
  public String statement() {
    return SeriesRules.statement(header, key, serverSeedHash, slipKey);
  }

  @Override
  public String alpha() {
    return statement();
  }
}
