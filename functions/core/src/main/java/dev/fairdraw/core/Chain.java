package dev.fairdraw.core;

import java.nio.ByteBuffer;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** A drand chain with quicknet's schedule and signature scheme. */
public final class Chain {
  /** The League of Entropy's quicknet, the only chain of the protocol. */
  public static final Chain QUICKNET =
      new Chain(
          "52db9ba70e0cc0f6eaf7803dd07447a1f5477735fd3f661792ba94600c84e971",
          "83cf0f2896adee7eb8b5f01fcad3912212c437e0073e911fb90022d3e760183c"
              + "8c4b450b6a0a6c3ac6a5776a2d1064510d1fec758c921cc22b0e17e63aaf4bcb"
              + "5ed66304de9cf809bd274ca73bab4af5a6e9c76a4bc09e76eae8991ef5ece45a");

  private static final long GENESIS = 1_692_803_367;
  private static final long PERIOD = 3;
  private static final int REMEMBERED = 4096;

  private final String hash;
  private final String publicKey;
  private final BeaconCheck check;
  // A pairing costs as much as a hundred other checks, and many games can share one beacon.
  private final Set<String> genuine = ConcurrentHashMap.newKeySet();

  /** A chain under another key, for tests that must sign their own beacons. */
  public Chain(String hash, String publicKey) {
    this(hash, publicKey, BeaconCheck.PORTABLE);
  }

  private Chain(String hash, String publicKey, BeaconCheck check) {
    this.check = check;
    this.hash = Limits.hex("hash", hash, 64);
    this.publicKey = Limits.hex("publicKey", publicKey, 192);
  }

  public Chain withBeaconCheck(BeaconCheck check) {
    return new Chain(hash, publicKey, check);
  }

  /** The chain's name in a relay's addresses. */
  public String hash() {
    return hash;
  }

  /** When a round is published, in Unix seconds. */
  public static long dueAt(long round) {
    return GENESIS + PERIOD * (round - 1);
  }

  /** The first round that is due at or after {@code time}. */
  public static long firstRoundFrom(long time) {
    return Math.max(1, Math.floorDiv(time - GENESIS + PERIOD - 1, PERIOD) + 1);
  }

  /** Whether {@code signature}, in hex, is this chain's beacon for {@code round}. */
  public boolean signs(long round, String signature) {
    String beacon = round + ":" + signature;
    if (genuine.contains(beacon)) {
      return true;
    }
    byte[] message = Sha256.of(ByteBuffer.allocate(8).putLong(round).array());
    if (signature.length() != 96
        || !Hex.isLowerCaseHex(signature)
        || !check.verify(Hex.bytes(publicKey), message, Hex.bytes(signature))) {
      return false;
    }
    if (genuine.size() >= REMEMBERED) {
      genuine.clear();
    }
    genuine.add(beacon);
    return true;
  }
}
