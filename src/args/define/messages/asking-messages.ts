/** The words of `askMissing`. */
export interface AskingMessages {
  readonly whichCommand: string;
  /** For a group of which one can be given, and for one of which several can. */
  readonly whichOne: string;
  readonly whichOnes: string;
  /** Hints after a question: which of an option's values it asks for, and how a list ends. */
  readonly valueOfTuple: (number: number, count: number) => string;
  readonly emptyEndsList: string;
  /** The reason to refuse an empty answer. */
  readonly emptyAnswer: string;
  /** Stands above the command line that would have done the same. */
  readonly sameLine: string;
  /** Stands below it. A name is an option, an operand or a variable. */
  readonly secretLeftOut: (name: string, env: string | undefined) => string;
}
