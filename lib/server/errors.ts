import { Damaged } from "@/lib/store/damage";
import { Refusal } from "@/lib/values/problem";

const STATUSES = {
  malformed: 400,
  unauthenticated: 401,
  forbidden: 403,
  not_found: 404,
  method_not_allowed: 405,
  stale: 409,
  exists: 409,
  held: 409,
  unavailable: 409,
  unacknowledged: 409,
  too_large: 413,
  refused: 422,
  rate_limited: 429,
  internal: 500,
  damaged: 500,
  no_contact: 502,
  interrupted: 502,
  diverged: 502,
  starting: 503,
  not_stored: 503,
} as const;

export type ErrorCode = keyof typeof STATUSES;

export interface SentLine {
  readonly text: string;
  readonly state: "applied" | "refused" | "doubt" | "unsent";
}

export interface ErrorBody {
  readonly code: ErrorCode;
  readonly message: string;
  /** The line of a file, or the place in a batch, from 1. */
  readonly line?: number;
  readonly field?: string;
  /** Seconds until another attempt is allowed. */
  readonly retryAfter?: number;
  /** The risks to acknowledge, or what a live switch lacks after a batch. */
  readonly reasons?: readonly string[];
  /** What became of each line of a batch that was interrupted on its way to a live switch. */
  readonly sent?: readonly SentLine[];
}

export class ApiError extends Error {
  readonly status: number;
  readonly body: ErrorBody;

  constructor(code: ErrorCode, message: string, details: Omit<ErrorBody, "code" | "message"> = {}) {
    super(message);
    this.status = STATUSES[code];
    this.body = { code, message, ...details };
  }
}

/** What to tell the caller. A fault of our own is reported to the operator of the server, and its details stay there. */
export function toApiError(error: unknown, report: (message: string) => void): ApiError {
  if (error instanceof ApiError) return error;
  if (error instanceof Damaged) return new ApiError("damaged", error.message);
  if (error instanceof Refusal) return new ApiError("refused", error.message, { field: error.field });
  report(error instanceof Error ? (error.stack ?? error.message) : String(error));
  return new ApiError(
    "internal",
    "The server hit a fault of its own, and changed nothing. Its output has the details.",
  );
}
