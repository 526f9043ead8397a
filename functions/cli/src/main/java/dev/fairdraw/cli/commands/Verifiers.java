package dev.fairdraw.cli.commands;

import dev.fairdraw.cli.terminal.Terminal;
import dev.fairdraw.core.Chain;
import dev.fairdraw.core.Verifier;
import dev.fairdraw.platform.NativeBls;
import dev.fairdraw.verify.NativeEcdsa;
import java.util.Set;

/** Verifiers as every command has them: on the native libraries, where those load. */
final class Verifiers {
  static final Chain QUICKNET = NativeBls.on(Chain.QUICKNET, Terminal::warn);

  private Verifiers() {}

  static Verifier trusting(Set<String> keyIds) {
    return Verifier.trusting(keyIds)
        .withSignatureCheck(NativeEcdsa.orPortable())
        .withChain(QUICKNET);
  }
}
