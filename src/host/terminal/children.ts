// A child that inherits the terminal writes to it unseen, so its start and its end are all that can be known.

import { ifPossible } from "../attempt.js";
import { replaceMethod } from "../replace-method.js";
import { builtin, isBun, isNode } from "../runtime.js";
import { childProcesses, printsOnTerminal } from "./processes.js";

/** A child `takes` the terminal if its stdout is there or the program blocks on it. Otherwise it `shares` it. */
export type Use = "takes" | "shares";

/** Called before a child starts. What it returns is called once, when the child is gone. */
export type ChildListener = (use: Use) => () => void;

interface Start {
  /** What the runtime was given for the child's stdin, stdout and stderr. */
  readonly streams: readonly unknown[];
  readonly hasChannel: boolean;
}

/** The program's descriptor that a child gets, if it gets one. */
function descriptorFor(setting: unknown, index: number): number | undefined {
  const given = Object(setting) as { type?: unknown; fd?: unknown };
  const descriptor = (given.type ?? setting) === "inherit" ? index : (given.fd ?? setting);
  return typeof descriptor === "number" && descriptor >= 0 ? descriptor : undefined;
}

function useOf(start: Start, isBlocking: boolean, isShown: (descriptor: number) => boolean): Use | undefined {
  const [, hasStdout, hasStderr] = start.streams.map(descriptorFor).map((it) => it !== undefined && isShown(it));
  if (!hasStdout && !hasStderr) return undefined;
  // A forked worker inherits the terminal by default. Its progress is often what is shown, so it must not hide that.
  return isBlocking || (hasStdout && !start.hasChannel) ? "takes" : "shares";
}

function nodeStart([options]: unknown[]): Start {
  const { stdio } = Object(options) as { stdio?: unknown };
  const list = Array.isArray(stdio) ? stdio : [stdio, stdio, stdio];
  return { streams: list.slice(0, 3), hasChannel: list.includes("ipc") };
}

function bunStart([first, second]: unknown[], usualStderr: string): Start {
  type Options = { stdio?: unknown[]; stdin?: unknown; stdout?: unknown; stderr?: unknown; ipc?: unknown };
  const { stdio, stdin, stdout, stderr = usualStderr, ipc } = Object(Array.isArray(first) ? second : first) as Options;
  const bun = Reflect.get(globalThis, "Bun") as Options;
  const descriptorOfFile = (setting: unknown): unknown =>
    setting instanceof Blob ? [bun.stdin, bun.stdout, bun.stderr].indexOf(setting) : setting;
  const streams = Array.isArray(stdio) ? stdio.slice(0, 3) : [stdin, stdout, stderr];
  return { streams: streams.map(descriptorOfFile), hasChannel: Boolean(ipc) };
}

/** All of Node's blocking starts pass through this, also those of a function that was imported long before. */
function blockingStarter(): object | undefined {
  const process = globalThis.process as { binding?(name: string): object };
  // Under --pending-deprecation it would print a warning, and the permission model refuses it.
  return isNode() && process.binding?.name !== "deprecated"
    ? ifPossible(() => process.binding?.("spawn_sync"))
    : undefined;
}

/** Tells `listener` of the children that start with a descriptor that `isShown`, until the returned function is called. */
export function watchChildren(isShown: (descriptor: number) => boolean, listener: ChildListener): () => void {
  const block = (start: Start, call: () => unknown): unknown => {
    const use = useOf(start, true, isShown);
    const end = use && listener(use);
    try {
      return call();
    } finally {
      end?.();
    }
  };
  /** `follow` gets the result of the call, and gives the child once it has arranged for `end`. */
  const launch = (start: Start, call: () => unknown, follow: (result: unknown, end: () => void) => object): unknown => {
    const use = useOf(start, false, isShown);
    if (!use) return call();
    const ends = [listener(use)];
    const end = (): void => {
      for (const each of ends.splice(0)) each();
    };
    try {
      const result = call();
      // One that nobody waits for is a service, which must not hide the program's progress for good.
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

  const removers: (() => void)[] = [];
  if (isBun()) {
    const bun = Reflect.get(globalThis, "Bun") as object;
    const follow = (child: unknown, end: () => void): object => {
      (child as { exited: Promise<unknown> }).exited.then(end, end);
      return child as object;
    };
    removers.push(
      replaceMethod(bun, "spawn", (call, given) => launch(bunStart(given, "inherit"), call, follow)),
      replaceMethod(bun, "spawnSync", (call, given) => block(bunStart(given, "pipe"), call)),
    );
  } else {
    const { prototype } = builtin("node:child_process").ChildProcess;
    removers.push(
      replaceMethod(prototype, "spawn", (call, given, child) =>
        // A child that cannot start has no exit. A listener for its error would swallow that.
        launch(nodeStart(given), call, (_, end) => (child as typeof prototype).once("exit", end).once("close", end)),
      ),
      replaceMethod(blockingStarter() ?? {}, "spawn", (call, given) => block(nodeStart(given), call)),
    );
  }
  return () => {
    for (const remove of removers) remove();
  };
}

/** The children that started before they could be watched, and whose stdout is the terminal. Only Linux tells. */
export class EarlierChildren {
  private running = childProcesses();

  areRunning(): boolean {
    this.running = this.running.filter(printsOnTerminal);
    return this.running.length > 0;
  }
}
