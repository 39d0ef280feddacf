import { runtimeProcess } from "../runtime.js";
import { scriptPath } from "./program.js";

const EXTENSION = /\.(?:[cm]?[jt]sx?|exe)$/i;
/** Names that many programs have, for the file that starts them or for a folder above it. */
const COMMON_NAME = /^(?:index|main|mod|cli|bin|dist|build|out|lib|src|esm|cjs)$/;

/** The name that the program was started by, or for a file like `notes/dist/cli.js`, that of its project's folder. */
export function programName(): string | undefined {
  const process = runtimeProcess();
  if (!process) return undefined;
  const names = (scriptPath(process) ?? process.execPath).split(process.platform === "win32" ? /[\\/]/ : "/").reverse();
  const file = names[0] as string;
  if (!EXTENSION.test(file)) return file;
  names[0] = file.replace(EXTENSION, "");
  return names.find((name) => !COMMON_NAME.test(name)) || names[0];
}
