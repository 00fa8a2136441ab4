/** Why a piece of text is not a valid value. Returned rather than thrown, because the parser tries many readings. */
export class Problem {
  constructor(readonly message: string) {}
}

/** The switch says no. Whatever was being done is rolled back. */
export class Refusal extends Error {
  constructor(
    message: string,
    /** The form field that the message belongs beside. */
    readonly field?: string,
  ) {
    super(message);
  }
}

export function refuse(message: string, field?: string): never {
  throw new Refusal(message, field);
}

export function orRefuse<T>(value: T | Problem, field?: string): T {
  return value instanceof Problem ? refuse(value.message, field) : value;
}
