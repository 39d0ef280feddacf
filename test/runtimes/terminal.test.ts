import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { root } from "../support/files.js";
import { packedProject } from "../support/install.js";
import { bun, RUNTIMES } from "./runtimes.js";
import { asJob, count, starter, watched } from "./terminal-support.js";

const folder = packedProject();
const SIGNAL_EXIT = JSON.stringify(join(root, "test/runtimes/tools/node_modules/signal-exit/dist/mjs/index.js"));
const DOWN = "\x1b[B";
/** Enter leaves the spinner's line where it was. */
const withoutStaleFrames = (shown: string) => shown.replace(/^[⠀-⣿] .*\n+/gm, "");
/** Stops the spinner, since a redraw between an echo and its read can erase that echo. */
const STILL = "performance.now = () => 0;";

describe.each(RUNTIMES)("$name", ({ command }) => {
  const start = starter(folder, command);

  describe("only a person answers", () => {
    test.each(["await gate()", "block(1)"])("Enter twice during a spinner and %s", async (wait) => {
      const session =
        start(`await p.ask("First?"); const bar = p.progress({ label: "working" }); ${wait}; bar.succeed();
        console.log(await p.confirm("Overwrite?", { default: true }), await p.select("Where?", ["production", "test"]));`);
      await session.answer("First?", "a\r");
      await session.answer("working", "\r\ry");
      await session.echoed("\r\n\r\ny");
      session.open();
      await session.answer("Overwrite?", "n\r");
      await session.answer("production", `${DOWN}\r`);
      const shown = withoutStaleFrames(await session.ended());
      expect(shown).toMatch(/^.*First.*\n✔ working.*\n.*Overwrite.*\n.*Where.*\nfalse test\nstatus 0, restored$/);
    });

    test.each(["[...t.lines()]", "for await (const _ of t.lines());"])("after %s ended with Ctrl+D", async (read) => {
      const session = start(`t.writeLine("go"); ${read}; console.log(await p.confirm("Sure?", { default: true }));`);
      await session.answer("go", "a\r\x04");
      await session.answer("Sure?", "n\r");
      expect(await session.ended()).toMatch(/\nfalse\nstatus 0, restored$/);
    });

    test("early keys do not answer a plain question either", async () => {
      const body = `t.writeLine("go"); await gate(); console.log(await p.confirm("Sure?", { default: true }));`;
      const session = start(body, { env: { TERM: "dumb" }, line: asJob("app") });
      await session.answer("go", "\ryes");
      await session.waitFor("yes");
      session.open();
      await session.answer("Sure?", "n\r");
      expect(await session.ended()).toMatch(/\nfalse\nstatus 0, restored$/);
    });

    test("keys that follow an answer at once reach the next question", async () => {
      const session = start(`performance.now = () => 0; console.log(await p.ask("A?"), await p.ask("B?"));`);
      await session.answer("A?", "one\rtwo\r");
      expect(await session.ended()).toMatch(/\none two\nstatus 0, restored$/);
    });

    test("a paste with a gap in it stays in its question", async () => {
      const session = start(`const first = p.ask("A?"); await gate(); await sleep(300); report("waited");
        console.log(await first, await p.confirm("B?", { default: true }));`);
      await session.answer("A?", "\x1b[200~first\r");
      session.open();
      await session.reported("waited\n");
      session.type("y\rthird\x1b[201~");
      await session.answer("first y third", "\r");
      await session.answer("B?", "n\r");
      expect(await session.ended()).toMatch(/\nfirst y third false\nstatus 0, restored$/);
    });

    test("function keys and replies type nothing into a password", async () => {
      const session = start(`console.log(JSON.stringify(await p.password("Token:")));`);
      await session.answer("Token:", "a\x1b[[Ab\x1b[3$c\x1bO2Pd\x1b]11;rgb:0000/0000/0000\x1b\\e\r");
      expect(await session.ended()).toContain('\n"abcde"\n');
    });

    test.each([
      [
        "a spinner",
        `const bar = p.progress({ label: "working" }); await gate(); bar.update({ label: "on" }); bar.succeed();`,
      ],
      ["a loop", `const bar = p.progress({ label: "working" }); block(1, () => bar.advance()); bar.succeed();`],
      ["tasks", `await p.tasks([{ title: "working", run: () => gate() }, { title: "next", run() {} }]);`],
    ])("the next command, typed under %s, reaches the shell", async (_, body) => {
      const session = start(body, { line: 'app; read -r next; echo "got $next"; read -r' });
      await session.answer("working", "git push\rx");
      await session.echoed("git push\r\nx");
      session.open();
      await session.waitFor(/got git push$/);
    });

    test("after Enter, every row of a tree comes back", async () => {
      const session = start(`await p.tasks(["one", "two", "three"].map((title) => ({ title, run: () => gate() })));`);
      await session.answer("three", "\r");
      await session.waitFor(/^. one.*\n. one.*\n◌ two\n◌ three$/);
    });

    test("a line typed under a spinner is still there for readLine", async () => {
      const session = start(
        `const bar = p.progress({ label: "working" }); await gate(); bar.done({ clear: true }); console.log("got", t.readLine());`,
      );
      await session.answer("working", "ahead\rx");
      await session.echoed("ahead\r\nx");
      session.open();
      expect(withoutStaleFrames(await session.ended())).toBe("got ahead\nstatus 0, restored");
    });
  });

  describe("other output", () => {
    test("a line from a timer stays above one menu", async () => {
      const session = start(`gate().then(() => t.writeLine("from a timer")); await p.select("Pick", ["one", "two"]);`);
      await session.waitFor("two");
      session.open();
      await session.answer(/^from a timer\n.*Pick/, DOWN);
      await session.waitFor("❯ two");
      expect(count(session.screen.text(), "one")).toBe(1);
      session.type("\r");
      expect(await session.ended()).toMatch(/^from a timer\n.*Pick.*two\nstatus 0, restored$/);
    });

    test("console and the streams write above three bars, and are unhooked after them", async () => {
      const session =
        start(`const hooks = () => [console.log, console.error, process.stdout.write, process.stderr.write,
          ...["SIGINT", "SIGCONT", "SIGTSTP", "exit"].map((name) => process.listenerCount(name))];
        const before = hooks(); const bars = ["a", "b", "c"].map((label) => p.progress({ label, total: 2 }));
        console.log("log %d", 1); console.error("error"); process.stdout.write("half"); await sleep(1);
        process.stderr.write(new TextEncoder().encode(" a line\\n")); console.info("two\\nlines"); await gate();
        for (const bar of bars) bar.done({ clear: true });
        console.log(hooks().every((hook, index) => hook === before[index]));`);
      await session.waitFor(/^log 1\nerror\nhalf a line\ntwo\nlines\na .*\nb .*\nc .*$/);
      session.open();
      expect(await session.ended()).toBe("log 1\nerror\nhalf a line\ntwo\nlines\ntrue\nstatus 0, restored");
    });

    test.each(["t.readLine()", "await t.readLineAsync()"])("%s under a spinner keeps what was typed", async (read) => {
      const session = start(`${STILL} const bar = p.progress({ label: "working" }); const first = ${read};
        t.write("Name: "); const second = ${read}; bar.done({ clear: true }); console.log(first, second);`);
      // The row for the echo shows that the read has begun.
      await session.echoed("\r\n");
      await session.answer("working", "one\r");
      await session.answer(/Name:$/, "two\r");
      expect(withoutStaleFrames(await session.ended())).toBe("one\nName: two\none two\nstatus 0, restored");
    });

    test.each(["for", "for await"])(
      "pasted lines reach %s in order under a spinner, and erase no output",
      async (loop) => {
        const session = start(`t.writeLine("earlier"); const bar = p.progress({ label: "working" });
        ${loop} (const line of t.lines()) { console.log("got", line); await sleep(15); } bar.done({ clear: true });`);
        const numbers = Array.from({ length: 12 }, (_, n) => n);
        await session.answer("working", `${numbers.join("\r")}\r`);
        await session.answer("got 11", "\x04");
        const kept = (await session.ended()).split("\n").filter((line) => /^(got|earlier)/.test(line));
        expect(kept).toEqual(["earlier", ...numbers.map((n) => `got ${n}`)]);
      },
    );

    test("a line that is read under a spinner stays above it", async () => {
      const session =
        start(`${STILL} const bar = p.progress({ label: "working" }); const line = t.readLineAsync(); console.log("reading");
        console.log("got", await line); bar.done({ clear: true });`);
      await session.answer(/reading\n.*working/, "one\r");
      expect(withoutStaleFrames(await session.ended())).toBe("reading\none\ngot one\nstatus 0, restored");
    });

    test.each([
      ["a tick", "", ""],
      ["a new label", `bar.update({ label: "on" });`, ""],
      ["a log", `console.log("logged");`, "logged\n"],
    ])("a typed line is read, and no output erased, when %s comes before its delivery", async (_, change, logged) => {
      const session =
        start(`const bar = p.progress({ label: "working" }); const line = t.readLineAsync(); console.log("reading");
        block(1); const due = Date.now() + 100; while (Date.now() < due); ${change}
        console.log("got", await line); bar.done({ clear: true });`);
      await session.answer(/reading\n.*working/, "one\rx");
      await session.echoed("one\r\nx");
      session.open();
      expect(withoutStaleFrames(await session.ended()).replace(/^(one|x)\n/gm, "")).toBe(
        `reading\n${logged}got one\nstatus 0, restored`,
      );
    });

    test("a line that a bar finds does not overtake one that the runtime has read ahead", async () => {
      const session = start(`const first = t.readLineAsync(); t.writeLine("first?"); await first; await sleep(1);
        t.writeLine("second?"); block(1); const second = t.readLineAsync(); t.writeLine("third?"); block(2);
        p.progress().done({ clear: true }); console.log("got", await second, await t.readLineAsync());`);
      await session.answer("first?", "1\r");
      await session.answer("second?", "2\rx");
      await session.echoed("2\r\nx");
      session.open(1);
      await session.answer("third?", "3\ry");
      await session.echoed("3\r\ny");
      session.open(2);
      expect(await session.ended()).toMatch(/\ngot 2 x3\nstatus 0, restored$/);
    });

    test("a label that is set before a blocking step is shown during it", async () => {
      const session = start(
        `const bar = p.progress(); for (const n of [1, 2, 3]) { bar.update({ label: "step " + n }); block(n); } bar.succeed("all");`,
      );
      for (const step of [1, 2, 3]) {
        await session.waitFor(new RegExp(`^. step ${step} .*$`));
        session.open(step);
      }
      expect(await session.ended()).toMatch(/^✔ all.*\nstatus 0, restored$/);
    });

    test.each([
      `await t.run(t.command({ run: work }))`,
      `(await import("ttykit/crash")).installCrashHandler({ app: "demo", directory: "." }); setTimeout(work)`,
      "setTimeout(work)",
      "(async () => work())()",
    ])("a spinner is marked as failed by %s", async (call) => {
      const session = start(
        `function work() { p.progress({ label: "working" }); throw new Error("bo" + "om"); }\n${call};`,
      );
      expect(await session.ended()).toMatch(/^✖ working.*boom.*status 1, restored$/s);
    });
  });

  test("a rejection under two bars is printed once, unless the program listens for it", async () => {
    const session = start(`p.progress({ label: "a" }); p.progress({ label: "b" });
      await new Promise((heard) => { process.once("unhandledRejection", heard); Promise.reject(new Error("heard")); });
      console.log("went on"); p.ask("Name?").catch(() => {}); await gate(); Promise.reject(new Error("bo" + "om"));`);
    await session.waitFor(/^went on\n. a.*\n. b.*\n.*Name/);
    session.open();
    const shown = await session.ended();
    expect(shown).toMatch(/^went on\n.*✖ a.*✖ b.*boom.*status 1, restored$/s);
    expect(count(shown, "boom")).toBe(1);
  });

  describe("output that goes straight to the terminal", () => {
    const isDeno = command.includes("-A");
    const TREE = `import { execSync, spawn } from "node:child_process"; import { once } from "node:events";
      const inTree = (run) => p.tasks([{ title: "All", tasks: [{ title: "step", run }, { title: "next", run() {} }] }]);`;
    const RECORD = "✔ All.*\n  ✔ step.*\n  ✔ next.*\nstatus 0, restored$";

    test("is not erased by a single bar", async () => {
      const session = start(`const bar = p.progress({ label: "working" });
        for (const n of [1, 2, 3]) { fs.writeSync(1, "line " + n + "\\n"); bar.update({ label: "step " + n }); } bar.succeed("all");`);
      expect(await session.ended()).toMatch(/^.* line 1\n.* line 2\n.* line 3\n✔ all.*\nstatus 0, restored$/);
    });

    test("a child that inherits stdout has the terminal until it ends", async () => {
      const session = start(`${TREE} await inTree(async ({ update }) => {
        ${isDeno ? 'console.log("one");' : 'execSync("printf one", { stdio: "inherit" });'} update("on");
        const child = spawn("sh", ["-c", 'printf "Name: "; read name; echo "got $name"'], { stdio: "inherit" });
        await once(child, "exit"); await gate(); });`);
      await session.answer(/^one\nName:$/, "Ada\r");
      await session.waitFor(/got Ada\n❯ All.*\n.*step.*\n.*next$/);
      session.open();
      expect(await session.ended()).toMatch(new RegExp(`^one\nName: Ada\ngot Ada\n${RECORD}`));
    });

    test("beside a child that inherits stderr the tree is one line, until nobody waits for the child", async () => {
      const session = start(`${TREE} await inTree(async () => {
        const child = spawn("sh", ["-c", "read a; echo warning >&2; read b"], { stdio: ["pipe", "ignore", "inherit"] });
        await gate(1); child.stdin.write("\\n"); await gate(2); child.unref(); await gate(3); child.stdin.end(); });`);
      await session.waitFor(/^. All > step.*$/);
      session.open(1);
      await session.waitFor(/warning\n. All > step.*$/);
      session.open(2);
      await session.waitFor(/warning\n❯ All.*\n.*step.*\n.*next$/);
      session.open(3);
      expect(await session.ended()).toMatch(new RegExp(`^.*warning\n${RECORD}`));
    });

    test.each([
      ["in a task", "", "const child = start();"],
      ["before the tree", `const child = start(); await once(child, "spawn");`, ""],
    ])("the lines of a child that was forked %s all stay", async (_, before, within) => {
      const session = start(`${TREE} import { fork } from "node:child_process";
        if (process.send) process.on("message", (n) => { console.log("line " + n); process.send(n); });
        else { const start = () => fork(import.meta.filename); ${before}
          await inTree(async ({ update }) => { ${within}
            for (const n of [1, 2, 3]) { child.send(n); await once(child, "message"); update("step " + n); }
            child.kill(); await once(child, "exit"); }); }`);
      expect(await session.ended()).toMatch(new RegExp(`^.*line 1\n.*line 2\n.*line 3\n${RECORD}`));
    });

    test("a child that inherits only stdin gets the lines that are typed", async () => {
      const session = start(`${TREE} await inTree(async ({ update }) => {
        const go = process.pid + ".go"; const script = "until rm $0; do sleep 0.01; done; read name; echo $name";
        const child = spawn("sh", ["-c", script, go], { stdio: ["inherit", "pipe", "ignore"] });
        child.stdout.on("data", (name) => report(String(name).trim())); update("started"); await gate(); update("typed");
        fs.writeFileSync(go, ""); await once(child, "close"); report(Object.hasOwn(child, "unref")); });`);
      await session.answer(/^❯ All.*\n.*step.*started.*\n.*next$/, "Ada\rx");
      await session.echoed("Ada\r\nx");
      session.open();
      await session.reported("Ada\nfalse\n");
      expect(await session.ended()).toMatch(new RegExp(RECORD));
    });

    test("a tree above a question gives way to a child, whose lines all stay", async () => {
      const session = start(`${TREE} await inTree(async ({ update }) => { const name = p.ask("Name?"); await gate(1);
        const child = spawn("sh", ["-c", "read a; echo one; echo two; read b"], { stdio: ["pipe", "inherit", "inherit"] });
        await gate(2); child.stdin.write("\\n"); await gate(3); update("on"); child.stdin.end(); await name; });`);
      await session.waitFor(/next\n. Name\?$/);
      session.open(1);
      await session.waitFor(/^. Name\?$/);
      session.open(2);
      await session.waitFor("two");
      session.open(3);
      await session.answer(/next\n. Name\?$/, "Ada\r");
      expect(await session.ended()).toMatch(new RegExp(`^.*one\ntwo\n✔ Name\\? Ada\n${RECORD}`));
    });

    if (command[0] === bun)
      test("console.write, and a child that is given Bun.stdout, write above a tree", async () => {
        const session = start(`${TREE} await inTree(({ update }) => { console.write("o", "n"); update("on");
        console.write("e\\n"); Bun.spawnSync(["echo", "two"], { stdout: Bun.stdout }); });`);
        expect(await session.ended()).toMatch(new RegExp(`^one\ntwo\n${RECORD}`));
      });

    test("the lines that the end of a pipeline prints all stay", async () => {
      const body = `${TREE} await inTree(async () => { for (const n of [1, 2, 3]) { console.log("line " + n); await gate(n); } });`;
      const session = start(body, { line: watched("app | cat") });
      for (const step of [1, 2, 3]) {
        await session.waitFor(new RegExp(`line ${step}\n. All > step.*$`));
        session.open(step);
      }
      expect(await session.ended()).toMatch(new RegExp(`^.*line 1\n.*line 2\n.*line 3\n${RECORD}`));
    });

    test("a pipeline that ends elsewhere leaves the tree whole", async () => {
      const session = start(`${TREE} await inTree(() => (console.log("data"), gate()));`, {
        line: watched("app | cat > /dev/null"),
      });
      await session.waitFor(/^❯ All.*\n.*step.*\n.*next$/);
      session.open();
      expect(await session.ended()).toMatch(new RegExp(`^${RECORD}`));
    });

    test("a pipeline that prints only at its end does not hide the bar", async () => {
      const body = `const bar = p.progress({ label: "starting" }); t.writeLine("data"); bar.update({ label: "flowing" });
        block(1, () => { t.writeLine("data"); bar.advance(); }); bar.succeed();`;
      const session = start(body, { line: watched("app | tail -n 1") });
      await session.waitFor(/^. flowing/);
      session.open();
      expect(await session.ended()).toMatch(/^✔ flowing.*\ndata\nstatus 0, restored$/);
    });
  });

  test.each([
    ["a bar", `const bar = p.progress({ label: "a".repeat(40), total: 9 }); await gate(); bar.done({ clear: true });`],
    ["an answer", `await p.ask("Q", { initial: "a".repeat(60), signal: stop.signal }).catch(() => {});`],
  ])("narrowing under %s erases no output where the cursor's line is not wrapped again", async (_, body) => {
    const session = start(
      `const stop = new AbortController(); gate().then(() => stop.abort()); console.log("one\\ntwo"); ${body}`,
    );
    await session.waitFor("a".repeat(40));
    session.resize(25);
    session.open();
    expect(await session.ended()).toMatch(/^one\ntwo\n(. Q.*\n)?status 0, restored$/);
  });

  describe("signals", () => {
    test.each([
      ["SIGHUP", 129],
      ["SIGINT", 130],
      ["SIGQUIT", 131],
      ["SIGTERM", 143],
    ])("%s at a question restores the terminal, and gives status %i", async (signal, status) => {
      const session = start(
        `gate().then(() => process.kill(process.pid, "${signal}")); await p.select("Pick", ["one"]);`,
      );
      await session.waitFor("one");
      session.open();
      expect(await session.ended()).toMatch(new RegExp(`^.*Pick.*\nstatus ${status}, restored$`));
    });

    test("SIGTERM is not left to signal-exit, whose handlers still run", async () => {
      const session = start(`(await import(${SIGNAL_EXIT})).onExit(() => console.log("cleaned"));
        gate().then(() => process.kill(process.pid, "SIGTERM")); await p.password("Token:");`);
      await session.waitFor("Token:");
      session.open();
      expect(await session.ended()).toMatch(/Token:.*\ncleaned\nstatus 143, restored$/);
    });

    test("a program that listens for SIGTERM keeps its question", async () => {
      const session = start(`process.once("SIGTERM", () => console.log("heard"));
        gate().then(() => process.kill(process.pid, "SIGTERM")); console.log(await p.ask("Name?"));`);
      await session.waitFor("Name?");
      session.open();
      await session.answer(/^heard\n.*Name/, "Ada\r");
      expect(await session.ended()).toMatch(/\nAda\nstatus 0, restored$/);
    });

    test.each([
      ["Ctrl+C", "\x03", "xterm"],
      ["Esc", "\x1b", "xterm"],
      ["Ctrl+C at a plain question", "\x03", "dumb"],
    ])('%s runs a finally under onCancel: "throw"', async (_, key, TERM) => {
      const body = `await t.run(t.command({ async run() { try { await p.ask("Name?", { onCancel: "throw" }); } finally { console.log("cleaned"); } } }));`;
      const session = start(body, { env: { TERM }, line: `trap : INT; ${watched("app")}` });
      await session.answer("Name?", key);
      expect(await session.ended()).toMatch(/^.*Name.*\ncleaned\nstatus 130, restored$/);
    });

    test("Ctrl+C ends a loop that never yields", async () => {
      const session = start(`const bar = p.progress({ label: "working" }); for (;;) bar.advance();`, {
        line: `trap : INT; ${watched("app")}`,
      });
      await session.answer("working", "\x03");
      expect(await session.ended()).toMatch(/status 130, restored$/);
    });
  });

  describe("a terminal that closes", () => {
    const CRASHES = `(await import("ttykit/crash")).installCrashHandler({ app: "demo", directory: ".", onCrash: (_, error) => report(error.stack) });`;
    const closing = (body: string) => start(CRASHES + body, { line: `trap : HUP; app; echo "status $?" >> REPORT` });

    test("gives status 129 at a question, and not the default", async () => {
      const session = closing(`report(await p.confirm("Sure?", { default: true }));`);
      await session.waitFor("Sure?");
      session.hangUp();
      await session.reported("status 129\n");
    });

    test("answers no question in a program that handles SIGHUP, whose bars stop drawing", async () => {
      const session =
        closing(`process.on("SIGHUP", () => {}); const bar = p.progress({ label: "working" }); await gate();
        bar.update({ label: "on" }); bar.log("line"); bar.succeed(); p.progress().done();
        report(await p.confirm("Sure?", { default: true }).catch((error) => error.code));`);
      await session.waitFor("working");
      session.hangUp();
      session.open();
      await session.reported("END_OF_INPUT\nstatus 0\n");
    });
  });

  test('input: "terminal" asks there, and leaves the data on stdin unread', async () => {
    const body = `p.configurePrompts({ input: "terminal" }); console.log(await p.password("Token:"), await p.select("Pick", ["one", "two"]), [...t.lines()].join());`;
    const session = start(body, { line: watched("printf 'a\\nb\\n' | app") });
    await session.answer("Token:", "sécret\r");
    await session.answer("two", `${DOWN}\r`);
    expect(await session.ended()).toMatch(/\nsécret two a,b\nstatus 0, restored$/);
    expect(count(session.output(), "sécret")).toBe(1);
  });

  test('input: "terminal" shows its question there when stderr is redirected', async () => {
    const session = start(`console.log(await p.ask("Name?", { input: "terminal" }), t.readLine());`, {
      line: watched("echo data | app 2>/dev/null"),
    });
    await session.answer("Name?", "Ada\r");
    expect(await session.ended()).toBe("Name? Ada\nAda data\nstatus 0, restored");
  });

  test("a question in a worker is UNSUPPORTED", async () => {
    const session = start(`import { Worker, isMainThread } from "node:worker_threads";
      if (isMainThread) new Worker(new URL(import.meta.url)); else t.writeLine(await p.ask("Name?").catch((error) => error.code));`);
    expect(await session.ended()).toBe("UNSUPPORTED\nstatus 0, restored");
  });
});
