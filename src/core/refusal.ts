/** Input that cannot be worked on (unreadable, or past a limit). The message names the file and is shown as it is. */
export class Refusal extends Error {
  override name = 'Refusal';
}

/** What `action` gives, or else what `instead` makes of its refusal. Any other error is a bug, and is thrown on. */
export function unlessRefused<Result, Other = undefined>(
  action: () => Result,
  instead?: (refusal: Refusal) => Other,
): Result | Other {
  try {
    return action();
  } catch (error) {
    if (error instanceof Refusal) return instead?.(error) as Other;
    throw error;
  }
}
