// Runs under Wine: puts the console in the state that cmd.exe leaves it in, runs a program, and reports the mode.
// Usage: node.exe console-parent.cjs <report file> <streams to redirect, with commas, or "none"> <program> [arguments]
const { spawn } = require("node:child_process");
const { closeSync, openSync, writeFileSync } = require("node:fs");
const { join } = require("node:path");
const koffi = require(join(__dirname, "tools/node_modules/koffi"));

const kernel32 = koffi.load("kernel32.dll");
const GetStdHandle = kernel32.func("int64 GetStdHandle(int)");
const GetConsoleMode = kernel32.func("int GetConsoleMode(int64, _Out_ uint32*)");
const SetConsoleMode = kernel32.func("int SetConsoleMode(int64, uint32)");
const ESCAPE_PROCESSING = 4;

function modeOf(handle) {
  const mode = [0];
  GetConsoleMode(handle, mode);
  return mode[0];
}

const [report, redirected, program, ...args] = process.argv.slice(2);
kernel32.func("int SetConsoleCP(uint32)")(437);
kernel32.func("int SetConsoleOutputCP(uint32)")(437);
const screen = GetStdHandle(-11);
SetConsoleMode(screen, modeOf(screen) & ~ESCAPE_PROCESSING);
const hasEscapes = () => (modeOf(screen) & ESCAPE_PROCESSING) !== 0;
const before = hasEscapes();

const names = redirected.split(",");
writeFileSync(`${report}.in`, "data\r\n");
// What the first stream writes is kept for the test.
const open = (name) =>
  name === "stdin" ? openSync(`${report}.in`) : openSync(`${report}.${name === names[0] ? "out" : name}`, "w");
const stdio = ["stdin", "stdout", "stderr"].map((name) => (names.includes(name) ? open(name) : "inherit"));
// Bun can put the mode back at its exit, so the mode is watched while the program runs.
const watcher = setInterval(() => hasEscapes() && writeFileSync(`${report}.on`, ""), 20);
spawn(program, args, { stdio }).on("exit", (status) => {
  clearInterval(watcher);
  for (const descriptor of stdio) if (descriptor !== "inherit") closeSync(descriptor);
  writeFileSync(report, JSON.stringify({ status, before, after: hasEscapes() }));
});
