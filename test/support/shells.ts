import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { scratchFolder } from "./files.js";
import { startInPty } from "./pty.js";

const ZSH = "PS1='> '; autoload -U compinit; compinit -u -D";

/**
 * PowerShell's Tab goes round the candidates and adds no space. This one acts as the other shells' does, so that the
 * same keys serve for all.
 */
const TAB_OF_A_UNIX_SHELL = `Set-PSReadLineKeyHandler Tab {
  $editor = [Microsoft.PowerShell.PSConsoleReadLine]; $line = $cursor = $null
  $editor::GetBufferState([ref]$line, [ref]$cursor)
  $found = try { TabExpansion2 $line $cursor } catch { $null }
  if ($null -eq $found -or $found.CompletionMatches.Count -eq 0) { return }
  if ($found.CompletionMatches.Count -gt 1) {
    [Console]::WriteLine(($found.CompletionMatches | ForEach-Object { "\`n$($_.ListItemText)  $($_.ToolTip)" }) -join '')
    return $editor::InvokePrompt($null, [Console]::CursorTop)
  }
  $text = $found.CompletionMatches[0].CompletionText
  $editor::Replace($found.ReplacementIndex, $found.ReplacementLength, $text + $(if ($text -notmatch '[/=]$') { ' ' }))
}`;

/** Without these, PowerShell calls its makers at each start. */
export const QUIET_POWERSHELL = { POWERSHELL_TELEMETRY_OPTOUT: "1", POWERSHELL_UPDATECHECK: "Off" };

/** A PowerShell that has loaded the script and run `setUp`. */
export const powershell = (setUp: string) => ({
  title: "PowerShell",
  name: "powershell",
  file: "pwsh",
  args: [
    "-NoLogo",
    "-NoProfile",
    "-NoExit",
    "-Command",
    `function prompt { '> ' }; function export($setting) { $env:N = $setting.Substring(2) }
    Set-PSReadLineOption -PredictionSource None; Set-StrictMode -Version Latest; $ErrorActionPreference = 'Stop'
    Get-Content ../script | Out-String | Invoke-Expression; ${setUp}`,
  ],
});

export const POWERSHELL = powershell(TAB_OF_A_UNIX_SHELL);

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
  POWERSHELL,
];

/** Has a later bash give COMP_POINT in bytes, and call itself 3.2. */
const POINT_IN_BYTES = `BASH_VERSION=3.2.57; in_bytes() {
  COMP_POINT=$(printf %s "\${COMP_LINE:0:COMP_POINT}" | wc -c); _my_45app "$@"
}; complete -o default -F in_bytes my-app`;

/** As near to bash 3.2 as a later one can be made. A real 3.2 on PATH is left as it is. */
export const OLD_BASH = {
  ...SHELLS[0],
  title: "bash as 3.2",
  load: `set -u; BASH_COMPAT=3.2; enable -n compopt mapfile readarray 2>/dev/null; ${SHELLS[0].load}
    ((BASH_VERSINFO == 3)) || { ${POINT_IN_BYTES}; }`,
};

/** Keys whose backslashes are escapes, as a shell needs them. */
export const escapedFor = (shell, keys: string) => (shell === POWERSHELL ? keys.replace("\\", "'") : keys);

/**
 * Starts a shell that has loaded `script`, in a folder with a few files. Its program my-app prints the words that it
 * gets, but leaves a request for candidates to the module at the URL `answerer`.
 */
export async function openShell({ name, file = name, args, load = "" }, script: string, answerer = "") {
  const HOME = scratchFolder();
  const cwd = join(HOME, "work");
  mkdirSync(join(cwd, "nest"), { recursive: true });
  for (const each of ["my notes.txt", "news.txt", "output.log"]) writeFileSync(join(cwd, each), "");
  writeFileSync(join(HOME, "script"), script);
  const program = `#!${process.execPath}
    if (process.argv[2] !== "--ttykit-complete") console.error("\\ngot" + process.env.N, JSON.stringify(process.argv.slice(2)));
    else require("node:fs").appendFileSync("started", "x"), import(${JSON.stringify(answerer)});`;
  writeFileSync(join(HOME, "my-app"), program, { mode: 0o755 });
  const env = { HOME, PATH: `${HOME}:${process.env.PATH}`, ...QUIET_POWERSHELL };
  const session = startInPty(file, args, { cwd, env, columns: 200, rows: 50 });
  if (load) session.type(`${load}; echo load''ed\r`);
  await session.waitFor(load ? /loaded\n>$/ : /^>$/);
  let runs = 0;
  /** Types a line, tabs and all, runs it and gives the words that the program got. */
  const wordsOf = async (keys: string, program = "my-app") => {
    session.type(`export N=${++runs}; ${program} ${keys}\r`);
    const printed = new RegExp(`got${runs} (.*)\\n>$`);
    await session.waitFor(printed);
    return JSON.parse(printed.exec(session.screen.text())[1]);
  };
  return { session, wordsOf, cwd };
}
