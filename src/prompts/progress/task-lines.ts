// The view of a list of tasks.

import { stripAnsi, width } from "../../cells/width.js";
import { wrapLines } from "../../layout/wrap.js";
import { moreLine } from "../../screen/fit.js";
import { mark, spinner } from "../../screen/marks.js";
import type { Size } from "../../screen/widget.js";
import { stderrColors } from "../../termcolor/colors.js";
import { durationText } from "./figures.js";
import { flatten, type TaskNode } from "./task-tree.js";

/** What stands before the title: the indent and the mark. */
function leadOf({ status, children, depth }: TaskNode): string {
  const sign = status !== "running" ? mark(status) : children.length > 0 ? mark("pointer") : spinner();
  return `${"  ".repeat(depth)}${sign} `;
}

/** What follows the title. Skipping and cancelling are said in words, since their marks are not known to all. */
function notesOf({ status, detail, children, startedAt, seconds }: TaskNode): string {
  const { dim, red } = stderrColors;
  const elapsed = status === "running" ? (performance.now() - startedAt) / 1000 : seconds;
  const time = elapsed >= 1 ? durationText(elapsed) : "";
  const ended = children.filter((child) => child.status !== "waiting" && child.status !== "running").length;
  const notes = {
    waiting: [],
    running: [children.length > 0 ? `${ended}/${children.length}` : detail, time],
    done: [time],
    skipped: [detail ? `skipped: ${detail}` : "skipped"],
    failed: [detail],
    cancelled: ["cancelled"],
  }[status];
  const text = notes.filter(Boolean).join("  ");
  return text && `  ${(status === "failed" ? red : dim)(text)}`;
}

function textOf(node: TaskNode): string {
  return (node.status === "waiting" ? stderrColors.dim(node.title) : node.title) + notesOf(node);
}

/** A line that is shown without its tree, and so names the groups that the task is in. */
function lineWithPath(node: TaskNode): string {
  let path = "";
  for (let group = node.parent; group; group = group.parent) path = `${group.title} > ${path}`;
  return leadOf(node).trimStart() + path + textOf(node);
}

function isUnfolded({ status }: TaskNode): boolean {
  return status !== "skipped";
}

/**
 * The live tree. If it is too tall, groups that are neither running nor failed are folded, and then tasks are left out.
 */
export function liveTaskLines(roots: readonly TaskNode[], { rows }: Size): string[] {
  const draw = (node: TaskNode): string => leadOf(node) + textOf(node);
  let nodes = flatten(roots, isUnfolded);
  if (nodes.length > rows) nodes = flatten(roots, ({ status }) => status === "running" || status === "failed");
  if (nodes.length <= rows) return nodes.map(draw);
  const working = nodes.find(({ status, children }) => status === "running" && children.length === 0);
  if (rows === 1 && working) return [lineWithPath(working)];

  // Running tasks come first, then failed ones, the next to start and the last to have ended.
  const having = (...statuses: TaskNode["status"][]): TaskNode[] =>
    nodes.filter(({ status }) => statuses.includes(status));
  const wanted = [
    having("running"),
    having("failed"),
    having("waiting"),
    having("done", "skipped", "cancelled").reverse(),
  ];
  const shown = new Set(wanted.flatMap((group) => group.slice(0, rows)).slice(0, Math.max(1, rows - 1)));
  return [...nodes.filter((node) => shown.has(node)).map(draw), moreLine(nodes.length - shown.size)];
}

/** The tree that stays. Nothing is cut from it, since it may give a reason. */
export function taskRecord(roots: readonly TaskNode[], { columns }: Size): string {
  const lines = flatten(roots, isUnfolded).flatMap((node) => {
    const lead = leadOf(node);
    const wrapped = wrapLines(textOf(node), Math.max(2, columns - width(lead)));
    return wrapped.map((line, index) => (index === 0 ? lead : " ".repeat(width(lead))) + line);
  });
  return lines.join("\n");
}

/** The line for a log, where tasks end in any order. */
export function plainTaskLine(node: TaskNode): string {
  return stripAnsi(lineWithPath(node));
}
