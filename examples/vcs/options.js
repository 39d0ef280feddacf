import { count, option, string } from "ttykit";

// In a file of their own, so that a subcommand in any file can inherit their types.
export const options = {
  repository: option(string(), {
    short: "C",
    default: ".",
    global: true,
    complete: "directory",
    valueName: "folder",
    description: "Work in this folder",
  }),
  verbose: count({ short: "v", global: true, description: "Say more" }),
};
