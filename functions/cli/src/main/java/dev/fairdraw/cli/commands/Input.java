package dev.fairdraw.cli.commands;

import dev.fairdraw.platform.SetupException;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** A file that was named on the command line. */
final class Input {
  private Input() {}

  /** {@code -} is standard input. */
  static InputStream open(String name) throws IOException {
    return name.equals("-") ? System.in : open(Path.of(name));
  }

  static InputStream open(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new SetupException(file + " is a folder, not a file.");
    }
    if (!Files.exists(file)) {
      throw new NoSuchFileException(file.toString());
    }
    // Unlike a channel's stream, this one reads pipes such as <(...) too.
    return new FileInputStream(file.toFile());
  }
}
