// A release that knows no PID namespaces shares a store with today's code, on either side of a container's wall.
import { expect, test } from "vitest";
import { runProgram } from "../support/child.js";
import { root } from "../support/files.js";
import { projectWith } from "./project.js";
import { RELEASES } from "./releases.js";

// A takeover shows as a second call of the change. With the clock standing still, no claim looks old.
const COUNT = `const { openStore, setting } = await import(process.argv[1] + "/binstore");
  Date.now = () => 1e12;
  performance.now = () => 0;
  const store = openStore({ path: "count.bin", settings: { runs: setting.int32({ default: 0 }) } });
  const pause = (ms) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
  const fs = await import("node:fs");
  fs.writeFileSync(process.argv[1] + ".ready", "");
  while (!["released", "ttykit"].every((name) => fs.existsSync(name + ".ready"))) pause(5);
  let calls = 0;
  for (let n = 0; n < 40; n++) store.update("runs", (runs) => (pause(5), ++calls && runs + 1)), pause(2);
  console.log(calls);`;

test.each(
  RELEASES.flatMap((commit) => [
    [commit, "released", "ttykit"],
    [commit, "ttykit", "released"],
  ]),
)("%s: %s in a container and %s outside leave each other's live lock alone", (commit, inside, outside) => {
  const count = `"$0" --input-type=module -e "$1"`;
  const line = `unshare -rpf ${count} ${inside} & ${count} ${outside}; wait`;
  expect(runProgram("sh", ["-c", line, process.execPath, COUNT], { cwd: projectWith(root, commit) })).toEqual({
    stdout: "40\n40\n",
    stderr: "",
    status: 0,
  });
});
