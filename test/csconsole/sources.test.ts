import { appendFileSync, closeSync, createReadStream, openSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { PassThrough } from "node:stream";
import { pathToFileURL } from "node:url";
import { runInNewContext } from "node:vm";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { command, createLineReader, lines, write } from "../../src/index.js";
import { runForTest } from "../../src/testing/index.js";
import { runShell } from "../support/child.js";
import { thrownBy } from "../support/errors.js";
import { scratchFolder } from "../support/files.js";

const numbered = Array.from({ length: 50_000 }, (_, index) => `línea ${index}`);

function savedLines() {
  const path = join(scratchFolder(), "lines.txt");
  writeFileSync(path, numbered.join("\n"));
  return path;
}

async function collect(source: AsyncIterable<string>) {
  const found = [];
  for await (const line of source) found.push(line);
  return found;
}

test("a path, a URL, a descriptor and a stream give the same lines", async () => {
  const path = savedLines();
  const descriptor = openSync(path, "r");
  expect([...createLineReader(path).lines()]).toEqual(numbered);
  for (const source of [pathToFileURL(path), descriptor, createReadStream(path)]) {
    expect(await collect(createLineReader(source).lines())).toEqual(numbered);
  }
  closeSync(descriptor);
});

test("leaving a loop early holds no descriptor and loses no line", () => {
  const path = savedLines();
  const openFiles = () => readdirSync("/dev/fd").length;
  const before = openFiles();
  const reader = createLineReader(path);
  const [first] = reader.lines();
  expect(openFiles()).toBe(before);
  expect([first, ...reader.lines()]).toEqual(numbered);
  expect(openFiles()).toBe(before);
});

test("timers run during an asynchronous loop over a file", async () => {
  let ticked = false;
  setTimeout(() => {
    ticked = true;
  });
  await collect(createLineReader(savedLines()).lines());
  expect(ticked).toBe(true);
});

test("an aborted read loses nothing, and concurrent reads are served in order", async () => {
  const stream = new PassThrough();
  const reader = createLineReader(stream);
  stream.write("a");
  await expect(reader.readLineAsync({ signal: AbortSignal.timeout(5) })).rejects.toMatchObject({
    name: "TimeoutError",
  });
  const reads = [reader.readLineAsync(), reader.readLineAsync(), reader.readLineAsync()];
  stream.end("b\nc");
  expect(await Promise.all(reads)).toEqual(["ab", "c", null]);
});

test("text chunks may split a surrogate pair", async () => {
  expect(await collect(createLineReader(ReadableStream.from(["a\ud83d", "\ude00"])).lines())).toEqual(["a😀"]);
});

test.each([[["", "é\n", "日"]], [["\ufeffé\n日"]]])("a stream of text is not decoded again: %j", async (chunks) => {
  const reader = createLineReader(ReadableStream.from(chunks), { encoding: "windows-1252" });
  expect(await collect(reader.lines())).toEqual(["é", "日"]);
});

test("bytes from another realm are bytes", async () => {
  const bytes = runInNewContext("Uint8Array.of(97, 10)");
  for (const source of [bytes, ReadableStream.from([bytes])])
    expect(await collect(createLineReader(source).lines())).toEqual(["a"]);
});

test("close ends the input and the stream", async () => {
  const stream = new PassThrough();
  const reader = createLineReader(stream);
  stream.write("a\nb\n");
  await reader.readLineAsync();
  reader.close();
  expect(await reader.readLineAsync()).toBeNull();
  await expect.poll(() => stream.destroyed).toBe(true);
});

test("failures name their cause", async () => {
  const folder = scratchFolder();
  expect(thrownBy(() => createLineReader(join(folder, "absent"))).message).toMatch(/^Cannot read ".*absent": ENOENT/);
  expect(thrownBy(() => createLineReader(folder)).message).toContain("it is a folder");
  expect(thrownBy(() => createLineReader(null)).code).toBe("INVALID_ARGUMENT");
  expect(thrownBy(() => createLineReader(new PassThrough()).readLine()).message).toContain("use readLineAsync");
  const locked = new ReadableStream();
  locked.getReader();
  expect(thrownBy(() => createLineReader(locked)).message).toMatch(/^Cannot read the stream: .*locked/);
  await expect(createLineReader(createReadStream(folder)).readLineAsync()).rejects.toMatchObject({
    code: "READ_FAILED",
  });
});

test("closing a reader destroys a Node stream that it has not read", () => {
  const stream = new PassThrough();
  createLineReader(stream).close();
  expect(stream.destroyed).toBe(true);
});

describe("a file that changes while a reader rests", () => {
  function restingReader() {
    const path = savedLines();
    const reader = createLineReader(path);
    const [first] = reader.lines();
    return { path, rest: () => [first, ...reader.lines()] };
  }
  const others = numbered.toReversed().join("\n");

  // The first is likely to get the old inode, and the second keeps it.
  test.each([rmSync, () => {}])("is not resumed inside other text (%#)", (remove) => {
    const { path, rest } = restingReader();
    remove(path);
    writeFileSync(path, others);
    expect(thrownBy(rest).message).toContain("it was replaced by another file");
  });

  test("is read on if it only grew", () => {
    const { path, rest } = restingReader();
    appendFileSync(path, "\nmore");
    expect(rest()).toEqual([...numbered, "more"]);
  });
});

test("fake timers hold up no asynchronous read", async () => {
  const path = savedLines();
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const count = command({
    async run() {
      write(`${(await collect(lines())).length} ${(await collect(createLineReader(path).lines())).length}`);
    },
  });
  expect((await runForTest(count, { stdin: numbered.join("\n") })).stdout).toBe("50000 50000");
});

test("nor do those of node:test, which reach node:timers", () => {
  const source = `import { mock } from "node:test"; import * as t from "ttykit";
    mock.timers.enable();
    for (const source of [0, ${JSON.stringify(savedLines())}]) t.writeLine((await t.readTextAsync(source)).length);`;
  const input = numbered.join("\n");
  expect(runShell("cat | app", source, { input }).stdout).toBe(`${input.length}\n`.repeat(2));
});
