import { command, formatLine, integer, option } from "ttykit";
import { options } from "./options.js";

export default command({
  inherits: options,
  options: { limit: option(integer({ min: 1 }), { short: "n", default: 10, description: "How many commits to show" }) },
  run: ({ limit, repository }) => formatLine("Would show %d commits of %s", limit, repository),
});
