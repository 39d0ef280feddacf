import { spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { connect, createServer } from "node:net";
import { join } from "node:path";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { packedProject } from "../support/install.js";
import { driver, offline, RUNTIMES } from "./runtimes.js";

const folder = packedProject();
const quiet = (stdout: string) => ({ stdout, stderr: "", status: 0 });
const numbers = (count: number) => Array.from({ length: count }, (_, index) => `${index}\n`).join("");
const READS = ["t.readLine()", "await t.readLineAsync()"];
/** Keeps the pipe open with nothing in it, and prints "late" if the program has not ended long before it closes. */
const idlePipe = (first: string) =>
  `rm -f ended; (${first}; for i in $(seq 200); do [ -e ended ] && exit; sleep 0.05; done; echo late >&2) | (app; touch ended)`;

describe.each(RUNTIMES)("$name", ({ name, command, restricted = command }) => {
  // Deno gets no permissions, so every test here also shows that none is needed.
  const { shell, terminal, save } = driver(folder, restricted);
  const trusted = driver(folder, command);

  describe("output", () => {
    test.each(["", "process.stdout; process.stdin;"])("a slow reader gets everything before exit (%s)", (touch) => {
      const body = `${touch} t.write("é".repeat(300000)); t.writeLines(["a", "b"]); process.exit();`;
      expect(shell("app | (sleep 0.4; wc -c)", body)).toEqual(quiet("600004\n"));
    });

    test("a reader that leaves ends the program quietly", () => {
      expect(shell("set -o pipefail; app | head -n 2", "for (let n = 0; ; n++) t.writeLine(String(n));")).toEqual(
        quiet("0\n1\n"),
      );
    });

    test("a full disk throws", () => {
      const { stderr } = shell(
        "app >/dev/full",
        `try { t.writeLine("x"); } catch (error) { t.ewrite(error.code + " " + error.message); }`,
      );
      expect(stderr).toMatch(/^WRITE_FAILED Cannot write to stdout: .*space left/i);
    });

    test.each(["app | (sleep 0.4; cat)", "app >out; cat out"])("writes stay in order with console.log: %s", (line) => {
      const body = `for (let n = 0; n < 40000; n++) (Math.floor(n / 1000) % 2 ? console.log : t.writeLine)(String(n)); process.exit();`;
      expect(shell(line, body)).toEqual(quiet(numbers(40000)));
    });

    test("a write does not overtake what console.log has queued", () => {
      const body = `for (let n = 0; n < 40000; n++) (n < 30000 ? console.log : t.writeLine)(String(n));`;
      expect(shell("app | (sleep 0.4; cat)", body)).toEqual(quiet(numbers(40000)));
    });
  });

  describe.each(READS)("input by %s", (read) => {
    const echo = `for (let line; (line = ${read}) !== null; ) t.writeLine(line);`;

    test("from a file, a pipe and a socket", () => {
      expect(shell("seq 0 49999 >in; app <in; cat in | app; app", echo, { input: numbers(50000) })).toEqual(
        quiet(numbers(50000).repeat(3)),
      );
    });

    test("from closed and empty stdin", () =>
      expect(shell("app <&-; app </dev/null; true | app", `t.write(String(${read}))`)).toEqual(quiet("nullnullnull")));

    test("a byte at a time", () => {
      const line = `for byte in ff fe e4 00 0d 00 0a 00 3d d8 00 de; do printf "\\\\x$byte"; sleep 0.03; done | app`;
      expect(shell(line, echo)).toEqual(quiet("ä\n😀\n"));
    });

    test("through streams that another process made non-blocking", () => {
      const nonBlocking = "dd iflag=nonblock oflag=nonblock count=0 status=none";
      expect(shell(`(sleep 0.5; seq 0 49999) | (${nonBlocking}; app) | (sleep 1; cat)`, echo)).toEqual(
        quiet(numbers(50000)),
      );
    });

    test.each(["", "process.stdin.isTTY;"])("waiting uses next to no processor time (%s)", async (touch) => {
      const child = spawn(
        restricted[0],
        [...restricted.slice(1), save(`${touch} t.writeLine("ready"); t.write(${read});`)],
        { env: offline },
      );
      const ticks = () =>
        readFileSync(`/proc/${child.pid}/stat`, "utf8")
          .split(") ")[1]
          .split(" ")
          .slice(11, 13)
          .reduce((sum, it) => sum + Number(it), 0);
      await once(child.stdout, "data");
      await new Promise((done) => setTimeout(done, 300));
      const before = ticks();
      await new Promise((done) => setTimeout(done, 1000));
      const used = ticks() - before;
      child.stdin.end("late\n");
      expect(String(await once(child.stdout, "data"))).toBe("late");
      // A spinning wait would use about 100 ticks.
      expect(used).toBeLessThan(10);
    });

    test("typed at a terminal, until Ctrl+D", async () => {
      const session = terminal(
        `t.writeLine("ready"); for (let line; (line = ${read}) !== null; ) t.writeLine("<" + line + ">"); t.write("end");`,
      );
      await session.waitFor("ready");
      session.type("\r");
      await session.waitFor("<>");
      session.type("größe\r");
      await session.waitFor("<größe>");
      session.type("\x04");
      expect(await session.exited).toEqual({ status: 0, signal: 0 });
      expect(session.screen.text()).toMatch(/end$/);
    });

    test.each([...READS, "await t.readTextAsync()"])("after each Ctrl+D, %s waits again", async (next) => {
      const session = terminal(`for (const n of [1, 2]) { t.writeLine("ready " + n); t.writeLine("first " + ${read}); }
        t.writeLine("second <" + (${next}).trim() + ">");`);
      for (const step of ["ready 1", "ready 2"]) {
        await session.waitFor(step);
        session.type("\x04");
      }
      await session.waitFor(/first null\n.*\nfirst null/);
      session.type(next.includes("Text") ? "typed\r\x04" : "typed\r");
      await session.waitFor("second <typed>");
      expect((await session.exited).status).toBe(0);
    });

    test("after Ctrl+D, a question waits and gets single keys", async () => {
      const session = terminal(`import { password } from "ttykit/prompts";
        t.writeLine("ready"); ${read}; t.writeLine("<" + (await password("Word?")).length + ">");`);
      await session.waitFor("ready");
      session.type("\x04");
      await session.waitFor("Word?");
      session.type("secret\r");
      await session.waitFor("<6>");
      expect((await session.exited).status).toBe(0);
      expect(session.output()).not.toContain("secret");
    });

    test("a password stays hidden after a question and then Ctrl+D", async () => {
      const session = terminal(`import { ask, password } from "ttykit/prompts"; await ask("Name?");
        t.writeLine("ready"); ${read}; t.writeLine("<" + (await password("Word?")).length + ">");`);
      for (const [shown, keys] of Object.entries({ "Name?": "Ada\r", ready: "\x04", "Word?": "secret\r" })) {
        await session.waitFor(shown);
        session.type(keys);
      }
      await session.waitFor("<6>");
      expect(session.output()).not.toContain("secret");
    });

    test("Ctrl+C at a terminal ends the program", async () => {
      const session = terminal(`t.writeLine("ready"); ${read}; t.write("went on");`);
      await session.waitFor("ready");
      session.type("\x03");
      expect((await session.exited).signal).toBe(2);
    });
  });

  describe("mixed reads", () => {
    const mixed =
      "for (let n = 0, line; (line = n++ % 3 ? t.readLine() : await t.readLineAsync()) !== null; ) { t.writeLine(line); PAUSE }";

    test("lose nothing, fast or slow", () => {
      expect(shell("seq 0 199999 | app", mixed.replace("PAUSE", "if (n % 5000 === 0) await sleep(1);"))).toEqual(
        quiet(numbers(200000)),
      );
      expect(
        shell(
          "for n in $(seq 0 19); do echo $n; sleep 0.03; done | app",
          mixed.replace("PAUSE", "await sleep(n % 4 ? 0 : 50);"),
        ),
      ).toEqual(quiet(numbers(20)));
    });

    const afterAbort = (read: string) =>
      `await t.readLineAsync({ signal: AbortSignal.timeout(100) }).catch((error) => t.writeLine(error.name)); t.writeLine("<" + ${read} + ">");`;

    test.each(READS)("an aborted read leaves its line for %s", async (read) => {
      const line = "rm -f out; (printf a; until [ -s out ]; do sleep 0.05; done; echo b) | app >out; cat out";
      expect(shell(line, afterAbort(read))).toEqual(quiet("TimeoutError\n<ab>\n"));
      const session = terminal(afterAbort(read));
      await session.waitFor("TimeoutError");
      session.type("typed\r");
      await session.waitFor("<typed>");
      expect((await session.exited).status).toBe(0);
    });

    test.each([
      ["a pending read does not stop process.exit()", "t.readLineAsync(); await sleep(100); process.exit();", "true"],
      ["a finished read does not hold the process open", "await t.readLineAsync();", "sleep 0.3; echo a"],
      [
        "an aborted read does not hold the process open",
        "await t.readLineAsync({ signal: AbortSignal.timeout(50) }).catch(() => {});",
        "true",
      ],
    ])("%s", async (_, body, first) => {
      expect(shell(idlePipe(first), body)).toEqual(quiet(""));
      const session = terminal(`t.writeLine("ready"); ${body}`);
      await session.waitFor("ready");
      if (first !== "true") session.type("a\r");
      expect((await session.exited).status).toBe(0);
    });

    test("a pending read of a named pipe does not stop process.exit()", () => {
      const body = `t.createLineReader("fifo").readLineAsync(); await sleep(100); process.exit();`;
      expect(trusted.shell(`rm -f fifo; mkfifo fifo; ${idlePipe("exec 3>fifo")}`, body)).toEqual(quiet(""));
    });
  });

  describe("with no reading ahead", () => {
    const exact = "t.configureInput({ readAhead: false });";
    // The input of `shell` is a socket.
    const SOURCES = ["{ app; cat; }", "cat | { app; cat; }", "cat >in; { app; cat; } <in"];

    test.each([
      ["t.readLine()", "a\nb\n", "b\n"],
      ["await t.readLineAsync()", "a\r\n\nb\n", "\nb\n"],
      ["t.lines()[Symbol.iterator]().next().value", "a\r\nb", "b"],
      ["(await t.lines()[Symbol.asyncIterator]().next()).value", "a\nb", "b"],
      ['await (await import("ttykit/prompts")).ask("Name?")', "a\r\nb\n", "b\n"],
      ['(t.configureInput({ separator: "\\0" }), t.readLine() + (await t.readLineAsync()))', "\0a\0b\0", "b\0"],
      ["await t.readLineAsync()", "\xff\xfea\0\r\0\n\0b\0", "b\0"],
    ])("%s leaves the rest of %j in a socket, a pipe and a file", (read, input, rest) => {
      for (const line of SOURCES) {
        const { stdout } = shell(line, `${exact} t.write(${read} + "|");`, { input: Buffer.from(input, "latin1") });
        expect(stdout, line).toBe(`a|${rest}`);
      }
    });

    test("a child that inherits stdin reads between two lines of the program's", () => {
      const body = `${exact} t.writeLine(await t.readLineAsync());
        process.getBuiltinModule("child_process").spawnSync("sh", ["-c", "read it; echo child $it"], { stdio: "inherit" });
        t.writeLine(await t.readLineAsync());`;
      const line = "(echo a; sleep 0.7; echo b; sleep 0.2; echo c) | app";
      expect(trusted.shell(line, body)).toEqual(quiet("a\nchild b\nc\n"));
    });

    test.each(["", "cat | "])("an aborted read takes nothing, and lets the program end: %sapp", async (pipe) => {
      const body = `${exact} t.writeLine(await t.readLineAsync());
        const stop = new AbortController(); setTimeout(() => stop.abort("stopped"), 50);
        await t.readLineAsync({ signal: stop.signal }).catch(t.writeLine);`;
      const line = `${pipe}{ "$@"; echo ended; cat; }`;
      const child = spawn("sh", ["-c", line, "sh", ...restricted, save(body)], { env: { ...process.env, ...offline } });
      onTestFinished(() => void child.stdin.destroy());
      let heard = "";
      for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => (heard += chunk));
      child.stdin.write("a\n");
      await vi.waitFor(() => expect(heard).toBe("a\nstopped\nended\n"), 30_000);
      child.stdin.end("b\n");
      await once(child, "close");
      expect(heard).toBe("a\nstopped\nended\nb\n");
    });

    test("after an asynchronous read that read ahead, it takes effect or is refused", () => {
      const body = `await t.readLineAsync(); ${exact} t.writeLine("go");
        t.writeLine(await t.readLineAsync().catch((error) => error.message));`;
      const line =
        "rm -f out; (echo a; until [ -s out ]; do sleep 0.05; done; sleep 0.3; printf 'b\\nc\\n') | { app >out; cat out -; }";
      const refusal = /^go\nCannot read stdin: Deno cannot stop reading ahead/;
      expect(shell(line, body).stdout).toMatch(name === "Deno" ? refusal : /^go\nb\nc\n$/);
    });

    test("lines stay in order when the setting changes, and a whole text takes the rest", () => {
      const body = `for (let n = 0; n < 60; n++) {
          t.configureInput({ readAhead: n % 20 >= 10 });
          t.writeLine(n % 3 ? await t.readLineAsync() : t.readLine());
        }
        ${exact} t.write(await t.readTextAsync());`;
      const slow = "(for n in $(seq 0 59); do echo $n; sleep 0.02; done; seq 60 49999)";
      expect(shell(`${slow} | app; app`, body, { input: numbers(50000) })).toEqual(quiet(numbers(50000).repeat(2)));
    });
  });

  test("timers run while one socket is stdin and stdout", async () => {
    const body = `await t.readLineAsync(); process.stdout; t.writeLine("send");
      while (!process.getBuiltinModule("fs").existsSync(process.argv[2])) await sleep(10);
      for await (const line of t.lines()) if (line === "last") setTimeout(() => t.writeLine("tick"), 10);`;
    const path = join(folder, `${randomUUID()}.socket`);
    const server = createServer().listen(path);
    const theirs = connect(path);
    const [[ours]] = await Promise.all([once(server, "connection"), once(theirs, "connect")]);
    const child = spawn(command[0], [...command.slice(1), save(body), `${path}.sent`], {
      env: offline,
      stdio: [theirs, theirs, "inherit"],
    });
    onTestFinished(() => void child.kill("SIGKILL"));
    theirs.destroy();
    server.close();
    let heard = "";
    ours.on("data", (chunk) => {
      heard += chunk;
    });
    const hear = (word: string) => vi.waitFor(() => expect(heard).toContain(word), 30_000);
    ours.write("go\n");
    await hear("send");
    // Exactly one chunk, all there before the read.
    ours.write(`${"x".repeat(65_536 - 6)}\nlast\n`, () => writeFileSync(`${path}.sent`, ""));
    await hear("tick");
    ours.end();
    expect(await once(child, "exit")).toEqual([0, null]);
  });

  test("readText takes the rest of stdin", () => {
    const body = `t.readLine(); await t.readLineAsync(); t.write(t.readText() + (await t.readTextAsync()));`;
    expect(shell("(echo a; echo b; seq 0 49999) | app", body)).toEqual(quiet(numbers(50000)));
  });

  test("a worker thread reads and writes the real streams", () => {
    const body = `import { isMainThread, Worker } from "node:worker_threads";
      if (isMainThread) new Worker(new URL(import.meta.url));
      else { t.writeLine(t.readLine()); t.writeLine(await t.readLineAsync()); t.writeLine(t.readLine()); }`;
    expect(trusted.shell("(echo a; sleep 0.6; echo é; sleep 0.2; echo c) | app", body)).toEqual(quiet("a\né\nc\n"));
  });

  test("ESM and CommonJS copies share their state", () => {
    const body = `import { createRequire } from "node:module";
      const other = createRequire(import.meta.url)("ttykit");
      other.setColorLevel(1);
      const restore = t.redirectOutput("stderr", (text) => t.write(text));
      other.ewrite([other.red !== t.red, t.red(t.readLine()), other.readLine(), await t.readLineAsync(), new other.TtykitError("", "") instanceof t.TtykitError].join());`;
    expect(trusted.shell("app", body, { input: "a\nb\nc\n" })).toEqual(quiet("true,\x1b[31ma\x1b[39m,b,c,true"));
  });

  test("colours, measures and parses on a terminal with no permissions", async () => {
    const session =
      terminal(`t.writeLine(t.green("word") + t.width("👨‍👩‍👧") + JSON.stringify(t.enableVirtualTerminal()));
      await t.run(t.command({ options: { port: t.option(t.integer(), { env: "PORT", required: true }) } }));`);
    expect((await session.exited).status).toBe(2);
    expect(session.screen.text()).toMatch(/^word2\{"stdout":true,"stderr":true\}\nerror: --port is required/);
    expect(session.screen.styleAt(0, 0)).toBe("fg2");
  });

  test("decodes legacy encodings", () => {
    const body = `for (const encoding of ["windows-1252", "shift_jis", "gbk"]) { t.configureInput({ encoding }); t.write(t.readLine()); }`;
    expect(shell("app", body, { input: Buffer.from("\xff\x80\n\x93\xfa\n\xd6\xd0", "latin1") })).toEqual(
      quiet("ÿ€日中"),
    );
  });
});
