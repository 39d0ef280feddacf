import { afterEach, beforeEach, onTestFinished, vi } from "vitest";
import { stripAnsi } from "../../../src/index.js";
import { audience } from "../../../src/screen/asking/audience.js";
import { runWidget } from "../../../src/screen/asking/run-widget.js";
import type { Key, KeyName, Widget } from "../../../src/screen/widget.js";
import { deferred } from "./deferred.js";

beforeEach(() => {
  vi.mocked(audience).mockReturnValue("widgets");
  vi.stubEnv("LC_ALL", "C.UTF-8").stubEnv("TERM", "xterm").useFakeTimers();
});
afterEach(() => void vi.unstubAllEnvs().useRealTimers());

/** `"<up>"` is a key, and any other text is typed. */
export const keyOf = (text: string): Key =>
  /^<[a-z-]+>$/.test(text) ? { name: text.slice(1, -1) as KeyName } : { name: "text", text };

/** Stands in for the terminal's owner, in a test file that mocks audience.js and run-widget.js. */
export async function open<Value>(question: () => Promise<Value>, size = { columns: 60, rows: 24 }) {
  const opened = deferred<Widget<unknown>>();
  const ended = deferred<unknown>();
  const closing = new AbortController();
  let record: string | undefined;
  let finish!: (result: unknown) => void;
  vi.mocked(runWidget).mockImplementationOnce(async (widget) => {
    finish = (result) => {
      record ??= stripAnsi(widget.record(result, size));
      closing.abort();
      ended.resolve(result);
    };
    widget.open?.({ finish, fail: ended.reject, redraw() {}, closed: closing.signal });
    opened.resolve(widget);
    return ended.promise;
  });
  const answer = question();
  const widget = await Promise.race([opened.promise, answer as never]);
  answer.catch(() => {});
  onTestFinished(() => finish(null));
  const shown = () => (record ?? stripAnsi(widget.view(size).lines.join("\n"))).replace(/ +$/gm, "");
  return {
    answer,
    shown,
    view: (other = size) => widget.view(other),
    close: () => finish(null),
    isOpen: () => record === undefined,
    /** Gives what is shown after the keys. */
    press(...keys: (string | Key)[]) {
      for (const key of keys) {
        const ending = record === undefined && widget.press(typeof key === "string" ? keyOf(key) : key);
        if (ending) finish(ending.result);
      }
      return shown();
    },
  };
}

/** Lets every promise that can settle do so. */
export const settle = () => vi.advanceTimersByTimeAsync(0);
