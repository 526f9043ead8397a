package dev.fairdraw.json.internal.fields;

import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.io.CharacterEscapes;
import com.fasterxml.jackson.core.io.SerializedString;
import org.jspecify.annotations.Nullable;

/**
 * Beyond JSON's own escapes, only a terminal's control characters, and what a gateway makes of bad
 * bytes.
 */
final class SparingEscapes extends CharacterEscapes {
  private final int[] ascii = standardAsciiEscapesForJSON();

  @Override
  public int[] getEscapeCodesForAscii() {
    return ascii;
  }

  @Override
  public @Nullable SerializableString getEscapeSequence(int c) {
    return Character.isISOControl(c) || c == 0xfffd
        ? new SerializedString("\\u%04X".formatted(c))
        : null;
  }
}
