import { cancelled } from "../../endings/stop-errors.js";
import { currentTerminalSize } from "../../host/terminal/inspect.js";
import { trackTerminalChange } from "../../host/terminal/restore.js";
import { KeyModes } from "../keys/key-modes.js";
import { type AnyKey, expectKeysAhead, type Keyboard } from "../keys/keyboard.js";
import { roomIn } from "../region/arrange.js";
import { canDraw } from "../region/display.js";
import { type LiveRegion, liveRegion, type Part } from "../region/live-region.js";
import type { Size, View, Widget } from "../widget.js";
import { type AskingOptions, hangUp, openKeyboard, pressInterrupt, say } from "./asking.js";

export type { Input } from "../keys/keyboard.js";
export { type AskingOptions, audience } from "./asking.js";
export { lendTerminal } from "./lend.js";
export { readTypedLine } from "./typed-line.js";

/** One widget, from its first key to its record. */
class OpenWidget<Result> implements Part {
  private ending: { result: Result | null } | { error: unknown } | undefined;
  private readonly closing = new AbortController();
  private readonly modes: KeyModes;
  private readonly region: LiveRegion | undefined = canDraw() ? liveRegion() : undefined;
  private isShown = false;
  /** Ends the line of a question that is not drawn, also if the program exits first. */
  private endLine: (() => void) | undefined;
  private hasHadScriptedLine = false;

  constructor(
    private readonly widget: Widget<Result>,
    private readonly keyboard: Keyboard,
    private readonly options: AskingOptions,
  ) {
    this.modes = new KeyModes(keyboard);
  }

  async run(): Promise<Result | null> {
    const { signal } = this.options;
    const abort = (): void => {
      this.end({ error: signal?.reason });
      // The program's listeners for SIGINT run next, and must find the terminal restored.
      if (!this.modes.handedOver) this.close();
    };
    signal?.addEventListener("abort", abort);
    const unclaim = this.keyboard.claim(this.options.isSecret === true);
    try {
      if (!this.modes.areSet) hangUp();
      if (await this.keyboard.dropEarlyKeys()) pressInterrupt(this.options);
      if (!this.ending) this.show();
      this.pressScriptedLines();
      while (!this.ending) await this.takeKeys();
      await this.modes.handedOver;
    } catch (error) {
      this.end({ error });
    } finally {
      signal?.removeEventListener("abort", abort);
      this.keyboard.script.close(this.keyboard.reader().buffer);
      unclaim();
      this.close();
    }
    const ending = this.ending as NonNullable<typeof this.ending>;
    if ("error" in ending) throw ending.error;
    expectKeysAhead(true);
    return ending.result;
  }

  view(size: Size): View {
    try {
      const view = this.widget.view(size);
      this.modes.hideCursor(view.cursor === undefined);
      return view;
    } catch (error) {
      // Whoever caused this frame, a timer or a line of the log, is not at fault.
      this.end({ error });
      return { lines: [] };
    }
  }

  abandon(): void {
    this.end({ error: cancelled() });
    this.close();
  }

  private show(): void {
    const { widget, region } = this;
    widget.open?.({
      finish: (result) => this.end({ result }),
      fail: (error) => this.end({ error }),
      redraw: () => {
        if (!this.isShown) return;
        this.pressScriptedLines();
        region?.changed();
      },
      closed: this.closing.signal,
    });
    this.isShown = true;
    if (region) region.ask(this, () => this.modes.showIn(region));
    else {
      say(widget.record(null, roomIn(currentTerminalSize())), this.options);
      this.endLine = trackTerminalChange(() => this.keyboard.isGone || say("\n", this.options));
    }
  }

  /** Waits for a key, and takes all that came with it before drawing once. */
  private async takeKeys(): Promise<void> {
    const { keyboard, modes } = this;
    await modes.handedOver;
    if (this.ending) return;
    // The modes are closed from outside when the terminal is restored for a crash report.
    if (modes.reading.signal.aborted && !modes.handedOver) throw cancelled();
    let key = await keyboard.next(modes.reading.signal);
    if (key === null) hangUp();
    for (; key && !this.ending; key = this.ending || modes.handedOver ? undefined : keyboard.take())
      this.pressLiveKey(key);
    if (!this.ending) this.region?.draw();
  }

  /** Types a line at a time, and only while the widget can take it. */
  private pressScriptedLines(): void {
    const { keyboard, widget } = this;
    try {
      while (keyboard.script.areLeft && !this.ending && !widget.isBusy) {
        this.pressScriptedLine([...keyboard.keysOfScriptedLine()]);
        if (!this.ending) this.region?.draw();
      }
    } catch (error) {
      this.end({ error });
    }
  }

  private pressScriptedLine(keys: readonly AnyKey[]): void {
    const [first] = keys;
    const text = keys.length === 2 && first?.name === "text" ? first.text : "";
    // A script cannot see what the field holds: an initial text, or its own last line that was refused.
    if (text !== "" || this.hasHadScriptedLine) this.press({ name: "delete-to-start" });
    this.hasHadScriptedLine = true;
    if (text.trim() !== "" && this.widget.pressLine) {
      const ending = this.widget.pressLine(text);
      if (ending) this.end(ending);
    } else for (const key of keys) if (!this.ending) this.press(key);
  }

  /** `script` sends Ctrl+D when its input ends. That must not give a default while one of its answers is unread. */
  private pressLiveKey(key: AnyKey): void {
    const { script } = this.keyboard;
    if (key.name !== "end-of-input") script.dropUnendedLine();
    if (key.name === "end-of-input" && script.endLastLine()) this.pressScriptedLines();
    else this.press(key);
  }

  private press(key: AnyKey): void {
    if (key.name === "interrupt") pressInterrupt(this.options);
    else if (key.name === "suspend") this.modes.suspend();
    else if (key.name === "escape" && this.options.onCancel === "throw") throw cancelled();
    else {
      const ending = this.widget.press(key);
      if (ending) this.end(ending);
    }
  }

  private end(ending: NonNullable<typeof this.ending>): void {
    this.ending ??= ending;
    this.modes.reading.abort();
    this.closing.abort();
  }

  private close(): void {
    const { ending, region } = this;
    this.isShown = false;
    try {
      this.modes.stopShowing();
      const result = ending && "result" in ending ? ending.result : null;
      if (region) region.remove(this, (size) => this.widget.record(result, size));
      else this.endLine?.();
    } finally {
      this.modes.close();
    }
  }
}

/**
 * Feeds a widget from the terminal, and leaves the terminal as it was on every way out. Where nothing can be drawn, the
 * widget's record is written once, as the question.
 */
export async function runWidget<Result>(widget: Widget<Result>, options: AskingOptions = {}): Promise<Result | null> {
  options.signal?.throwIfAborted();
  return new OpenWidget(widget, openKeyboard(options), options).run();
}
