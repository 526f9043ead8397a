package dev.fairdraw.cli.audit;

import dev.fairdraw.cli.sources.Pieces;
import dev.fairdraw.core.Verifier;
import java.io.Closeable;
import java.io.IOException;

/** One file, link or pipe to audit. */
public interface Source extends Closeable {
  /** Its rounds, and the verifier that holds the keys trusted for them. */
  record Opened(Pieces pieces, Verifier verifier) {}

  String name();

  Opened open() throws IOException;
}
