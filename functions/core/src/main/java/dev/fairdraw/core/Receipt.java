package dev.fairdraw.core;

/** What the house publishes when it commits. It holds no secret. */
public sealed interface Receipt permits ClassicReceipt, JointReceipt, SeriesReceipt {
  /** The version of the protocol. */
  int VERSION = 1;

  Scheme scheme();

  Header header();

  VerifyingKey key();

  /** The text that {@link #signature} signs, rebuilt from the fields. */
  String statement();

  String alpha();

  String signature();
}
