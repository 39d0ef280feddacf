// A child that inherits the terminal writes to it unseen, and a redraw would erase its lines. So the functions that
// start children are watched, and the region gives way from a child's start to its end.

import { simulatedTerminal } from "../process/session.js";
import { replaceMethod, undoAll } from "../replace-method.js";
import { builtin, isBun, isNode } from "../runtime.js";
import { asyncStarter, blockingStarter } from "../unofficial/child-starters.js";
import { childProcesses, printsOnTerminal } from "./processes.js";

/** A child `takes` the terminal if its stdout is there or the program blocks on it. Otherwise it `shares` it. */
export type Use = "takes" | "shares";

/** Called before a child starts. What it returns is called once, when the child is gone. */
type ChildListener = (use: Use) => () => void;

interface Start {
  /** What the runtime was given for the child's stdin, stdout and stderr. */
  readonly streams: readonly unknown[];
  /** Whether the child has a channel for messages, as one from `fork` does. */
  readonly hasChannel: boolean;
}

type ChildProcess = import("node:child_process").ChildProcess;

/** The program's descriptor that a child gets, if it gets one. */
function descriptorFor(setting: unknown, index: number): number | undefined {
  const given = Object(setting) as { type?: unknown; fd?: unknown };
  const descriptor = (given.type ?? setting) === "inherit" ? index : (given.fd ?? setting);
  return typeof descriptor === "number" && descriptor >= 0 ? descriptor : undefined;
}

function useOf(start: Start, isBlocking: boolean, isShown: (descriptor: number) => boolean): Use | undefined {
  const [, hasStdout, hasStderr] = start.streams.map(descriptorFor).map((it) => it !== undefined && isShown(it));
  if (!hasStdout && !hasStderr) return undefined;
  // A forked child inherits the terminal by default, and the bars often show its progress. So it must not hide them.
  return isBlocking || (hasStdout && !start.hasChannel) ? "takes" : "shares";
}

/** Reads the arguments of a function of node:child_process, or of the starter that it calls. */
function nodeStart(given: unknown[], isFork = false): Start {
  const options = given.find((each) => each && typeof each === "object" && !Array.isArray(each));
  const { silent, stdio = isFork && !silent ? "inherit" : "pipe" } = Object(options) as Record<string, unknown>;
  const list = Array.isArray(stdio) ? stdio : [stdio, stdio, stdio];
  return { streams: list.slice(0, 3), hasChannel: isFork || list.includes("ipc") };
}

/** Reads the arguments of `Bun.spawn` or `Bun.spawnSync`. */
function bunStart([first, second]: unknown[], defaultStderr: string): Start {
  type Options = { stdio?: unknown[]; stdin?: unknown; stdout?: unknown; stderr?: unknown; ipc?: unknown };
  const options = Object(Array.isArray(first) ? second : first) as Options;
  const { stdio, stdin, stdout, stderr = defaultStderr, ipc } = options;
  const bun = Reflect.get(globalThis, "Bun") as Options;
  const descriptorOfFile = (setting: unknown): unknown =>
    setting instanceof Blob ? [bun.stdin, bun.stdout, bun.stderr].indexOf(setting) : setting;
  const streams = Array.isArray(stdio) ? stdio.slice(0, 3) : [stdin, stdout, stderr];
  return { streams: streams.map(descriptorOfFile), hasChannel: Boolean(ipc) };
}

/**
 * Replaces the `spawn` of a starter. Where Node has none, the public functions of these names are replaced instead,
 * which misses only one that CommonJS code took out of the module earlier.
 */
function replaceStarter(
  starter: object | undefined,
  names: readonly string[],
  replacement: (start: Start, call: () => unknown, child?: unknown) => unknown,
): () => void {
  if (starter) return replaceMethod(starter, "spawn", (call, given, self) => replacement(nodeStart(given), call, self));
  // Deno cannot update the names that ES modules have imported.
  if (!isNode()) return () => {};
  const { syncBuiltinESMExports } = builtin("node:module");
  const removers = names.map((name) =>
    replaceMethod(builtin("node:child_process"), name, (call, given) =>
      replacement(nodeStart(given, name === "fork"), call),
    ),
  );
  syncBuiltinESMExports();
  return undoAll([...removers, syncBuiltinESMExports]);
}

/**
 * Tells `listener` of the children that start with a descriptor that `isShown`, until the returned function is called.
 */
export function watchChildren(isShown: (descriptor: number) => boolean, listener: ChildListener): () => void {
  if (simulatedTerminal()) return () => {};
  const block = (start: Start, call: () => unknown): unknown => {
    const use = useOf(start, true, isShown);
    const end = use && listener(use);
    try {
      return call();
    } finally {
      end?.();
    }
  };
  /**
   * Starts a child that does not block. `follow` gets the call's result, has `end` called later, and gives the child.
   */
  const launch = (start: Start, call: () => unknown, follow: (result: unknown, end: () => void) => object): unknown => {
    const use = useOf(start, false, isShown);
    if (!use) return call();
    const ends = [listener(use)];
    const end = (): void => {
      for (const each of ends.splice(0)) each();
    };
    try {
      const result = call();
      // After `unref` nobody waits for the child. It may run for ever, and must not hide the bars that long.
      const stopWatching = replaceMethod(follow(result, end), "unref", (unref) => {
        end();
        return unref();
      });
      ends.push(stopWatching);
      return result;
    } catch (error) {
      end();
      throw error;
    }
  };

  if (isBun()) {
    const bun = Reflect.get(globalThis, "Bun") as object;
    const follow = (child: unknown, end: () => void): object => {
      (child as { exited: Promise<unknown> }).exited.then(end, end);
      return child as object;
    };
    return undoAll([
      replaceMethod(bun, "spawn", (call, given) => launch(bunStart(given, "inherit"), call, follow)),
      replaceMethod(bun, "spawnSync", (call, given) => block(bunStart(given, "pipe"), call)),
    ]);
  }
  return undoAll([
    replaceStarter(asyncStarter(), ["spawn", "fork"], (start, call, child) =>
      // A child that fails to start emits "close" but no "exit". To listen for "error" would hide it from the program.
      launch(start, call, (result, end) => ((child ?? result) as ChildProcess).once("exit", end).once("close", end)),
    ),
    replaceStarter(blockingStarter(), ["spawnSync", "execSync", "execFileSync"], block),
  ]);
}

/** The children that started before they could be watched, and whose stdout is the terminal. Only Linux tells. */
export class EarlierChildren {
  #running = simulatedTerminal() ? [] : childProcesses();

  areRunning(): boolean {
    this.#running = this.#running.filter(printsOnTerminal);
    return this.#running.length > 0;
  }
}
