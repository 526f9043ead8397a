package dev.fairdraw.local.data;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;
import static java.util.Objects.requireNonNull;

import dev.fairdraw.commit.Backend;
import dev.fairdraw.commit.Sealer;
import dev.fairdraw.core.Chain;
import dev.fairdraw.core.Limits;
import dev.fairdraw.core.Signer;
import dev.fairdraw.json.internal.fields.Text;
import dev.fairdraw.platform.SetupException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Clock;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** A folder with the embedded store and its two keys, held by one process at a time. */
public final class DataFolder implements AutoCloseable {
  public static final String DEFAULT = "fairdraw-data";

  private static final String GAMES = "games.db";
  private static final String SIGNING_KEY = "signing-key.pem";
  private static final String SEALING_KEY = "sealing-key.hex";

  private final Path folder;
  private final FileChannel lock;
  private final SqliteGameStore store;
  private final Signer signer;
  private final Sealer sealer;
  private boolean madeKeys;

  private DataFolder(Path folder, FileChannel lock) throws IOException {
    this.folder = folder;
    this.lock = lock;
    // The store is made before the keys, so keys without one mean that games have been lost.
    // Starting afresh would let one id get a second receipt under the same key.
    if (!Files.exists(folder.resolve(GAMES)) && Files.exists(folder.resolve(SIGNING_KEY))) {
      throw new SetupException(
          folder.resolve(GAMES)
              + " is missing, but its keys are there. Restore it, or choose another folder with"
              + " --data.");
    }
    FileChannel.open(folder.resolve(GAMES), Set.of(CREATE, WRITE), permissions(folder, "rw-------"))
        .close();
    store = new SqliteGameStore(folder.resolve(GAMES), false);
    try {
      signer = key(SIGNING_KEY, LocalSigner::newPem, LocalSigner::new);
      sealer = key(SEALING_KEY, LocalSealer::newKey, LocalSealer::new);
    } catch (IOException | RuntimeException e) {
      store.close();
      throw e;
    }
  }

  /** Opens the folder, and makes it and its keys if it holds no game yet. */
  public static DataFolder open(Path folder) throws IOException {
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new SetupException(folder + " is a file. --data needs a folder.");
    }
    Files.createDirectories(folder.toAbsolutePath(), permissions(folder, "rwx------"));
    FileChannel lock = FileChannel.open(folder.resolve("lock"), CREATE, WRITE);
    try {
      if (!tryLock(lock)) {
        throw new SetupException(
            "Another fairdraw serve is using "
                + folder
                + ". Stop it, or choose another folder with --data.");
      }
      return new DataFolder(folder, lock);
    } catch (IOException | RuntimeException e) {
      lock.close();
      throw e;
    }
  }

  /** The games alone. It needs no key and no lock, so it works beside a running server. */
  public static SqliteGameStore read(Path folder) {
    if (!Files.exists(folder.resolve(GAMES))) {
      throw new SetupException(
          folder + " has no " + GAMES + ". Give serve's folder with --data, or use --aws.");
    }
    return new SqliteGameStore(folder.resolve(GAMES), true);
  }

  /** Copies a folder, even a running server's, to a new one that only its owner can read. */
  public static void backUp(Path folder, Path target) throws IOException {
    try (SqliteGameStore games = read(folder)) {
      if (Files.exists(target) && !isEmptyFolder(target)) {
        throw new SetupException(
            target + " already exists. A backup never overwrites; give a new folder.");
      }
      // Under another name until it is whole, so that half a backup is never taken for one.
      Path whole = target.toAbsolutePath().normalize();
      Path draft =
          Files.createTempDirectory(
              Files.createDirectories(requireNonNull(whole.getParent())),
              whole.getFileName() + ".partial");
      try {
        for (String name : List.of(GAMES, SIGNING_KEY, SEALING_KEY)) {
          Path copy = Files.createFile(draft.resolve(name), permissions(draft, "rw-------"));
          if (name.equals(GAMES)) {
            games.copyTo(copy);
          } else {
            Files.write(copy, Files.readAllBytes(folder.resolve(name)));
          }
          flush(copy);
        }
        flush(draft);
        flush(requireNonNull(Files.move(draft, whole, StandardCopyOption.ATOMIC_MOVE).getParent()));
      } finally {
        for (String name : List.of(GAMES, SIGNING_KEY, SEALING_KEY, "")) {
          Files.deleteIfExists(draft.resolve(name));
        }
      }
    }
  }

  private static boolean isEmptyFolder(Path path) throws IOException {
    if (!Files.isDirectory(path)) {
      return false;
    }
    try (Stream<Path> files = Files.list(path)) {
      return files.findAny().isEmpty();
    }
  }

  private static void flush(Path path) throws IOException {
    if (isPosix(path)) {
      try (FileChannel channel = FileChannel.open(path)) {
        channel.force(true);
      }
    }
  }

  public Backend backend(Chain chain, Clock clock) {
    return new Backend(store, signer, sealer, chain, clock);
  }

  public boolean madeKeys() {
    return madeKeys;
  }

  private static boolean tryLock(FileChannel lock) throws IOException {
    try {
      return lock.tryLock() != null;
    } catch (OverlappingFileLockException heldByThisProcess) {
      return false;
    }
  }

  private interface KeyMaker {
    String make() throws IOException;
  }

  private interface KeyParser<T> {
    T parse(String text) throws IOException;
  }

  private <T> T key(String name, KeyMaker maker, KeyParser<T> parser) throws IOException {
    Path file = folder.resolve(name);
    if (!Files.exists(file)) {
      if (!store.isEmpty()) {
        throw new SetupException(
            file
                + " is missing, and the games beside it need it. Restore it, or choose another"
                + " folder with --data.");
      }
      writeDurably(file, maker.make());
      madeKeys = true;
    }
    String text = Limits.trim(Text.decode(Files.readAllBytes(file)));
    try {
      return parser.parse(text);
    } catch (IOException | RuntimeException e) {
      throw new SetupException(file + " is damaged. Restore it from a backup.");
    }
  }

  // A crash leaves the whole key or none, and the file is never readable by others.
  private void writeDurably(Path file, String text) throws IOException {
    Path draft = folder.resolve(file.getFileName() + ".new");
    Files.deleteIfExists(draft);
    Files.createFile(draft, permissions(folder, "rw-------"));
    Files.writeString(draft, text, WRITE, StandardOpenOption.SYNC);
    Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    flush(folder);
  }

  /** The attributes that give a new file these POSIX permissions, where its file system has any. */
  public static FileAttribute<?>[] permissions(Path folder, String permissions) {
    return isPosix(folder)
        ? new FileAttribute<?>[] {
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString(permissions))
        }
        : new FileAttribute<?>[0];
  }

  private static boolean isPosix(Path folder) {
    return folder.getFileSystem().supportedFileAttributeViews().contains("posix");
  }

  /** Later requests get a 503. The folder stays locked. */
  public void closeStore() {
    store.close();
  }

  @Override
  public void close() throws IOException {
    try (lock) {
      store.close();
    }
  }
}
