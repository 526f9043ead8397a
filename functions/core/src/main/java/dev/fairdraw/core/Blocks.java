package dev.fairdraw.core;

/** The stream of random bytes that a draw reads. Each scheme says what a block is. */
@FunctionalInterface
public interface Blocks {
  /** The 32 bytes of block {@code c}, from 0. */
  byte[] block(int c);
}
