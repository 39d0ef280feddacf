import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { scratchFolder } from "./files.js";
import { startInPty } from "./pty.js";

const ZSH = "PS1='> '; autoload -U compinit; compinit -u -D";

/** Each way to load a script, which is in ../script. */
export const SHELLS = [
  { title: "bash", name: "bash", args: ["--norc"], load: `PS1='> '; eval "$(cat ../script)"` },
  { title: "zsh", name: "zsh", args: ["-f"], load: `${ZSH}; source ../script` },
  { title: "zsh by fpath", name: "zsh", args: ["-f"], load: `cp ../script ../_my-app; fpath=($HOME $fpath); ${ZSH}` },
  {
    title: "fish",
    name: "fish",
    args: ["--no-config"],
    load: "function fish_prompt; echo '> '; end; set fish_autosuggestion_enabled 0; source ../script",
  },
];

/** As near to bash 3.2 as a later one can be made. */
export const OLD_BASH = {
  ...SHELLS[0],
  title: "bash with no compopt",
  load: `BASH_COMPAT=3.2; enable -n compopt mapfile readarray; ${SHELLS[0].load}`,
};

/**
 * Starts a shell that has loaded `script`, in a folder with a few files. Its program my-app prints the words that it
 * gets, but leaves a request for candidates to the module at the URL `answerer`.
 */
export async function openShell({ name, args, load }, script: string, answerer = "") {
  const HOME = scratchFolder();
  const cwd = join(HOME, "work");
  mkdirSync(join(cwd, "nest"), { recursive: true });
  for (const file of ["my notes.txt", "news.txt", "output.log"]) writeFileSync(join(cwd, file), "");
  writeFileSync(join(HOME, "script"), script);
  const program = `#!${process.execPath}
    if (process.argv[2] !== "--ttykit-complete") console.error("\\ngot" + process.env.N, JSON.stringify(process.argv.slice(2)));
    else require("node:fs").appendFileSync("started", "x"), import(${JSON.stringify(answerer)});`;
  writeFileSync(join(HOME, "my-app"), program, { mode: 0o755 });
  const env = { HOME, PATH: `${HOME}:${process.env.PATH}` };
  const session = startInPty(name, args, { cwd, env, columns: 200, rows: 50 });
  session.type(`${load}; echo load''ed\r`);
  await session.waitFor(/loaded\n>$/);
  let runs = 0;
  /** Types a line, tabs and all, runs it and gives the words that the program got. */
  const wordsOf = async (keys: string, program = "my-app") => {
    session.type(`N=${++runs} ${program} ${keys}\r`);
    const printed = new RegExp(`got${runs} (.*)\\n>$`);
    await session.waitFor(printed);
    return JSON.parse(printed.exec(session.screen.text())[1]);
  };
  return { session, wordsOf, cwd };
}
