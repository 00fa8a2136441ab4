import { LIMITS } from "@/lib/values/limits";
import { DeviceFault, type Listener, type Patience } from "./line";
import { Screen } from "./screen";

/** The largest configuration file, and room for the pager's prompts. */
const MOST_OUTPUT = LIMITS.fileBytes * 1.2;

/** What the screen seems to show. It counts once the switch has then been quiet for `after` milliseconds. */
export interface Sighting<T> {
  readonly value: T;
  readonly after: number;
}

const seconds = (milliseconds: number) => `${milliseconds / 1000} s`;

/** Listens to a switch, and waits for its screen to show something. */
export class Expect implements Listener {
  readonly screen = new Screen();
  isClosed = false;
  private wake: (() => void) | undefined;

  constructor(private readonly patience: Patience) {}

  readonly text = (text: string): void => {
    if (this.screen.size <= MOST_OUTPUT) this.screen.add(text);
    this.wake?.();
  };

  readonly closed = (): void => {
    this.isClosed = true;
    this.wake?.();
  };

  /** `look` is called whenever the screen changes. */
  async until<T>(look: (screen: Screen) => Sighting<T> | undefined): Promise<T> {
    const { silence, command } = this.patience;
    const deadline = Date.now() + command;
    for (;;) {
      if (this.screen.size > MOST_OUTPUT)
        throw new DeviceFault("unreadable", `The switch printed more than ${MOST_OUTPUT / 2 ** 20} MB in one answer.`);
      const seen = look(this.screen);
      if (seen && (seen.after === 0 || this.isClosed)) return seen.value;
      if (this.isClosed) throw new DeviceFault("closed", "The connection to the switch was lost.");
      if (Date.now() > deadline)
        throw new DeviceFault("stalled", `The switch was still printing after ${seconds(command)}.`);
      if (await this.hears(seen?.after ?? silence)) continue;
      if (seen) return seen.value;
      throw new DeviceFault("stalled", `The switch said nothing for ${seconds(silence)}.`);
    }
  }

  private hears(within: number): Promise<boolean> {
    return new Promise((resolve) => {
      // After a busy spell, timers run before sockets are read. What has arrived meanwhile must be heard first.
      const timer = setTimeout(() => setImmediate(resolve, false), within);
      this.wake = () => {
        clearTimeout(timer);
        resolve(true);
      };
    });
  }
}
