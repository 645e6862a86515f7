/** Why a question cannot be answered, in words for the reader. */
export interface Refused {
  ok: false;
  /** The input to change. */
  field?: string;
  message: string;
}

class Refusal extends Error {
  field: string | undefined;

  constructor(message: string, field: string | undefined) {
    super(message);
    this.field = field;
  }
}

/** Stops the work in hand. Say what is wrong and what would fix it. */
export function refuse(message: string, field?: string): never {
  throw new Refusal(message, field);
}

/** Runs `task`, turning a refusal into a value. Any other error is a bug, and goes on up. */
export function attempt<T>(task: () => T): { ok: true; value: T } | Refused {
  try {
    return { ok: true, value: task() };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { ok: false, ...(error.field && { field: error.field }), message: error.message };
  }
}
