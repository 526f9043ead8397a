package dev.fairdraw.kit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fairdraw.core.tlog.NoteKey;
import dev.fairdraw.core.tlog.TestWitness;
import java.io.IOException;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;

/** Torchwood's litewitness on loopback, with an SSH agent and a key of its own. */
public final class LiteWitness implements AutoCloseable {
  private static final String NAME = "lite.example";

  public final NoteKey key;

  private final Path folder;
  private final Path program = Processes.tool("go/litewitness");
  private final int port = Loopback.freePort();
  private final Process agent;
  private Process witness;

  public LiteWitness(Path folder) throws IOException {
    this.folder = folder;
    run("ssh-keygen", "-q", "-t", "ed25519", "-N", "", "-f", "key");
    agent = start("ssh-agent", "-D", "-a", "agent.sock");
    Processes.await("the agent", () -> Files.exists(folder.resolve("agent.sock")));
    run("ssh-add", "key");
    byte[] ssh =
        Base64.getDecoder().decode(Files.readString(folder.resolve("key.pub")).split(" ", 3)[1]);
    key = TestWitness.keyOf(NAME, Arrays.copyOfRange(ssh, ssh.length - 32, ssh.length));
  }

  public void enrol(NoteKey log) {
    run(Processes.tool("go/witnessctl"), "add-log", "-db", "witness.db", "-origin", log.name());
    run(
        Processes.tool("go/witnessctl"),
        "add-key",
        "-db",
        "witness.db",
        "-origin",
        log.name(),
        "-key",
        log);
  }

  /** Starts it, after killing it if it runs. */
  public void restart() throws IOException {
    stop(witness);
    String fingerprint = run("ssh-keygen", "-l", "-f", "key.pub").split(" ", 3)[1];
    witness =
        start(
            program,
            "-name",
            NAME,
            "-db",
            "witness.db",
            "-ssh-agent",
            "agent.sock",
            "-key",
            fingerprint,
            "-listen",
            "127.0.0.1:" + port);
    Processes.await(
        "litewitness to listen",
        () -> {
          assertThat(witness.isAlive()).as(Files.readString(folder.resolve("log"))).isTrue();
          try (var socket = new Socket(java.net.InetAddress.getLoopbackAddress(), port)) {
            return socket.isConnected();
          } catch (IOException notYet) {
            return false;
          }
        });
  }

  private String run(Object... command) {
    return Processes.run(folder, Map.of("SSH_AUTH_SOCK", "agent.sock"), command).succeeded().out();
  }

  private Process start(Object... command) throws IOException {
    return Processes.builder(folder, Map.of(), List.of(command))
        .redirectErrorStream(true)
        .redirectOutput(ProcessBuilder.Redirect.appendTo(folder.resolve("log").toFile()))
        .start();
  }

  private static void stop(Process process) {
    if (process != null) {
      process.destroyForcibly().onExit().join();
    }
  }

  /** As the service is given it. */
  @Override
  public String toString() {
    return key + "@http://127.0.0.1:" + port;
  }

  @Override
  public void close() {
    stop(witness);
    stop(agent);
  }
}
