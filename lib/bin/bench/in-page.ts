import type { Locator } from "@playwright/test";

/** An element that must be there, and some text that it must hold. */
export type Sign = readonly [selector: string, text?: string];

interface Trial {
  /** Typed into the element, which is otherwise clicked. */
  readonly typed?: string;
  readonly signs: readonly Sign[];
}

/** Runs in the page, so it may use nothing else of this file. */
async function timeTrial(element: Element, { typed, signs }: Trial): Promise<number> {
  const PATIENCE_MS = 30_000;
  const isShown = ([selector, text = ""]: Sign) =>
    [...document.querySelectorAll(selector)].some((each) => each.textContent.includes(text));
  if (signs.every(isShown)) throw new Error(`It was there before: ${signs.join("; ")}`);

  const start = performance.now();
  if (typed === undefined) (element as HTMLElement).click();
  else {
    // React notices only a value that was set round its own setter.
    Reflect.set(HTMLInputElement.prototype, "value", typed, element);
    element.dispatchEvent(new Event("input", { bubbles: true }));
  }
  do {
    await new Promise(requestAnimationFrame);
    if (performance.now() - start > PATIENCE_MS)
      throw new Error(`It never came: ${signs.find((sign) => !isShown(sign))}`);
  } while (!signs.every(isShown));
  // A message that is posted while a frame is being made arrives after its layout and painting.
  await new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = resolve;
    port2.postMessage(null);
  });
  return performance.now() - start;
}

/** The milliseconds, by the page's own clock, from a click or a keystroke until every sign of its result is painted. */
export function timeUntil(target: Locator, trial: Trial): Promise<number> {
  return target.evaluate(timeTrial, trial);
}
