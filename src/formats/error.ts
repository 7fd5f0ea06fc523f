/**
 * The only error that a reader throws.
 *
 * - `malformed`: it is of a known format, but broken.
 * - `unknown-format`: it is something else, such as an HTML error page.
 * - `limit`: it is too large, too deep or has too many parts.
 */
export class FormatError extends Error {
  override readonly name = 'FormatError';

  constructor(
    readonly code: 'malformed' | 'unknown-format' | 'limit',
    message: string,
  ) {
    super(message);
  }
}
