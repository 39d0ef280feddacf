import { describe, expect, test, vi } from "vitest";
import { moduleArguments } from "../support/child.js";
import { root } from "../support/files.js";
import { startInPty } from "../support/pty.js";
import { projectWith } from "./project.js";
import { COMMITS, RELEASES } from "./releases.js";

describe.each(RELEASES)("%s", (commit) => {
  const start = (body: string) => {
    const imports = `import * as old from "released"; import * as oldPrompts from "released/prompts"; import * as p from "ttykit/prompts";`;
    return startInPty(process.execPath, moduleArguments(`${imports} performance.now = () => 0; ${body}`), {
      cwd: projectWith(root, commit),
    });
  };

  test("its writes and its bars share the screen with today's", async () => {
    const session =
      start(`const early = oldPrompts.progress({ label: "early" }); const bar = p.progress({ label: "new" });
      const late = oldPrompts.progress({ label: "late" }); old.write("half"); await null; old.writeLine(" a line"); old.writeLines(["batch"]);
      console.log("logged"); await p.ask("Name?"); early.done(); late.done({ clear: true }); bar.succeed();`);
    await session.waitFor(/^half a line\nbatch\nlogged\n. early.*\n. new.*\n. late.*\n◆ Name\?/);
    session.type("Ada\r");
    await session.exited;
    expect(session.screen.text()).toBe("half a line\nbatch\nlogged\n✔ Name? Ada\nearly  0s\n✔ new");
  });

  test("suspend takes its bars away, and a question inside is asked or refused, but never hidden", async () => {
    const session = start(`const bar = oldPrompts.progress({ label: "old" });
      await p.suspend(() => old.readLineAsync().then(() => p.confirm("Go?")).catch(({ code }) => console.log(code)));
      bar.done({ clear: true });`);
    await vi.waitUntil(() => session.output().includes("old"), 30_000);
    // The screen lags behind the output, and is also empty before it has drawn the bar.
    await session.screen.write("");
    await session.waitFor(/^$/);
    session.type("line\r");
    if (commit === COMMITS["0.1"]) {
      await session.waitFor("Go?");
      session.type("y\r");
    }
    await session.exited;
    expect(session.screen.text()).toBe(commit === COMMITS["0.1"] ? "line\n✔ Go? Yes" : "line\nUNSUPPORTED");
  });

  test("its question is not drawn over by today's bar", async () => {
    const session = start(`const bar = p.progress({ label: "new" }); await oldPrompts.ask("Name?"); bar.succeed();`);
    // 0.1 draws its question by itself, so the bar makes way. Later releases ask below it, in the shared region.
    const [asked, answered] = commit === COMMITS["0.1"] ? [/^Name\?$/, "Name?"] : [/^. new.*\n◆ Name\?$/, "✔ Name?"];
    await session.waitFor(asked);
    session.type("Ada\r");
    await session.exited;
    expect(session.screen.text()).toBe(`${answered} Ada\n✔ new`);
  });
});
