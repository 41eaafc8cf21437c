/** The input is malformed, ambiguous or missing. The command line exits with 2. */
export class InputError extends Error {
  override name = 'InputError';
}

/** The input is well formed, but what it asks for cannot be made or fails a check. The command line exits with 1. */
export class DesignError extends Error {
  override name = 'DesignError';
  /** Flags with which the same design was built, if a build was refused and some were found. */
  wayOut?: string[];

  /** `advice` is what usually helps. A change that has been checked takes its place. */
  constructor(
    readonly fault = '',
    advice?: string,
  ) {
    super(advice ? `${fault}${fault.includes('\n') ? '\n' : ' '}${advice}` : fault);
  }
}

/** Runs `attempt`; a refusal is added to `refusals` rather than thrown. */
export function orRefusal<Result>(refusals: DesignError[], attempt: () => Result): Result | undefined {
  try {
    return attempt();
  } catch (error) {
    if (!(error instanceof DesignError)) throw error;
    refusals.push(error);
    return undefined;
  }
}

/** What is read, or nothing if the input is refused. */
export function ifReadable<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** What to tell the user of anything that was thrown. */
export function failureText(error: unknown): string {
  const cause = error instanceof Error ? error.message : String(error);
  return error instanceof InputError || error instanceof DesignError
    ? cause
    : `stripsmith failed unexpectedly: ${cause}`;
}
