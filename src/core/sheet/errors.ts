/** Excel's codes. It has none for a formula that it refuses to enter, so those take Google Sheets' codes. */
export type ErrorCode = '#DIV/0!' | '#ERROR!' | '#N/A' | '#NAME?' | '#NUM!' | '#REF!' | '#VALUE!';

export interface SheetFailure {
  ok: false;
  error: ErrorCode;
  message: string;
}

class SheetError extends Error {
  code: ErrorCode;

  constructor(code: ErrorCode, message: string) {
    super(message);
    this.code = code;
  }
}

/** Stops the formula in hand, with a spreadsheet's code and a plain explanation. */
export function fail(code: ErrorCode, message: string): never {
  throw new SheetError(code, message);
}

/** Runs `task`, turning a spreadsheet error into a value. Any other error is a bug, and goes on up. */
export function catchFailure<T>(task: () => T): { ok: true; value: T } | SheetFailure {
  try {
    return { ok: true, value: task() };
  } catch (error) {
    if (!(error instanceof SheetError)) throw error;
    return { ok: false, error: error.code, message: error.message };
  }
}
