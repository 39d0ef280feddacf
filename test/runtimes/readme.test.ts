import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { root } from "../support/files.js";
import { packedProject } from "../support/install.js";
import { driver, RUNTIMES } from "./runtimes.js";

const folder = packedProject();
const [, example] = /```ts\n(.*?)```/s.exec(readFileSync(join(root, "README.md"), "utf8"));

test.each(RUNTIMES)("the README's example runs from a packed copy on $name", ({ command }) => {
  expect(driver(folder, command).shell("echo web, mail | app --stage live", example)).toMatchObject({
    stdout: "2 now on live\n",
    stderr: expect.stringMatching(/Start web\n.* Start mail\n$/),
    status: 0,
  });
});
