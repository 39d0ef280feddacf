import { cancelled } from "../../endings/stop-errors.js";
import { onAbort } from "../../host/on-abort.js";
import { currentTerminalSize } from "../../host/terminal/inspect.js";
import { trackTerminalChange } from "../../host/terminal/restore.js";
import { roomIn } from "../fit.js";
import { type AnyKey, expectKeysAhead, type Keyboard, keysIn } from "../keys/keyboard.js";
import type { LiveRegion, Part } from "../region/live-region.js";
import { sharedRegion } from "../region/shared-region.js";
import type { Ending, Size, View, Widget } from "../widget.js";
import { type AskingOptions, hangUp, openKeyboard, say, withoutRawMode } from "./audience.js";
import { pressInterrupt } from "./interrupt.js";
import { KeyModes } from "./key-modes.js";

type Outcome<Result> = Ending<Result> | { readonly error: unknown };

/** One widget, from its first key until it leaves its record on the screen. */
class OpenWidget<Result> implements Part {
  readonly #widget: Widget<Result>;
  readonly #keyboard: Keyboard;
  readonly #options: AskingOptions;
  #outcome: Outcome<Result> | undefined;
  readonly #closing = new AbortController();
  readonly #modes: KeyModes;
  readonly #region: LiveRegion | undefined = sharedRegion();
  #isShown = false;
  /** Where nothing can be drawn, this ends the line of the question. It also runs if the program exits first. */
  #endLine: (() => void) | undefined;
  #hasHadScriptedLine = false;

  constructor(widget: Widget<Result>, keyboard: Keyboard, options: AskingOptions) {
    this.#widget = widget;
    this.#keyboard = keyboard;
    this.#options = options;
    this.#modes = new KeyModes(keyboard);
  }

  async run(): Promise<Result | null> {
    const { signal } = this.#options;
    const stopWatchingSignal = onAbort(signal, () => {
      this.#end({ error: signal?.reason });
      // After Ctrl+C the program's listeners run before this function goes on, and must find the terminal restored.
      if (!this.#modes.handedOver) this.#close();
    });
    const unreserve = this.#keyboard.reserve(this.#options.isSecret === true);
    try {
      if (!this.#modes.areSet) withoutRawMode(this.#keyboard);
      if (await this.#keyboard.dropEarlyKeys()) pressInterrupt(this.#options);
      if (this.#modes.handedOver) await this.#modes.handedOver;
      if (!this.#outcome) this.#show();
      this.#pressScriptedLines();
      while (!this.#outcome) await this.#takeKeys();
      await this.#modes.handedOver;
    } catch (error) {
      this.#end({ error });
    } finally {
      stopWatchingSignal();
      this.#keyboard.script.putBack(this.#keyboard.reader().buffer);
      unreserve();
      this.#close();
    }
    const outcome = this.#outcome as Outcome<Result>;
    if ("error" in outcome) throw outcome.error;
    expectKeysAhead(true);
    return outcome.result;
  }

  view(size: Size): View {
    try {
      const view = this.#widget.view(size);
      this.#modes.hideCursor(view.cursor === undefined);
      return view;
    } catch (error) {
      // The error would reach whatever caused this frame, such as a timer or `console.log`, so the question takes it.
      this.#end({ error });
      return { lines: [] };
    }
  }

  abandon(): void {
    this.#end({ error: cancelled() });
    this.#close();
  }

  #show(): void {
    const region = this.#region;
    this.#widget.open?.({
      finish: (result) => this.#end({ result }),
      fail: (error) => this.#end({ error }),
      redraw: () => {
        if (!this.#isShown) return;
        this.#pressScriptedLines();
        region?.changed();
      },
      closed: this.#closing.signal,
    });
    this.#isShown = true;
    if (region) region.ask(this, () => this.#modes.attach(region));
    else {
      say(this.#widget.record(null, roomIn(currentTerminalSize())), this.#options);
      this.#endLine = trackTerminalChange(() => this.#keyboard.isGone || say("\n", this.#options));
    }
  }

  /** Waits for a key, presses it and all that arrived with it, and then draws once. */
  async #takeKeys(): Promise<void> {
    const modes = this.#modes;
    await modes.handedOver;
    if (this.#outcome) return;
    // A crash report restores the terminal, which closes the modes. No key would come after that.
    if (modes.reading.signal.aborted && !modes.handedOver) throw cancelled();
    let key = await this.#keyboard.next(modes.reading.signal);
    if (key === null) hangUp();
    while (key && !this.#outcome) {
      this.#pressTypedKey(key);
      // The keys after an answer belong to the next question, and those after a handover must wait.
      key = this.#outcome || modes.handedOver ? undefined : this.#keyboard.take();
    }
    if (!this.#outcome) this.#region?.draw();
  }

  /** A busy widget ignores keys, so a script's lines are given one at a time, and only while it can take them. */
  #pressScriptedLines(): void {
    try {
      while (this.#keyboard.script.areLeft && !this.#outcome && !this.#widget.isBusy) {
        this.#pressScriptedLine(keysIn(this.#keyboard.script.next()));
        if (!this.#outcome) this.#region?.draw();
      }
    } catch (error) {
      this.#end({ error });
    }
  }

  #pressScriptedLine(keys: readonly AnyKey[]): void {
    const [first] = keys;
    // A plain line is two keys: its text and Enter.
    const text = keys.length === 2 && first?.name === "text" ? first.text : "";
    // The line would be added to an initial text, or to an earlier line that was refused, so the field is cleared
    // first.
    if (text !== "" || this.#hasHadScriptedLine) this.#press({ name: "delete-to-start" });
    this.#hasHadScriptedLine = true;
    if (text.trim() !== "" && this.#widget.pressLine) this.#end(this.#widget.pressLine(text));
    else for (const key of keys) if (!this.#outcome) this.#press(key);
  }

  /**
   * The program `script` sends Ctrl+D when its input ends, which would give the default in place of an unended last
   * line.
   */
  #pressTypedKey(key: AnyKey): void {
    const { script } = this.#keyboard;
    if (key.name !== "end-of-input") script.dropUnendedLine();
    if (key.name === "end-of-input" && script.endLastLine()) this.#pressScriptedLines();
    else this.#press(key);
  }

  #press(key: AnyKey): void {
    if (key.name === "interrupt") pressInterrupt(this.#options);
    else if (key.name === "suspend") this.#modes.suspend();
    else if (key.name === "escape" && this.#options.onCancel === "throw") throw cancelled();
    else this.#end(this.#widget.press(key));
  }

  /** Stops reading keys, if there is an outcome. The first outcome counts. */
  #end(outcome: Outcome<Result> | undefined): void {
    if (!outcome) return;
    this.#outcome ??= outcome;
    this.#modes.reading.abort();
    this.#closing.abort();
  }

  #close(): void {
    const outcome = this.#outcome;
    this.#isShown = false;
    try {
      this.#modes.detach();
      const result = outcome && "result" in outcome ? outcome.result : null;
      if (this.#region) this.#region.remove(this, (size) => this.#widget.record(result, size));
      else this.#endLine?.();
    } finally {
      this.#modes.close();
    }
  }
}

/**
 * Gives a widget the keys from the terminal, and leaves the terminal as it was on every way out. Where nothing can be
 * drawn, the widget's record is written once, as the question.
 */
export async function runWidget<Result>(widget: Widget<Result>, options: AskingOptions): Promise<Result | null> {
  options.signal?.throwIfAborted();
  return new OpenWidget(widget, openKeyboard(options), options).run();
}
