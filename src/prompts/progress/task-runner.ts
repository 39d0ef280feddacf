import { harmless } from "../../cells/harmless.js";
import { stripAnsi } from "../../cells/width.js";
import { invalidArgument } from "../../checks/arguments.js";
import { quote, toText } from "../../checks/quote.js";
import { isCancelled, isStop } from "../../endings/stop-errors.js";
import { withdrawerOfLaterWork } from "../../endings/under-way.js";
import { expectEnd } from "../../endings/unfinished.js";
import type { TaskNode } from "./task-tree.js";
import type { TaskContext } from "./task-types.js";

/** The first line of what was thrown. The whole of it goes to the caller. */
function summaryOf(error: unknown): string {
  const message = toText(error instanceof Error ? error.message || error.name : error);
  return harmless(message.trimStart().split(/\r?\n/, 1)[0] as string);
}

/** A detail is often a piece of a child's output, of which the last line tells what it is doing. */
function lastLineOf(text: string): string {
  const lines = toText(text).trimEnd();
  return harmless(lines.slice(Math.max(lines.lastIndexOf("\n"), lines.lastIndexOf("\r")) + 1));
}

/**
 * Whether a task threw only because it was aborted. The error is then the signal's reason, or what Node and others
 * throw in its place.
 */
function comesFromAbort(error: unknown, signal: AbortSignal): boolean {
  const { name, cause } = Object(error) as Partial<Error>;
  return signal.aborted && (error === signal.reason || cause === signal.reason || name === "AbortError");
}

function nameOf({ title }: TaskNode): string {
  return `task ${quote(stripAnsi(title))}`;
}

/** Starts the tasks of a tree from top to bottom, a limited number at once. */
export class TaskRunner {
  readonly #concurrency: number;
  readonly #keepGoing: boolean;
  readonly #onChange: (node: TaskNode) => void;
  /** Listeners would pile up on one signal for all tasks, so each running task has its own. */
  readonly #running = new Set<AbortController>();
  /** For each group, the number of its running tasks, plus one until all have been started. It ends at zero. */
  readonly #pending = new Map<TaskNode, number>();
  #stopped: { error: unknown } | undefined;
  #startsNoMore = false;
  /** Makes `until` check its condition again. */
  #wake: (() => void) | undefined;
  readonly #withdrawWork = withdrawerOfLaterWork();

  constructor(concurrency: number, keepGoing: boolean, onChange: (node: TaskNode) => void) {
    this.#concurrency = concurrency;
    this.#keepGoing = keepGoing;
    this.#onChange = onChange;
  }

  async run(roots: readonly TaskNode[]): Promise<void> {
    await this.#startAll(roots);
    await this.#until(() => this.#running.size === 0);
    if (this.#stopped) throw this.#stopped.error;
  }

  /** Aborts what runs and starts no more. `run` then rejects with the first such error. */
  stop(error: unknown): void {
    this.#stopped ??= { error };
    for (const controller of this.#running) controller.abort(this.#stopped.error);
    this.#wake?.();
  }

  /** For Ctrl+C at a question. Running tasks go on. If any has not started, `run` does not settle until `stop`. */
  startNoMore(): void {
    this.#startsNoMore = true;
  }

  async #startAll(nodes: readonly TaskNode[]): Promise<void> {
    for (const node of nodes) {
      await this.#untilNextMayStart();
      if (this.#stopped) break;
      if (await this.#endsBeforeStart(node)) continue;
      // Ctrl+C may have come while `skip` was awaited.
      if (this.#startsNoMore) await this.#untilNextMayStart();
      if (this.#stopped) break;
      node.status = "running";
      node.startedAt = performance.now();
      this.#report(node);
      this.#addPending(node.parent);
      this.#addPending(node);
      if (node.task.run) void this.#runTask(node);
      else await this.#startAll(node.children).then(() => this.#removePending(node));
    }
  }

  #untilNextMayStart(): Promise<void> {
    return this.#until(
      () => this.#stopped !== undefined || (!this.#startsNoMore && this.#running.size < this.#concurrency),
    );
  }

  async #until(isOver: () => boolean): Promise<void> {
    while (!isOver()) {
      await new Promise<void>((resolve) => {
        this.#wake = resolve;
      });
    }
  }

  #addPending(group: TaskNode | undefined): void {
    if (group?.task.tasks) this.#pending.set(group, (this.#pending.get(group) ?? 0) + 1);
  }

  /** Ends a group if this was the last thing that it waited for, and so on upwards. */
  #removePending(group: TaskNode | undefined): void {
    if (!group) return;
    const left = (this.#pending.get(group) as number) - 1;
    this.#pending.set(group, left);
    if (left > 0) return;
    const failed = group.children.find(({ status }) => status === "failed");
    const isComplete = group.children.every(({ status }) => status === "done" || status === "skipped");
    this.#end(group, failed ? "failed" : isComplete ? "done" : "cancelled", failed?.outcome);
    this.#removePending(group.parent);
  }

  /** Follows the task's `skip`, and tells whether that has ended the task, as skipped or as failed. */
  async #endsBeforeStart(node: TaskNode): Promise<boolean> {
    const { skip } = node.task;
    try {
      const answer = typeof skip === "function" ? await expectEnd(`The "skip" of the ${nameOf(node)}`, skip()) : skip;
      if (answer) this.#skip(node, answer);
    } catch (error) {
      this.#fail(node, error);
    }
    return node.status !== "waiting";
  }

  async #runTask(node: TaskNode): Promise<void> {
    const controller = new AbortController();
    this.#running.add(controller);
    let skipped: string | true | undefined;
    const context: TaskContext = {
      signal: controller.signal,
      skip(reason) {
        skipped = reason || true;
      },
      update: (change) => {
        if (change === null || Array.isArray(change) || ArrayBuffer.isView(change))
          throw invalidArgument("update", 'a text, or an object with "title" or "detail"', change);
        if (node.status !== "running") return;
        const { title, detail } = typeof change === "object" ? change : { title: undefined, detail: change };
        if (title !== undefined) node.title = harmless(toText(title));
        if (detail !== undefined) node.detail = lastLineOf(detail);
        this.#report(node);
      },
    };
    try {
      const value = await expectEnd(`The ${nameOf(node)}`, node.task.run?.(context));
      if (skipped) this.#skip(node, skipped);
      else this.#end(node, "done", value);
    } catch (error) {
      if (comesFromAbort(error, controller.signal)) this.#end(node, "cancelled");
      else this.#fail(node, error);
    }
    this.#running.delete(controller);
    this.#removePending(node.parent);
    this.#wake?.();
  }

  #skip(node: TaskNode, answer: unknown): void {
    const reason = typeof answer === "string" ? answer : undefined;
    this.#end(node, "skipped", reason, harmless(reason ?? ""));
  }

  #fail(node: TaskNode, error: unknown): void {
    const areOthersRunning = this.#running.size > (node.status === "running" ? 1 : 0);
    if (isCancelled(error)) this.#end(node, "cancelled");
    else this.#end(node, "failed", error, summaryOf(error));
    if (isStop(error) || !this.#keepGoing) this.stop(error);
    // Another task's question would stay open, and an answer to it would start more work. With no other task, whatever
    // is under way belongs to the rest of the program.
    if (isStop(error) && areOthersRunning) this.#withdrawWork();
  }

  #end(node: TaskNode, status: TaskNode["status"], outcome?: unknown, detail = ""): void {
    const seconds = node.status === "running" ? (performance.now() - node.startedAt) / 1000 : 0;
    this.#report(Object.assign(node, { status, outcome, detail, seconds }));
  }

  /** An error from writing the log would pass for the task's own failure, so it stops the whole list instead. */
  #report(node: TaskNode): void {
    try {
      this.#onChange(node);
    } catch (error) {
      this.stop(error);
    }
  }
}
