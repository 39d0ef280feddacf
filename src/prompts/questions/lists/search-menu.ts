import { harmless } from "../../../cells/harmless.js";
import type { Controls, Key, Size, View, Widget } from "../../../screen/widget.js";
import { LineEditor } from "../line-editor.js";
import { drawPanel, drawRecord } from "../panel.js";
import { type Answer, accept, atEndOfInput, refusalOf } from "../verdict.js";
import { ChoiceList, drawNotice, moveKeys } from "./choice-list.js";
import type { Choice } from "./choices.js";
import { soleResult } from "./choices-by-line.js";
import { finderByValue } from "./choices-by-value.js";

/** Quick typing makes one request, not one for each letter. */
const PAUSE_MS = 80;

/** The widget of `search`. */
export class SearchMenu implements Widget<Answer<Choice>> {
  private readonly query = new LineEditor();
  private readonly list = new ChoiceList();
  private controls!: Controls<Answer<Choice>>;
  /** Set while the list is older than the query. Only its results are ever shown. */
  private request: AbortController | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private reason: string | undefined;
  /** The choice that stands for the default in the list, while nothing is typed. */
  private start: Choice | undefined;
  /** Enter came before the results. Nobody has seen them, so they answer only if they leave no doubt. */
  private isEntered = false;
  /** The pointer was moved among outdated results, so Enter is not meant for those to come. */
  private hasMoved = false;

  constructor(
    private readonly text: string,
    private readonly find: (query: string, signal: AbortSignal) => Promise<Choice[]>,
    private readonly preset: Choice | undefined,
  ) {}

  open(controls: Controls<Answer<Choice>>): void {
    this.controls = controls;
    controls.closed.addEventListener("abort", () => this.dropRequest());
    this.refresh(0);
  }

  get isBusy(): boolean {
    return this.request !== undefined;
  }

  press(key: Key): { result: Answer<Choice> | null } | undefined {
    const { query, list, start, preset } = this;
    // As during any check, what follows Enter is not added to the answer.
    if (this.isEntered && key.name !== "escape" && key.name !== "backspace") return undefined;
    if (key.name === "end-of-input" && query.isEmpty)
      return atEndOfInput(start ?? preset, start !== undefined && list.current === start);
    if (key.name === "enter") {
      if (this.request) this.isEntered = this.sought !== "" && !this.hasMoved;
      else if (this.reason !== undefined) this.refresh(0);
      else return list.current && { result: accept(list.current) };
    } else if (key.name === "escape") {
      query.clear();
      this.refresh(0);
    } else if (key.name !== "home" && key.name !== "end" && list.press(key)) this.hasMoved = true;
    else {
      const before = this.sought;
      query.press(key);
      this.isEntered = false;
      if (this.sought !== before) this.refresh(PAUSE_MS);
    }
    return undefined;
  }

  private get sought(): string {
    return this.query.text.trim();
  }

  private dropRequest(): void {
    clearTimeout(this.timer);
    this.request?.abort();
  }

  private refresh(delay: number): void {
    this.dropRequest();
    const request = new AbortController();
    this.request = request;
    this.hasMoved = false;
    this.isEntered = false;
    this.reason = undefined;
    const start = (): void => {
      const text = this.sought;
      const ifLatest = (choices: Choice[], reason?: string): void => {
        if (!request.signal.aborted) this.receive(text, choices, reason);
      };
      this.find(text, request.signal)
        .then(ifLatest, (error) => ifLatest([], refusalOf(error).reason || "The search failed"))
        .catch(this.controls.fail);
    };
    if (delay === 0) start();
    else this.timer = setTimeout(start, delay);
  }

  private receive(query: string, choices: Choice[], reason: string | undefined): void {
    const { preset } = this;
    const sole = this.isEntered ? soleResult(choices, query) : undefined;
    this.request = undefined;
    this.isEntered = false;
    this.reason = reason;
    // With nothing typed, Enter gives the default, so it must be there to be seen.
    const start = preset && query === "" ? (finderByValue(choices)(preset.value)[0] ?? preset) : undefined;
    this.start = start;
    this.list.show(start === preset && start && reason === undefined ? [start, ...choices] : choices, start);
    if (sole && !sole.disabled) this.controls.finish(accept(sole));
    else this.controls.redraw();
  }

  view(size: Size): View {
    const { text, query, list, reason, isBusy } = this;
    const notice = isBusy
      ? "Searching"
      : reason !== undefined
        ? "Press enter to try again"
        : query.isEmpty
          ? "Type to search"
          : "Nothing matches";
    const body = (room: Size): string[] => (list.shown.length > 0 ? list.draw(room) : drawNotice(notice, room));
    const keys = [moveKeys(), "enter pick", "type to search"];
    return drawPanel({ text, line: query, body, keys, reason, isBusy }, size);
  }

  record(answer: Answer<Choice> | null, size: Size): string {
    return drawRecord(this.text, answer ? harmless(answer.value.label) : undefined, size);
  }
}
