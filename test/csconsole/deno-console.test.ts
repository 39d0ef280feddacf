import { expect, test } from "vitest";
import { moduleArguments } from "../support/child.js";
import { startInPty } from "../support/pty.js";

/** What `readLine` gives on a terminal, in a Node that passes for Deno on Windows with no permissions. */
async function readWith(prompt: string) {
  const source = `const t = await import("ttykit"); process.stdout;
    Object.defineProperty(process, "platform", { value: "win32" });
    globalThis.Deno = { version: { deno: "2.9.6" }, permissions: { querySync: () => ({ state: "prompt" }) } };
    globalThis.prompt = ${prompt};
    try { console.log(t.readLine()); } catch (error) { console.log(error.name, error.code, error.message); }`;
  const session = startInPty(process.execPath, moduleArguments(source), { columns: 200 });
  await session.exited;
  return session.screen.text();
}

test("without --allow-ffi, Deno reads a Windows console with prompt", async () => {
  expect(await readWith(`() => "café"`)).toBe("café");
});

test("if prompt fails, the error says what to use", async () => {
  expect(await readWith(`() => { throw new Error("Invalid handle"); }`)).toBe(
    "TtykitError READ_FAILED Cannot read stdin: Deno's prompt failed on this Windows console (Invalid handle); " +
      "pass --allow-ffi, or use readLineAsync",
  );
});
