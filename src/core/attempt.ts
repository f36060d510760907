/** What `action` gives, or `otherwise` if it throws. */
export function attempt<Result>(action: () => Result, otherwise: Result): Result {
  try {
    return action();
  } catch {
    return otherwise;
  }
}

/** Whether `action` ends without throwing. */
export const succeeds = (action: () => unknown): boolean => attempt(() => (action(), true), false);
