// Failures that are the user's to mend. The message is all they see, so it names the cause and the place.

/** A file that cannot be used. */
export class InputError extends Error {
  override readonly name: string = 'InputError';
  readonly status = 65;
}

/** A command line or an option that makes no sense. */
export class UsageError extends Error {
  override readonly name: string = 'UsageError';
  readonly status = 64;
}
