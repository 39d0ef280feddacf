// Ctrl+C at a question, in a program that listens for SIGINT.
import { describe, expect, test } from "vitest";
import { packedProject } from "../../support/install.js";
import { RUNTIMES } from "../runtimes.js";
import { starter, watched } from "../terminal-support.js";

const folder = packedProject();

describe.each(RUNTIMES)("$name", ({ command }) => {
  const start = (body: string, TERM = "xterm") =>
    starter(folder, command)(body, { env: { TERM }, line: `trap : INT; ${watched("app")}` });

  test.each(["xterm", "dumb"])(
    "Enter answers nothing, and the next Ctrl+C ends the program (TERM=%s)",
    async (TERM) => {
      const session = start(
        `process.on("SIGINT", async () => { await sleep(100); report("heard"); }); setInterval(() => {}, 1000);
      await Promise.any([p.confirm("Tag?", { default: true }), p.confirm("Push?", { default: true })]).finally(() => report("went on"));`,
        TERM,
      );
      await session.answer("Tag?", "\x03");
      await session.reported("heard\n");
      session.type("\rx");
      await session.echoed("\r\nx");
      session.type("\x03");
      const shown = await session.ended();
      expect(shown).toMatch(/status 130, restored$/);
      expect([shown.includes("Push?"), session.report()]).toEqual([false, "heard\n"]);
    },
  );

  test("the question rejects when the listener aborts its signal, however late", async () => {
    const session =
      start(`const stop = new AbortController(); process.on("SIGINT", () => setTimeout(() => stop.abort("stopped"), 50));
      await p.ask("Name?", { signal: stop.signal }).catch(t.writeLine);`);
    await session.answer("Name?", "\x03");
    expect(await session.ended()).toBe("■ Name?\nstopped\nstatus 130, restored");
  });

  test("under run, the rejection that such a listener causes is no crash", async () => {
    const session = start(`const stop = new AbortController(); process.on("SIGINT", () => stop.abort());
      await t.run(t.command({ run: () => p.ask("Name?", { signal: stop.signal }) }));`);
    await session.answer("Name?", "\x03");
    expect(await session.ended()).toBe("■ Name?\nstatus 130, restored");
  });

  test("the listener finds the terminal restored, can ask a question of its own, and can choose the status", async () => {
    const session =
      start(`process.on("SIGINT", async () => { report(process.stdin.isRaw); process.exit((await p.confirm("Keep?")) ? 7 : 8); });
      await p.ask("Name?");`);
    await session.answer("Name?", "\x03");
    await session.answer("Keep?", "y\r");
    expect([await session.ended(), session.report()]).toEqual(["■ Name?\n✔ Keep? Yes\nstatus 7, restored", "false\n"]);
  });

  test("a task that runs beside the question ends, and no other starts", async () => {
    const session = start(`process.on("SIGINT", () => report("heard"));
      p.tasks([{ title: "a", run: () => p.confirm("Sure?") }, { title: "b", run: async () => { await gate(); report("b"); } },
        { title: "deploy", run: () => report("deploy") }], { concurrency: 2 });`);
    await session.answer("Sure?", "\x03");
    await session.reported("heard\n");
    session.open();
    expect(await session.ended()).toMatch(/■ a.*\n✔ b.*\n◌ deploy\nstatus 130, restored$/);
    expect(session.report()).toBe("heard\nb\n");
  });

  test('under onCancel: "throw" the listener does not run, and the questions of other tasks close too', async () => {
    const session = start(`process.on("SIGINT", () => report("heard")); p.configurePrompts({ onCancel: "throw" });
      const asking = (title) => ({ title, run: async () => report(await p.confirm(title + "?", { default: true })) });
      await t.run(t.command({ run: () => p.tasks(["a", "b", "c", "d"].map(asking), { concurrency: 3, keepGoing: true }) }));`);
    await session.answer("a?", "\x03");
    expect(await session.ended()).toMatch(
      /■ a {2}cancelled\n■ b {2}cancelled\n■ c {2}cancelled\n◌ d\nstatus 130, restored$/,
    );
    expect(session.report()).toBe("");
  });
});
