// A command with the settings that fit it to the interface of another tool.
import { choice, command, flag, keyValue, option, positional } from "../../../src/index.js";

const type = choice([
  { value: "file", aliases: ["f"], description: "Regular files, and all that is neither a folder nor a link to one" },
  { value: "link", description: "*Symbolic* links" },
  "socket",
  { value: "door", hidden: true },
]);

export const fitted = command({
  name: "my-app",
  version: "1",
  builtins: { help: { short: ["h", "?"] }, version: { short: ["v", "V"] } },
  syntax: { booleanWords: true, camelCase: true },
  options: {
    type: option(type, { short: "t", description: "What to find", details: "It can be given once.", default: "file" }),
    sort: option(choice([{ value: "name", aliases: ["n"] }, "size"]), { hiddenAliases: ["order"] }),
    myVars: option(keyValue(), { dotted: true, heading: "Build Time" }),
    watch: flag({ short: "w", heading: "Build Time" }),
    terse: flag({ short: "T", hidden: "help", description: "Say less" }),
    internal: flag({ hidden: true }),
  },
  commands: {
    ping: command({ hiddenAliases: ["knock"], positionals: { host: positional(choice(["near"]), { env: "HOST" }) } }),
    doctor: command({ hidden: "help", options: { deep: flag() } }),
  },
});
