package dev.fairdraw.example;

/** A player's request that this server will not pass on. */
final class Refusal extends RuntimeException {
  final int status;

  Refusal(int status, String why) {
    super(why);
    this.status = status;
  }
}
