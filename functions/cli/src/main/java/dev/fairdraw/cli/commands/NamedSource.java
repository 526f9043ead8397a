package dev.fairdraw.cli.commands;

import dev.fairdraw.cli.audit.Source;
import dev.fairdraw.cli.sources.Contents;
import dev.fairdraw.cli.sources.Piece;
import dev.fairdraw.cli.sources.Pieces;
import dev.fairdraw.core.Limits;
import dev.fairdraw.core.Verifier;
import dev.fairdraw.verify.NativeEcdsa;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Set;

/** A source on the command line: a file, {@code -}, or a game's link. */
final class NamedSource implements Source {
  private final String name;
  private final Set<String> trusted;
  private final boolean trustsItsSite;
  private InputStream in = InputStream.nullInputStream();

  NamedSource(String name, Set<String> trusted, boolean trustsItsSite) {
    this.name = name;
    this.trusted = trusted;
    this.trustsItsSite = trustsItsSite;
  }

  static boolean isLink(String name) {
    return Limits.trim(name).matches("(?is)https?://.*");
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Opened open() throws IOException {
    if (!isLink(name)) {
      in = Input.open(name);
      return new Opened(Contents.of(in), verifier(trusted));
    }
    var link = new GameLink(Limits.trim(name));
    Pieces record = Pieces.of(List.of(new Piece(1, link.record(), null)));
    // A site's keys count for its own game alone, or one link could vouch for every file beside it.
    return new Opened(record, verifier(trustsItsSite ? Set.copyOf(link.keyIds()) : trusted));
  }

  static Verifier verifier(Set<String> keyIds) {
    return Verifier.trusting(keyIds).withSignatureCheck(NativeEcdsa.orPortable());
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
