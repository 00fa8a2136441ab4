// What a worker thread runs. It is bundled on its own.
import { Refusal } from "@/lib/values/problem";
import { ApiError, type ErrorBody } from "../errors";
import { jobNamed, type ArgsOf, type JobName } from "./jobs";
import { Courier, type Parcel } from "./parcel";

export interface Order {
  readonly name: JobName;
  readonly args: Parcel;
}

/** An error loses its class on the way between threads, so those that callers tell apart go as data. */
export type Reply =
  | { readonly result: Parcel }
  | { readonly refusal: Pick<Refusal, "message" | "field"> }
  | { readonly error: ErrorBody };

export default async function carryOut({ name, args }: Order): Promise<Reply> {
  const courier = new Courier();
  try {
    const result = jobNamed(name).run(...((await courier.unpack(args)) as ArgsOf<JobName>));
    return { result: await courier.pack(result) };
  } catch (error) {
    if (error instanceof Refusal) return { refusal: { message: error.message, field: error.field } };
    if (error instanceof ApiError) return { error: error.body };
    throw error;
  }
}
