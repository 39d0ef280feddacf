// What the owner of the terminal asks of the things that it shows. They are state and a view, and never write.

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

/** A key with a meaning, a run of typed characters, or a paste, whose lines end with LF. */
export type Key = { readonly name: KeyName } | { readonly name: "text" | "paste"; readonly text: string };

/** The room that a view may fill. */
export interface Size {
  readonly columns: number;
  readonly rows: number;
}

export interface View {
  /** Text and styles only. What does not fit the size is cut off. */
  readonly lines: readonly string[];
  /** Where the cursor stands. A question that gives none has it hidden. */
  readonly cursor?: { readonly row: number; readonly column: number } | undefined;
  /** Asks for another view at each tick of the spinner. */
  readonly isAnimated?: boolean | undefined;
}

/** For what a widget learns between keys. Each does nothing once the widget has closed. */
export interface Controls<Result> {
  finish(result: Result | null): void;
  /** Closes the widget with no answer, and rejects. */
  fail(error: unknown): void;
  redraw(): void;
  /** Aborted when the widget closes, for whatever reason. */
  readonly closed: AbortSignal;
}

/** Something that a person works on key by key. A result of null is the end of input. */
export interface Widget<Result> {
  /** Whether it waits for the program, and so would not take an answer. It calls `redraw` when that is over. */
  readonly isBusy?: boolean;
  /** Called once, before the first view. */
  open?(controls: Controls<Result>): void;
  /** Gives the result if this key ends the work. */
  press(key: Key): { readonly result: Result | null } | undefined;
  /** Takes a script's line of text in place of its keys and Enter, where those would mean something else. */
  pressLine?(text: string): { readonly result: Result | null } | undefined;
  view(size: Size): View;
  /** What stays on the screen, with no line end after it. Null stands for every ending without an answer. */
  record(result: Result | null, size: Size): string;
}
