import { expect, test } from "vitest";
import { runShell, shellArguments } from "../support/child.js";
import { startInPty } from "../support/pty.js";

const program = (settings = "") => `import * as t from "ttykit";
  await t.run(t.command({
    name: "app", colorOption: true, ${settings}
    description: "A description that is long enough to be wrapped on a narrow terminal",
    options: { port: t.option(t.integer(), { required: true, env: "PORT" }) },
    async run({ port }, { fail, setStatus, sources }) {
      if (port === 1) fail("port \\x1b is taken", 3);
      if (port === 2) throw new Error("a bug");
      if (port === 4) setStatus(4);
      t.writeLine(t.red(port) + " " + sources.port);
    },
  }));`;

test.each([
  ["app --port 80", { stdout: "80 argv\n", stderr: "", status: 0 }],
  ["PORT=4 app", { stdout: "4 env\n", status: 4 }],
  ["app --port 80 --color", { stdout: "\x1b[31m80\x1b[39m argv\n" }],
  ["FORCE_COLOR=1 app --port 80 --no-color", { stdout: "80 argv\n" }],
  ["app --help", { stdout: expect.stringContaining("Usage: app"), stderr: "", status: 0 }],
  ["app", { stdout: "", stderr: expect.stringMatching(/^error: --port is required.*\n\nUsage: app/), status: 2 }],
  ["app --port 1", { stdout: "", stderr: "error: port \\x1b is taken\n", status: 3 }],
  ["app --port 2", { stderr: expect.stringContaining("a bug"), status: 1 }],
])("%s", (line, result) => expect(runShell(line, program())).toMatchObject(result));

test("helpOnError prints the whole help on stderr", () => {
  expect(runShell("app", program("helpOnError: true,"))).toMatchObject({
    stderr: expect.stringMatching(/^error: .*Options:/s),
    status: 2,
  });
});

test("on a terminal, help is coloured and wrapped to its width", async () => {
  const terminal = startInPty("sh", shellArguments("app -h", program()), { columns: 40 });
  await terminal.exited;
  expect(terminal.screen.text()).toMatch(/^A description that is long enough to be\nwrapped/);
  expect(terminal.screen.styleAt(3, 0)).toBe("fg2 bold");
});
