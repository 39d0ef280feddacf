import { clusterEnd } from "../../../cells/clusters.js";
import { harmless } from "../../../cells/harmless.js";
import { widest } from "../../../cells/width.js";
import { sanitize } from "../../../checks/text-argument.js";
import { fitLine, inColumn, moreLine } from "../../../screen/fit.js";
import { words } from "../../../screen/messages.js";
import { styled } from "../../../screen/theme.js";
import type { Controls, Size } from "../../../screen/widget.js";
import type { Item } from "../../../values/candidates.js";
import type { LineEditor } from "../line-editor.js";
import { refusalOf } from "../verdict.js";
import type { Completer, Matches } from "./completers.js";

const MOST_ROWS = 8;
const GAP = 2;

/** The longest start that all the words share, in whole clusters. */
function commonStart(items: readonly Item[]): string {
  const first = items[0]?.[0] ?? "";
  let length = 0;
  while (length < first.length) {
    const cluster = first.slice(length, clusterEnd(first, length));
    if (!items.every(([word]) => word.startsWith(cluster, length))) break;
    length += cluster.length;
  }
  return first.slice(0, length);
}

/** Words stand side by side, as a shell lists them, unless they have descriptions. */
function drawItems(items: readonly Item[], { columns, rows }: Size): string[] {
  const inReach = items.slice(0, rows * columns).map(([word, description]): Item => [sanitize(word), description]);
  const cell = widest(inReach.map(([word]) => word)) + GAP;
  const across = inReach.some(([, description]) => description) ? 1 : Math.max(1, Math.floor((columns + GAP) / cell));
  const count = items.length <= rows * across ? items.length : (rows - 1) * across;
  const lines: string[] = [];
  for (let start = 0; start < count; start += across) {
    const cells = inReach.slice(start, start + across).map(([word, description]) => {
      return inColumn(word, cell) + (description && styled("muted", harmless(description)));
    });
    lines.push(cells.join("").trimEnd());
  }
  return count < items.length ? [...lines, moreLine(items.length - count)] : lines;
}

/** What Tab does in a line of text: it types what all candidates share, and lists them if there are several. */
export class Completion {
  /** Why the last search failed. */
  reason: string | undefined;
  readonly #find: Completer;
  readonly #line: LineEditor;
  readonly #controls: Controls<unknown>;
  readonly #onEdit: () => void;
  #request: AbortController | undefined;
  #afterSearch: (() => void) | undefined;
  #listed: readonly Item[] | undefined;

  constructor(find: Completer, line: LineEditor, controls: Controls<unknown>, onEdit: () => void) {
    this.#find = find;
    this.#line = line;
    this.#controls = controls;
    this.#onEdit = onEdit;
    controls.closed.addEventListener("abort", () => this.dismiss());
  }

  get isSearching(): boolean {
    return this.#request !== undefined;
  }

  /** Completes the text before the cursor. */
  start(): void {
    this.dismiss();
    const prefix = this.#line.textBeforeCursor;
    const request = new AbortController();
    this.#request = request;
    const take = (outcome: Matches | { reason: string }): void => {
      if (request.signal.aborted) return;
      this.#request = undefined;
      if ("reason" in outcome) this.reason = outcome.reason || words().searchFailed;
      else this.#apply(prefix, outcome);
    };
    const refuse = (error: unknown): void => take(refusalOf(error));
    try {
      const found = this.#find(prefix, request.signal);
      if (found instanceof Promise) found.then(take, refuse).then(this.#controls.redraw, this.#controls.fail);
      else take(found);
    } catch (error) {
      refuse(error);
    }
  }

  /** Keeps an Enter that came during the search. `answer` is called only if the result leaves no doubt. */
  afterSearch(answer: () => void): void {
    this.#afterSearch = answer;
  }

  /** Call it at any other key. The list and a running search were for the text as it was. */
  dismiss(): void {
    this.#request?.abort();
    this.#request = this.#listed = this.#afterSearch = this.reason = undefined;
  }

  #apply(prefix: string, { base, items }: Matches): void {
    if (items.length !== 1) this.#listed = items;
    if (this.#line.press({ name: "text", text: (base + commonStart(items)).slice(prefix.length) })) this.#onEdit();
    if (items.length <= 1) this.#afterSearch?.();
  }

  draw({ columns, rows }: Size): string[] {
    if (!this.#listed) return [];
    const room = { columns, rows: Math.min(MOST_ROWS, rows) };
    const lines = this.#listed.length > 0 ? drawItems(this.#listed, room) : [styled("muted", words().nothingMatches)];
    return lines.map((line) => fitLine(line, columns));
  }
}
