import { afterPause } from "../../../host/terminal/pending-events.js";
import { words } from "../../../screen/messages.js";
import type { Controls, Ending, Key, Size, View, Widget } from "../../../screen/widget.js";
import { LineEditor } from "../line-editor.js";
import { drawPanel, drawRecord } from "../panel.js";
import { type Answer, accept, atEndOfInput, refusalOf } from "../verdict.js";
import { ChoiceList, drawNotice, moveKeys } from "./choice-list.js";
import { type Choice, oneLine } from "./choices.js";
import { soleResult } from "./choices-by-line.js";
import { finderByValue } from "./choices-by-value.js";

/** Quick typing would make a request for each letter, so a search waits for this long a pause. */
const PAUSE_MS = 80;

/** The widget of `search`. */
export class SearchMenu implements Widget<Answer<Choice>> {
  readonly #text: string;
  readonly #find: (query: string, signal: AbortSignal) => Promise<Choice[]>;
  readonly #preset: Choice | undefined;
  readonly #query = new LineEditor();
  readonly #list = new ChoiceList();
  #controls!: Controls<Answer<Choice>>;
  /** The search for the current query, while its results are awaited. Those of any earlier one are dropped. */
  #request: AbortController | undefined;
  #stopTimer: (() => void) | undefined;
  #reason: string | undefined;
  /** The choice that stands for the default in the list, while nothing is typed. */
  #start: Choice | undefined;
  /** Enter came before the results. Nobody has seen them, so they answer only if they leave no doubt. */
  #wasEnterEarly = false;
  /** The pointer was moved among outdated results, so Enter is not meant for those to come. */
  #hasMoved = false;

  constructor(
    text: string,
    find: (query: string, signal: AbortSignal) => Promise<Choice[]>,
    preset: Choice | undefined,
  ) {
    this.#text = text;
    this.#find = find;
    this.#preset = preset;
  }

  open(controls: Controls<Answer<Choice>>): void {
    this.#controls = controls;
    controls.closed.addEventListener("abort", () => this.#dropRequest());
    this.#refresh(0);
  }

  get isBusy(): boolean {
    return this.#request !== undefined;
  }

  press(key: Key): Ending<Answer<Choice>> | undefined {
    const list = this.#list;
    const start = this.#start;
    // Keys after an early Enter would change the query that it was meant for, so only those that take it back count.
    if (this.#wasEnterEarly && key.name !== "escape" && key.name !== "backspace") return undefined;
    if (key.name === "end-of-input" && this.#query.isEmpty)
      return atEndOfInput(start ?? this.#preset, start !== undefined && list.current === start);
    if (key.name === "enter") {
      if (this.#request) this.#wasEnterEarly = this.#trimmedQuery !== "" && !this.#hasMoved;
      else if (this.#reason !== undefined) this.#refresh(0);
      else return list.current && { result: accept(list.current) };
    } else if (key.name === "escape") {
      this.#query.clear();
      this.#refresh(0);
    } else if (key.name !== "home" && key.name !== "end" && list.press(key)) this.#hasMoved = true;
    else {
      const before = this.#trimmedQuery;
      this.#query.press(key);
      this.#wasEnterEarly = false;
      if (this.#trimmedQuery !== before) this.#refresh(PAUSE_MS);
    }
    return undefined;
  }

  get #trimmedQuery(): string {
    return this.#query.text.trim();
  }

  #dropRequest(): void {
    this.#stopTimer?.();
    this.#request?.abort();
  }

  /** Drops the running search, and starts one for the current query after `delay`. */
  #refresh(delay: number): void {
    this.#dropRequest();
    const request = new AbortController();
    this.#request = request;
    this.#hasMoved = false;
    this.#wasEnterEarly = false;
    this.#reason = undefined;
    const start = (): void => {
      const text = this.#trimmedQuery;
      const ifLatest = (choices: Choice[], reason?: string): void => {
        if (!request.signal.aborted) this.#receive(text, choices, reason);
      };
      this.#find(text, request.signal)
        .then(ifLatest, (error) => ifLatest([], refusalOf(error).reason || words().searchFailed))
        .catch(this.#controls.fail);
    };
    if (delay === 0) start();
    else this.#stopTimer = afterPause(delay, start);
  }

  #receive(query: string, choices: Choice[], reason: string | undefined): void {
    const preset = this.#preset;
    const sole = this.#wasEnterEarly ? soleResult(choices, query) : undefined;
    this.#request = undefined;
    this.#wasEnterEarly = false;
    this.#reason = reason;
    // With nothing typed, Enter gives the default. Nobody should pick it unseen, so it is added if the results lack it.
    const start = preset && query === "" ? (finderByValue(choices)(preset.value)[0] ?? preset) : undefined;
    this.#start = start;
    this.#list.show(start === preset && start && reason === undefined ? [start, ...choices] : choices, start);
    if (sole && !sole.disabled) this.#controls.finish(accept(sole));
    else this.#controls.redraw();
  }

  /** What is said while there are no results. */
  #notice(): string {
    if (this.isBusy) return words().searching;
    if (this.#reason !== undefined) return words().searchAgain;
    return this.#query.isEmpty ? words().typeToSearch : words().nothingMatches;
  }

  view(size: Size): View {
    const { isBusy } = this;
    const body = (room: Size): string[] =>
      this.#list.shown.length > 0 ? this.#list.draw(room) : drawNotice(this.#notice(), room);
    const keys = [moveKeys(), words().pickHint, words().searchHint];
    return drawPanel({ text: this.#text, line: this.#query, body, keys, reason: this.#reason, isBusy }, size);
  }

  record(answer: Answer<Choice> | null, size: Size): string {
    return drawRecord(this.#text, answer ? oneLine(answer.value.label) : undefined, size);
  }
}
