import type { WebAbortSignal } from "../../host/web-types.js";
import type { PromptDisplay } from "../settings/settings.js";

/** What a running task can use. */
export interface TaskContext {
  /** Shows what the task is doing, beside its title. An object can also change the title. */
  update(change: string | { readonly title?: string | undefined; readonly detail?: string | undefined }): void;
  /** Marks the task as skipped, once `run` has returned: `return skip("no changes")`. */
  skip(reason?: string): undefined;
  /** Aborted when another task fails, or when the signal of the whole list is. */
  readonly signal: WebAbortSignal;
}

type Skip = boolean | string | undefined;

/** One line of {@link tasks}: work to `run`, or a group of further `tasks`. */
export type Task = {
  readonly title: string;
  /** `true` or a reason leaves the task out. A function is asked when the task's turn comes. */
  readonly skip?: Skip | (() => Skip | Promise<Skip>);
  /** For a task that may not be needed. It has no row until its turn, and is left out unseen if this is then false. */
  readonly onlyIf?: boolean | (() => boolean | Promise<boolean>) | undefined;
} & (
  | { readonly run: (context: TaskContext) => unknown; readonly tasks?: undefined }
  | {
      readonly tasks: readonly Task[];
      readonly run?: undefined;
      /** How many of its tasks run at once. With it, the whole group takes one place in its parent's count. */
      readonly concurrency?: number | undefined;
      /** Whether its other tasks run after one has failed. The default is its parent's. */
      readonly keepGoing?: boolean | undefined;
    }
);

/** A task or a group has started or ended. */
export interface TaskEvent {
  readonly status: "running" | "done" | "skipped" | "failed" | "cancelled";
  /** The task as it stands in the list. */
  readonly task: Task;
  /** Its title, as any `update` has left it. */
  readonly title: string;
  /** The titles of the groups that it is in, from the outermost. */
  readonly path: readonly string[];
  /** Why it was skipped, if a reason was given. */
  readonly reason?: string | undefined;
  /** Why it failed or was cancelled. */
  readonly error?: unknown;
}

/** Options of {@link tasks}. */
export interface TasksOptions {
  /** How many tasks run at once, apart from those in a group with a count of its own. The default is 1. */
  readonly concurrency?: number | undefined;
  /** Runs the other tasks after a failure, and gives it as a result in place of rejecting. */
  readonly keepGoing?: boolean | undefined;
  /** Aborts the running tasks, starts no more, and rejects with the signal's reason. */
  readonly signal?: WebAbortSignal | undefined;
  /** How they are shown. The default is what `configurePrompts` has set. */
  readonly display?: PromptDisplay | undefined;
  /** Skipped tasks leave no row. */
  readonly hideSkipped?: boolean | undefined;
  /** A group that has succeeded shrinks to its own row. */
  readonly collapse?: boolean | undefined;
  /** Called as each task starts and ends, unless `onlyIf` or a stop leaves it out. It is not awaited. */
  readonly onStatus?: ((event: TaskEvent) => void) | undefined;
}

type Outcome<Value> =
  | { readonly status: "done"; readonly value: Value }
  | { readonly status: "skipped"; readonly value?: undefined; readonly reason: string | undefined }
  | { readonly status: "failed"; readonly value?: undefined; readonly error: unknown };

export type TaskResults<List extends readonly Task[]> = { -readonly [Index in keyof List]: TaskResult<List[Index]> };

/** How a task ended. A group also has the results of its `tasks`. */
export type TaskResult<Given extends Task = Task> = Given extends { readonly tasks: infer List extends readonly Task[] }
  ? { readonly title: string; readonly tasks: TaskResults<List> } & Outcome<undefined>
  : { readonly title: string } & Outcome<Given extends { run(context: never): infer Value } ? Awaited<Value> : unknown>;
