// The contract between the screen and what it shows. A widget is state and a view, and never writes to the terminal.

export type KeyName =
  | "enter"
  | "escape"
  | "tab"
  | "back-tab"
  | "end-of-input"
  | "backspace"
  | "delete"
  | "left"
  | "right"
  | "word-left"
  | "word-right"
  | "up"
  | "down"
  | "home"
  | "end"
  | "page-up"
  | "page-down"
  | "delete-word"
  | "delete-next-word"
  | "delete-to-start"
  | "delete-to-end"
  | "unknown";

/** A named key, a run of typed characters, or a paste. The lines of a paste end with LF. */
export type Key = { readonly name: KeyName } | { readonly name: "text" | "paste"; readonly text: string };

/** The room that a view may fill. */
export interface Size {
  readonly columns: number;
  readonly rows: number;
}

/** A place in a view, counted from 0. */
export interface Cursor {
  readonly row: number;
  readonly column: number;
}

export interface View {
  /** Text and styles only. What does not fit the size is cut off. */
  readonly lines: readonly string[];
  /** Where the cursor stands. A question that gives none has it hidden. */
  readonly cursor?: Cursor | undefined;
  /** Asks for another view at each tick of the spinner. */
  readonly isAnimated?: boolean | undefined;
}

/** How a widget ends. A result of null means that the input ended with no answer. */
export interface Ending<Result> {
  readonly result: Result | null;
}

/** Lets a widget act between keys, as when a check has finished. The methods do nothing once it has closed. */
export interface Controls<Result> {
  finish(result: Result | null): void;
  /** Closes the widget with no answer, and rejects. */
  fail(error: unknown): void;
  redraw(): void;
  /** Aborted when the widget closes, for whatever reason. */
  readonly closed: AbortSignal;
}

/** Something that a person works on key by key. */
export interface Widget<Result> {
  /** Whether it waits for a check or a search, and so would not take an answer. It calls `redraw` when that is over. */
  readonly isBusy?: boolean;
  /** Called once, before the first view. */
  open?(controls: Controls<Result>): void;
  /** Takes a key, and gives an ending if that key closes the widget. */
  press(key: Key): Ending<Result> | undefined;
  /**
   * Takes a whole line from a script. A list needs it, since `2` as a key would filter and not pick the second choice.
   */
  pressLine?(text: string): Ending<Result> | undefined;
  view(size: Size): View;
  /** The text that stays on the screen after it has closed, with no last line end. With no answer, `result` is null. */
  record(result: Result | null, size: Size): string;
}
