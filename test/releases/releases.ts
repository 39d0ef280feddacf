import { join } from "node:path";
import { root } from "../support/files.js";

/** The commit of each release, oldest first. To hold the promises to a later release, add it here. */
export const COMMITS = { "0.1": "4230f34", "0.2": "b649636" };

export type Version = keyof typeof COMMITS;
export const VERSIONS = Object.keys(COMMITS) as Version[];
/** A release, or what main has gained since the last one. */
export type Stage = Version | "next";
const STAGES: Stage[] = [...VERSIONS, "next"];
export const RELEASES = Object.values(COMMITS);

export const isLater = (one: Stage, other: Stage) => STAGES.indexOf(one) > STAGES.indexOf(other);

/** The rows that `version` knows. A row names the release that brought it under `since`, unless that is the first. */
export const knownTo = <Row extends { since?: Stage }>(version: Stage, rows: Row[]) =>
  rows.filter(({ since }) => !since || !isLater(since, version));

/** The command line of a Deno that 0.1 supported, and 0.2 did not. */
export const OLD_DENO = [join(root, "test/releases/old-deno/node_modules/deno/deno"), "run", "-A"];
