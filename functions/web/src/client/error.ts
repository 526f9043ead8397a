/** Every failure of a `House` or a `Series`. It never holds the operator key. */
export class FairdrawError extends Error {
  override readonly name = "FairdrawError";
  /** The field to blame, if there is one. */
  declare readonly field?: string;
  /** The HTTP status, if the service answered. */
  declare readonly status?: number;
  /** The game that the call was about. After a failed `create`, repeat it with this id. */
  declare readonly gameId?: string;
  /** With `wrong-nonce`: how many plays the service has on record. */
  declare readonly playCount?: number;

  /** `code` is the API's, or one of the clients' own. */
  constructor(
    readonly code: string,
    detail: string,
    more: { field?: string; status?: number; gameId?: string; playCount?: number } = {},
  ) {
    super(detail);
    const entries: [string, unknown][] = Object.entries(more);
    Object.assign(this, Object.fromEntries(entries.filter(([, value]) => value !== undefined)));
  }
}
