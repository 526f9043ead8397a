package dev.fairdraw.cli.commands;

import dev.fairdraw.cli.terminal.Progress;
import dev.fairdraw.cli.terminal.Terminal;
import dev.fairdraw.json.internal.fields.Json;
import dev.fairdraw.local.data.DataFolder;
import dev.fairdraw.local.data.SqliteGameStore;
import dev.fairdraw.platform.Settings;
import dev.fairdraw.platform.SetupException;
import dev.fairdraw.platform.UnavailableException;
import dev.fairdraw.platform.store.GameStore;
import dev.fairdraw.platform.store.Parts;
import dev.fairdraw.platform.store.RecordJson;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "export", description = "Print every public record, as JSON Lines.")
public final class ExportCommand implements Callable<Integer> {
  @Mixin private final StoreOptions store = new StoreOptions();

  private final Progress progress = new Progress(System.err, "games exported");
  private long exported;
  private int leftOut;

  @Override
  public Integer call() throws IOException {
    Settings settings = Settings.fromEnvironment();
    if (store.onAws()) {
      export(StoreOptions.table(settings), settings.baseUrl());
    } else {
      try (SqliteGameStore games = DataFolder.read(store.folder())) {
        export(games, settings.baseUrl());
      }
    }
    return leftOut == 0 ? 0 : Terminal.TROUBLE;
  }

  private void export(GameStore games, Optional<String> baseUrl) throws IOException {
    var parts = new Parts(games);
    try (Writer out = Terminal.out()) {
      games.forEach(
          item -> {
            try {
              out.write(Json.write(RecordJson.record(item.toGame(), parts, baseUrl)) + "\n");
              progress.show(++exported);
            } catch (SetupException | UnavailableException unreadable) {
              // One bad item must not hide the rest, nor pass unnoticed.
              progress.clear();
              Terminal.warn(String.valueOf(unreadable.getMessage()));
              leftOut++;
            } catch (IOException e) {
              throw new UncheckedIOException(e);
            }
          });
    } finally {
      progress.clear();
    }
  }
}
