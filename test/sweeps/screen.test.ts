import { once } from "node:events";
import { createServer } from "node:net";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { root, scratchFolder } from "../support/files.js";
import { startInPty } from "../support/pty.js";
import { seeded } from "../support/random.js";

const WHOLE_LINE_WRITERS = ["log", "error", "writeLines", "child"];
const WRITERS = ["write", "ewrite", "stdout", "stderr"];
// With job control, as under an interactive shell, no early key answers a question.
const SHELL = 'set -m; before=$(stty -g); "$@"; [ "$(stty -g)" = "$before" ] && echo restored';

async function startProgram() {
  const path = join(scratchFolder(), "socket");
  const server = createServer().listen(path);
  onTestFinished(() => void server.close());
  const words = ["-c", SHELL, "sh", process.execPath, join(root, "test/sweeps/screen-program.js"), path];
  const session = startInPty("sh", words, { columns: 60, rows: 40 });
  const [socket] = await once(server, "connection");
  let onMark = () => {};
  session.screen.terminal.parser.registerOscHandler(777, () => {
    onMark();
    return true;
  });
  const step = (...words: unknown[]) =>
    new Promise<void>((resolve) => {
      onMark = resolve;
      socket.write(`${JSON.stringify(words)}\n`);
    });
  return { session, step, end: () => socket.end() };
}

test.each(Array.from({ length: 16 }, (_, index) => [index + 1, index >= 12]))(
  "with seed %i, the screen ends with each logged line once and in order (Enter under bars: %s)",
  async (seed, pressesEnter) => {
    const random = seeded(seed * 7919);
    const { session, step, end } = await startProgram();
    /** What must stay: text as it was written, and `<id>` on a line for each record. */
    let expected = "";
    const record = (id: string) => {
      expected += `${/(^|\n)$/.test(expected) ? "" : "\n"}<${id}>\n`;
    };
    const write = (writer: string, text: string) => {
      expected += text;
      return step("write", writer, text);
    };
    const bars: string[] = [];
    const trees: string[] = [];
    let question: string | undefined;
    const takeFrom = (list: string[]) => list.splice(random.int(0, list.length - 1), 1)[0];
    const endBar = async () => {
      const [id, isKept] = [takeFrom(bars), random.chance(0.6)];
      if (isKept) record(id);
      await step(isKept ? "succeed" : "clear", id);
    };
    const endTree = async () => {
      const id = takeFrom(trees);
      record(id);
      await step("endTasks", id);
    };
    const answer = async () => {
      session.type("\r");
      record(question as string);
      question = undefined;
      await step("answered");
    };

    // The first bar stays to the end: with nothing live, nothing follows a half-written line.
    await step("bar", "B0", 5);
    for (let number = 1; number <= 80; number++) {
      const text = `L${number}${random.pick(["", "-日本語", "-".repeat(random.int(1, 90))])}.`;
      const kind = random.pick(["line", "line", "half", "bar", "advance", "tasks", "question", "keys", "resize"]);
      if (kind === "line") await write(random.pick([...WRITERS, ...WHOLE_LINE_WRITERS]), `${text}\n`);
      else if (kind === "half") await write(random.pick(WRITERS), text);
      else if (kind === "advance") await step("advance", random.pick(["B0", ...bars]));
      else if (kind === "bar" && bars.length > random.int(0, 3)) await endBar();
      else if (kind === "bar") await step("bar", bars[bars.push(`B${number}`) - 1], random.pick([0, 9]));
      else if (kind === "tasks" && trees.length > 0) await endTree();
      else if (kind === "tasks") await step("tasks", trees[trees.push(`T${number}`) - 1]);
      else if (kind === "question" && question) await answer();
      else if (kind === "question") {
        question = `Q${number}?`;
        await step(random.pick(["ask", "select"]), question);
        await session.waitFor(question);
      } else if (kind === "keys" && question) session.type(random.pick(["\x1b[B", "\x1b[A", "e\x7f", "\x1b[[A"]));
      else if (kind === "keys" && pressesEnter) {
        const { length } = session.output();
        session.type("\r");
        await vi.waitUntil(() => session.output().slice(length).includes("\r\n"), { timeout: 30_000, interval: 5 });
      } else if (kind === "resize") {
        await step("tick");
        session.resize(random.int(30, 90));
        if (random.chance(0.5)) await step("tick");
        else await write("write", `${text}\n`);
      }
    }
    if (question) await answer();
    while (bars.length > 0) await endBar();
    while (trees.length > 0) await endTree();
    record("B0");
    await step("succeed", "B0");
    end();
    await session.exited;

    const shown = session.screen
      .unwrappedText()
      .replace(/^✔ (B\d+) over.*$/gm, "<$1>")
      .replace(/^✔ (T\d+)( +\w+)?\n {2}✔ x( +\w+)?\n {2}✔ y( +\w+)?$/gm, "<$1>")
      .replace(/^✔ (Q\d+\?).*$/gm, "<$1>");
    // Enter leaves a stale frame. Nothing else may.
    const kept = (text: string) => (pressesEnter ? text.match(/L\d+(?:-日本語|-*)\.|<\w+\??>|restored/g) : text);
    expect(kept(shown)).toEqual(kept(`${expected}restored`));
    expect(session.screen.terminal.modes).toMatchObject({ bracketedPasteMode: false, wraparoundMode: true });
    expect(session.output().lastIndexOf("\x1b[?25h")).toBeGreaterThanOrEqual(session.output().lastIndexOf("\x1b[?25l"));
  },
);
