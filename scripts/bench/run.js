// npm run bench -- [--runtime node|bun|deno] [part of a row's name]
import { execFileSync, spawnSync } from "node:child_process";
import { closeSync, cpSync, mkdirSync, openSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { buildSync } from "esbuild";
import { many, sentence } from "./inputs.js";
import { START_UPS, WHOLE_PROGRAMS } from "./programs.js";
import { installOf, REPLACED } from "./replaced.js";
import { alternate } from "./timing.js";

const here = import.meta.dirname;
const root = join(here, "../..");
const tools = join(root, "test/runtimes/tools/node_modules");
const RUNTIMES = {
  node: [process.execPath],
  bun: [join(tools, "@oven/bun-linux-x64/bin/bun")],
  deno: [join(tools, "@deno/linux-x64-glibc/deno"), "run", "-A", "--node-modules-dir=manual"],
};
const { values, positionals } = parseArgs({
  options: { runtime: { type: "string", default: "node" } },
  allowPositionals: true,
});
const [file, ...flags] = RUNTIMES[values.runtime];
const isChosen = (name) => name.includes(positionals[0] ?? "");
const chosen = (rows) => Object.entries(rows).filter(([name]) => isChosen(name));

// The package is copied beside its peers, so that finding it costs the same.
rmSync(join(here, "node_modules/ttykit"), { recursive: true, force: true });
for (const name of ["package.json", "dist"])
  cpSync(join(root, name), join(here, "node_modules/ttykit", name), { recursive: true });
const { RACES } = await import("./races.js");
const scratch = join(here, "scratch");
mkdirSync(scratch, { recursive: true });
const env = {
  PATH: process.env.PATH,
  HOME: process.env.HOME,
  FORCE_COLOR: "1",
  DENO_NO_UPDATE_CHECK: "1",
  DO_NOT_TRACK: "1",
};

function start(args, stdio = "pipe") {
  const { status, stdout, stderr, error } = spawnSync(file, [...flags, ...args], {
    cwd: scratch,
    env,
    stdio,
    encoding: "utf8",
  });
  if (status !== 0) throw error ?? new Error(`${args.join(" ")} failed:\n${stderr}`);
  return { stdout, stderr };
}

const rivals = (times, aside = []) => Object.entries(times).filter(([name]) => ![...aside, "ttykit"].includes(name));

function report(name, { target, aside = [] }, times, unit) {
  const [peer, time] = rivals(times, aside).sort(([, a], [, b]) => a - b)[0];
  const ratio = time / times.ttykit;
  const show = (amount) => `${Number(amount.toPrecision(3))} ${unit}`;
  const verdict = target === undefined ? "" : `${target}×${ratio < target ? ", missed" : ""}`;
  const others = aside.filter((it) => it in times).map((it) => `${it} ${(times[it] / times.ttykit).toFixed(2)}×`);
  console.log(
    `| ${[name, show(times.ttykit), peer, show(time), `${ratio.toFixed(2)}×`, verdict, others].join(" | ")} |`,
  );
}

/** The compiler's choices differ from one process to the next, so this gives the middle result of five. */
function raceInProcesses({ aside }, ...args) {
  const ratioOf = (times) => Math.min(...rivals(times, aside).map(([, time]) => time)) / times.ttykit;
  const results = many(5, () => JSON.parse(start(["../race.js", ...args]).stdout).times);
  return results.sort((a, b) => ratioOf(a) - ratioOf(b))[2];
}

/** Races whole programs, and checks that all of them write the same. `measure` gets the wall time and stderr. */
function racePrograms({ programs, args = [], differs }, rounds, wrapper, measure) {
  const scripts = Object.entries(programs).map(([name, source], index) => {
    writeFileSync(join(scratch, `program-${index}.js`), source);
    writeFileSync(join(scratch, `main-${index}.js`), wrapper(`await import("./program-${index}.js");`));
    return [name, `main-${index}.js`];
  });
  const outputs = new Set();
  const results = alternate(Object.fromEntries(scripts), rounds, (script) => {
    const files = [openSync(join(scratch, "input.txt"), "r"), openSync(join(scratch, "output.txt"), "w")];
    const began = performance.now();
    const { stderr } = start([script, ...args], [...files, "pipe"]);
    const elapsed = performance.now() - began;
    files.forEach(closeSync);
    // With colour forced, console.log colours numbers.
    outputs.add(readFileSync(join(scratch, "output.txt"), "utf8").replace(/\x1b\[33m(\d+)\x1b\[39m/g, "$1"));
    return measure(elapsed, stderr);
  });
  if (outputs.size > 1 && !differs) throw new Error("The programs do not write the same");
  return results;
}

const atExit = (figure) => (program) =>
  `const began = performance.now(); process.on("exit", () => process.getBuiltinModule("fs").writeSync(2, String(${figure}))); ${program}`;
const PEAK_MEGABYTES = `/VmHWM:\\s*(\\d+)/.exec(process.getBuiltinModule("fs").readFileSync("/proc/self/status", "utf8"))[1] / 1024`;
const fromStderr = (_, stderr) => Number(stderr);
const raceStartUps = (race) => racePrograms(race, 41, atExit("performance.now() - began"), fromStderr);

writeFileSync(
  join(scratch, "input.txt"),
  `${many(20_000, (_, index) => sentence() + (index % 20 ? "" : " größe")).join("\n")}\n`.repeat(100),
);
console.log(
  "| Work | ttykit | Fastest peer | Its time | Ratio | Target | Beside others |\n| --- | --- | --- | --- | --- | --- | --- |",
);
for (const [name, race] of chosen(RACES)) {
  if (race.inputs()) report(name, race, raceInProcesses(race, name), "ns");
  else console.log(`| ${name} | skipped: ../shared/data/udhr is absent |`);
  if (race.alsoFresh) report(`${name}, just concatenated`, race, raceInProcesses(race, name, "fresh"), "ns");
}
for (const [name, race] of chosen(WHOLE_PROGRAMS)) report(name, race, racePrograms(race, 9, String, Number), "ms");
for (const [name, race] of chosen(START_UPS)) report(name, race, raceStartUps(race), "ms");
for (const [name, race] of chosen(
  Object.fromEntries(Object.entries(WHOLE_PROGRAMS).map(([key, it]) => [`Peak memory: ${key}`, it])),
)) {
  report(name, {}, racePrograms(race, 3, atExit(PEAK_MEGABYTES), fromStderr), "MB");
}
for (const [job, { packages, entries }] of isChosen("Replaced") ? Object.entries(REPLACED) : []) {
  const importing = (names) => names.map((name) => `import "${name}";`).join("");
  const programs = { ttykit: importing(entries), [packages.join(", ")]: importing(packages) };
  const { count, bytes } = installOf(packages);
  const name = `${job}: ${count} packages, ${Math.round(bytes / 1000)} kB`;
  report(name, {}, raceStartUps({ programs }), "ms");
}
const BUNDLES = { red: "ttykit", printf: "ttykit", "command, run": "ttykit", select: "ttykit/prompts" };
for (const [names, entry] of isChosen("Bundles") ? Object.entries(BUNDLES) : []) {
  const stdin = { contents: `import { ${names} } from "${entry}"; console.log(${names});`, resolveDir: here };
  const { outputFiles } = buildSync({ stdin, bundle: true, minify: true, format: "esm", write: false });
  console.log(`Bundle of ${names}: ${outputFiles[0].contents.length} bytes minified`);
}
if (isChosen("Scaling")) console.log(start(["../scaling.js"]).stdout);
if (isChosen("Prompts"))
  execFileSync(process.execPath, [join(here, "prompts.js"), file, ...flags], { stdio: "inherit" });
rmSync(scratch, { recursive: true });
