package dev.fairdraw.core;

/** A value of the wrong shape or outside a limit. The message never repeats the value. */
public final class InvalidFieldException extends IllegalArgumentException {
  private final String field;
  private final String complaint;

  /** The message is {@code field} followed by {@code complaint}, as one sentence. */
  public InvalidFieldException(String field, String complaint) {
    super(field + " " + complaint + ".");
    this.field = field;
    this.complaint = complaint;
  }

  public String field() {
    return field;
  }

  /** The same complaint about a field that sits inside {@code parent}. */
  public InvalidFieldException within(String parent) {
    return new InvalidFieldException(parent + "." + field, complaint);
  }
}
