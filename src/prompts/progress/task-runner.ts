import { harmless, harmlessBlock } from "../../cells/harmless.js";
import { stripAnsi } from "../../cells/width.js";
import { invalidArgument } from "../../checks/arguments.js";
import { quote, toText } from "../../checks/quote.js";
import { isCancelled, isStop } from "../../endings/stop-errors.js";
import { withdrawerOfLaterWork } from "../../endings/under-way.js";
import { expectEnd } from "../../endings/unfinished.js";
import { type GroupRules, RunningGroup } from "./task-group.js";
import type { TaskNode } from "./task-tree.js";
import type { TaskContext } from "./task-types.js";

function shownError(error: unknown): string {
  return harmlessBlock(toText(error instanceof Error ? error.message || error.name : error).trimStart());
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

/** What shows the tasks. */
export interface TaskWatcher {
  /** Called as a task starts, and as it ends. */
  statusChanged(node: TaskNode): void;
  /** Called when a running task has changed its title or its detail. */
  textChanged?(): void;
  /** Called as the program's code for a task begins. What it returns is called when that code has ended. */
  working?(node: TaskNode): () => void;
}

/** Starts the tasks of a tree from top to bottom, as the rules of their groups allow. */
export class TaskRunner {
  readonly #watcher: TaskWatcher;
  readonly #list: RunningGroup;
  #onEnd: (() => void) | undefined;
  #runningTasks = 0;
  #startsNoMore = false;
  readonly #withdrawWork = withdrawerOfLaterWork();

  constructor(rules: GroupRules, watcher: TaskWatcher) {
    this.#watcher = watcher;
    this.#list = new RunningGroup(rules, undefined, () => this.#onEnd?.());
  }

  async run(roots: readonly TaskNode[]): Promise<void> {
    await new Promise<void>((resolve) => {
      this.#onEnd = resolve;
      void this.#startAll(roots, this.#list);
    });
    if (this.#list.stopped) throw this.#list.stopped.error;
  }

  /** Aborts what runs and starts no more. `run` then rejects with the first such error. */
  stop(error: unknown): void {
    this.#list.abort(error);
  }

  /** For Ctrl+C at a question. Running tasks go on. If any has not started, `run` does not settle until `stop`. */
  startNoMore(): void {
    this.#startsNoMore = true;
  }

  async #startAll(nodes: readonly TaskNode[], group: RunningGroup): Promise<void> {
    for (const node of nodes) {
      await this.#untilNextMayStart(group);
      if (group.stopped) break;
      if (await this.#endsBeforeStart(node, group)) continue;
      // Ctrl+C may have come while `onlyIf` or `skip` was awaited.
      if (this.#startsNoMore) await this.#untilNextMayStart(group);
      if (group.stopped) break;
      if (node.task.run) void this.#runTask(node, group);
      else await this.#startGroup(node, node.task, group);
    }
    group.close();
  }

  async #untilNextMayStart(group: RunningGroup): Promise<void> {
    while (!group.stopped && (this.#startsNoMore || group.places.areFull)) await group.places.change();
  }

  /** Settles when the task after this group may have its turn. */
  async #startGroup(node: TaskNode, rules: GroupRules, parent: RunningGroup): Promise<void> {
    const group = new RunningGroup(rules, parent, () => {
      this.#endGroup(node, group, parent);
      leave();
    });
    const countsApart = group.places !== parent.places;
    const leave = parent.add(group, countsApart);
    this.#begin(node);
    const starting = this.#startAll(node.children, group);
    if (!countsApart) await starting;
  }

  #endGroup(node: TaskNode, group: RunningGroup, parent: RunningGroup): void {
    const { children } = node;
    const failed = children.find(({ status }) => status === "failed");
    const isComplete = children.every(({ status }) => status === "done" || status === "skipped");
    // Where the list goes on, tasks that were left waiting would look as if they were still to come.
    const waiting = this.#list.stopped ? [] : children.filter(({ status }) => status === "waiting");
    for (const child of waiting) this.#skip(Object.assign(child, { isPassedOver: true }), true);
    if (isComplete) this.#end(node, "done");
    else this.#end(node, failed ? "failed" : "cancelled", group.stopped ? group.stopped.error : failed?.outcome);
    if (failed) parent.noteFailure(node.outcome);
  }

  /** Follows the task's `onlyIf` and `skip`, and tells whether they have ended the task, as skipped or as failed. */
  async #endsBeforeStart(node: TaskNode, group: RunningGroup): Promise<boolean> {
    const { onlyIf, skip } = node.task;
    try {
      if (typeof onlyIf === "function")
        node.isHidden = !(await this.#call(node, `The "onlyIf" of the ${nameOf(node)}`, onlyIf));
      if (node.isHidden) this.#skip(node, true);
      else {
        const answer =
          typeof skip === "function" ? await this.#call(node, `The "skip" of the ${nameOf(node)}`, skip) : skip;
        if (answer) this.#skip(node, answer);
      }
    } catch (error) {
      node.isHidden = false;
      this.#fail(node, error, group);
    }
    return node.status !== "waiting";
  }

  /** Runs the program's code for a task. If that hangs, a log names it, and so does an event loop that drains. */
  async #call(node: TaskNode, subject: string, work: () => unknown): Promise<unknown> {
    const stopWatching = this.#watcher.working?.(node);
    try {
      return await expectEnd(subject, work());
    } finally {
      stopWatching?.();
    }
  }

  async #runTask(node: TaskNode, group: RunningGroup): Promise<void> {
    // Listeners would pile up on one signal for all tasks, so each has its own.
    const controller = new AbortController();
    const leave = group.add(controller, true);
    this.#runningTasks++;
    this.#begin(node);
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
        this.#report(() => this.#watcher.textChanged?.());
      },
    };
    try {
      const value = await this.#call(node, `The ${nameOf(node)}`, () => node.task.run?.(context));
      if (skipped) this.#skip(node, skipped);
      else this.#end(node, "done", value);
    } catch (error) {
      if (comesFromAbort(error, controller.signal)) this.#end(node, "cancelled", error);
      else this.#fail(node, error, group);
    }
    this.#runningTasks--;
    leave();
  }

  #begin(node: TaskNode): void {
    Object.assign(node, { status: "running", startedAt: performance.now() });
    this.#report(() => this.#watcher.statusChanged(node));
  }

  #skip(node: TaskNode, answer: unknown): void {
    const reason = typeof answer === "string" ? answer : undefined;
    this.#end(node, "skipped", reason, harmless(reason?.trim() ?? ""));
  }

  #fail(node: TaskNode, error: unknown, group: RunningGroup): void {
    const areOthersRunning = this.#runningTasks > (node.status === "running" ? 1 : 0);
    if (isCancelled(error)) this.#end(node, "cancelled");
    else this.#end(node, "failed", error, shownError(error));
    if (isStop(error)) this.stop(error);
    else group.noteFailure(error);
    // Another task's question would stay open, and an answer to it would start more work. With no other task, whatever
    // is under way belongs to the rest of the program.
    if (isStop(error) && areOthersRunning) this.#withdrawWork();
  }

  #end(node: TaskNode, status: TaskNode["status"], outcome?: unknown, detail = ""): void {
    const seconds = node.status === "running" ? (performance.now() - node.startedAt) / 1000 : 0;
    Object.assign(node, { status, outcome, detail, seconds });
    this.#report(() => this.#watcher.statusChanged(node));
  }

  /** An error from writing the log would pass for the task's own failure, so it stops the whole list instead. */
  #report(tellWatcher: () => void): void {
    try {
      tellWatcher();
    } catch (error) {
      this.stop(error);
    }
  }
}
