import { checkOptions, invalidArgument } from "../../checks/arguments.js";
import { type ProgressOptions, startBar } from "./progress.js";

/** How much an item adds to the count. */
function amountOf(item: unknown, { unit }: ProgressOptions): number {
  if (unit !== "bytes") return 1;
  if (typeof item === "string") return new TextEncoder().encode(item).length;
  if (ArrayBuffer.isView(item) || item instanceof ArrayBuffer) return item.byteLength;
  throw invalidArgument('track with the unit "bytes"', "chunks of bytes or text", item);
}

function start(items: unknown, options: ProgressOptions): ReturnType<typeof startBar> {
  const { length, size = length } = Object(items) as { length?: unknown; size?: unknown };
  // A string is iterated by code points and a count of bytes by chunks, so `length` would be the wrong total for both.
  const isCounted = Number.isInteger(size) && typeof items !== "string" && options.unit !== "bytes";
  return startBar({
    ...options,
    total: options.total ?? (isCounted ? (size as number) + (options.initial ?? 0) : undefined),
  });
}

function* trackSync<Item>(items: Iterable<Item>, options: ProgressOptions): Generator<Item, void> {
  const { bar, endWith } = start(items, options);
  try {
    for (const item of items) {
      const amount = amountOf(item, options);
      yield item;
      bar.advance(amount);
    }
    endWith("done");
  } catch (error) {
    endWith("failed");
    throw error;
  } finally {
    // If the bar is still running, the loop was left by `break` or by an error, and an iterator is not told which.
    endWith("cancelled");
  }
}

async function* trackAsync<Item>(items: AsyncIterable<Item>, options: ProgressOptions): AsyncGenerator<Item, void> {
  const { bar, endWith } = start(items, options);
  try {
    for await (const item of items) {
      const amount = amountOf(item, options);
      yield item;
      bar.advance(amount);
    }
    endWith("done");
  } catch (error) {
    endWith("failed");
    throw error;
  } finally {
    endWith("cancelled");
  }
}

/**
 * The same items, with a bar that advances as a loop takes them. The total is their `length` or `size`, if they have
 * one.
 *
 * @example for (const file of track(files, { label: "Copying" })) copy(file);
 */
export function track<Item>(
  items: Iterable<Item> & AsyncIterable<Item>,
  options?: ProgressOptions,
): Iterable<Item> & AsyncIterable<Item>;
/** The same items, for `for`, with a bar that advances as the loop takes them. */
export function track<Item>(items: Iterable<Item>, options?: ProgressOptions): Iterable<Item>;
/** The same items, for `for await`, with a bar that advances as the loop takes them. */
export function track<Item>(items: AsyncIterable<Item>, options?: ProgressOptions): AsyncIterable<Item>;
export function track<Item>(items: Iterable<Item> | AsyncIterable<Item>, options: ProgressOptions = {}): object {
  checkOptions("track", options);
  const tracked: Partial<Iterable<Item> & AsyncIterable<Item>> = {};
  if (Symbol.iterator in Object(items)) tracked[Symbol.iterator] = () => trackSync(items as Iterable<Item>, options);
  if (Symbol.asyncIterator in Object(items))
    tracked[Symbol.asyncIterator] = () => trackAsync(items as AsyncIterable<Item>, options);
  if (Reflect.ownKeys(tracked).length === 0) throw invalidArgument("track", "an iterable, such as an array", items);
  return tracked;
}
