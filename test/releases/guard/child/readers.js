import { writeFileSync } from "node:fs";
import { Readable } from "node:stream";
import { codeOf } from "./plain.js";

// A reader that refuses its input may refuse it at every read.
const MOST_ERRORS = 3;

export function readerProbes(t) {
  const bytes = (hex) => new Uint8Array(Buffer.from(hex, "hex"));

  function file(content) {
    writeFileSync("input", content);
    return "input";
  }

  /** Cuts the content into chunks, whose sizes go round and round. */
  async function* chunks(content, sizes) {
    for (let at = 0, turn = 0; at < content.length; turn++) {
      const size = sizes[turn % sizes.length];
      yield content.slice(at, at + size);
      at += size;
    }
  }

  const stream = (content, sizes) => Readable.from(chunks(content, sizes));

  /** Calls `read` until the end, going on after a bad line. */
  async function readAll(read) {
    const [lines, errors] = [[], []];
    while (errors.length < MOST_ERRORS) {
      try {
        const line = await read();
        if (line === null) break;
        lines.push(line);
      } catch (error) {
        errors.push(codeOf(error));
      }
    }
    return errors.length > 0 ? { error: [...new Set(errors)], delivered: lines } : { result: lines };
  }

  async function tryReader(source, options, method) {
    const reader = t.createLineReader(source, options);
    return readAll(() => reader[method]()).finally(() => reader.close());
  }

  async function tryStdin(stdin, options, method) {
    let outcome;
    async function run() {
      t.configureInput(options);
      outcome = await readAll(() => t[method]());
    }
    await t.runForTest(t.command({ run }), { stdin });
    return outcome;
  }

  const tryText = async (source, options, method) => ({ result: [await t[method](source, options)] });

  return { bytes, file, chunks, stream, tryReader, tryStdin, tryText };
}
