package dev.fairdraw.lists.entrants;

import java.util.List;
import java.util.Locale;

/** What an organiser can settle about reading a list. Each prints as the command's option. */
public enum Choice {
  /** A heading, or a number from 1. Several are joined with a space. */
  NAME_COLUMN,
  /** Likewise, or {@code none} for one ticket a row. */
  TICKETS_COLUMN,
  /** A number from 1, or {@code none}. */
  HEADER_LINE,
  /** One character, {@code tab}, or {@code none} for one name a line. */
  SEPARATOR,
  /** A workbook's sheet, by its name or its number from 1. */
  SHEET,
  /** Keeps doubled spaces and invisible characters. */
  EXACT_NAMES,
  /**
   * {@code COLUMN=VALUE}, in any letter case. A row needs one of the values given for each column.
   */
  ONLY,
  /** Leaves out the rows that a workbook hides. */
  SKIP_HIDDEN,
  /** A range is each of its numbers: entrants in the names' column, tickets in the tickets'. */
  EXPAND_RANGES,
  /** Names that look alike are one entrant. */
  MERGE_ALIKE,
  /** One name with different e-mail addresses is several entrants. */
  KEEP_APART,
  /** One ticket a person, however often they appear. */
  ONE_EACH;

  /** Whether it is only on or off. */
  public boolean isFlag() {
    return !List.of(NAME_COLUMN, TICKETS_COLUMN, HEADER_LINE, SEPARATOR, SHEET, ONLY)
        .contains(this);
  }

  /** Its name without the dashes. */
  public String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  @Override
  public String toString() {
    return "--" + key();
  }
}
