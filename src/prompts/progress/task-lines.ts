// The view of a list of tasks.

import { stripAnsi, width } from "../../cells/width.js";
import { wrapLines } from "../../layout/wrap.js";
import { hanging, inColumn, leadOf, moreLine } from "../../screen/fit.js";
import { words } from "../../screen/messages.js";
import { columnFor, mark, spinner, styled } from "../../screen/theme.js";
import type { Size } from "../../screen/widget.js";
import { durationText } from "./figures.js";
import { stillRunningLine } from "./reminder.js";
import { flatten, pathOf, type TaskNode } from "./task-tree.js";

/** The options of `tasks` that leave rows out. */
export interface TreeLook {
  readonly hideSkipped?: boolean | undefined;
  readonly collapse?: boolean | undefined;
}

export function hasRow({ status, isHidden }: TaskNode, { hideSkipped }: TreeLook): boolean {
  return !isHidden && !(hideSkipped && status === "skipped");
}

/** The tasks that have a row, from top to bottom. A group that is not `isOpen` shows none of its own. */
function rowsOf(roots: readonly TaskNode[], look: TreeLook, isOpen = (_: TaskNode): boolean => true): TaskNode[] {
  const isFolded = ({ status }: TaskNode): boolean => status === "skipped" || (status === "done" && !!look.collapse);
  const nodes = flatten(roots, (node) => hasRow(node, look) && !isFolded(node) && isOpen(node));
  return nodes.filter((node) => hasRow(node, look));
}

function markOf({ status, children }: TaskNode): string {
  return status !== "running" ? mark(status) : children.length > 0 ? mark("pointer") : spinner();
}

/** Titles line up, and stay in place as their marks change. */
function markColumns(): number {
  return columnFor("waiting", "spinner", "pointer", "done", "skipped", "failed", "cancelled");
}

/** What stands before the title in a tree: the indent and the mark. */
function treeLeadOf(node: TaskNode, columns: number): string {
  return " ".repeat(Math.max(2, columns) * node.depth) + inColumn(markOf(node), columns);
}

/** What follows the title. Skipping and cancelling are said in words, since their marks are not known to all. */
function notesOf({ status, children, startedAt, seconds }: TaskNode, detail: string): string {
  const elapsed = status === "running" ? (performance.now() - startedAt) / 1000 : seconds;
  const time = elapsed >= 1 ? durationText(elapsed) : "";
  const counted = children.filter(({ isHidden }) => !isHidden);
  const ended = counted.filter((child) => child.status !== "waiting" && child.status !== "running").length;
  const notes = {
    waiting: [],
    running: [children.length > 0 ? `${ended}/${counted.length}` : detail, time],
    done: [time],
    skipped: [status === "skipped" && words().skipped(detail || undefined)],
    failed: [detail],
    cancelled: [words().cancelled],
  }[status];
  const text = notes.filter(Boolean).join("  ");
  return text && `  ${styled(status === "failed" ? "error" : "muted", text)}`;
}

/** A row has the first line of an error. The whole of it goes to the caller. */
function textOf(node: TaskNode): string {
  const title = node.status === "waiting" ? styled("muted", node.title) : node.title;
  return title + notesOf(node, node.detail.split("\n", 1)[0] as string);
}

/** What stands before the title in a line that is shown without its tree. */
function pathLeadOf(node: TaskNode): string {
  return [...pathOf(node), ""].join(" > ");
}

/**
 * The live tree. If it is too tall, groups that are neither running nor failed are folded, and then tasks are left out.
 */
export function liveTaskLines(roots: readonly TaskNode[], look: TreeLook, { rows }: Size): string[] {
  const columns = markColumns();
  const draw = (node: TaskNode): string => treeLeadOf(node, columns) + textOf(node);
  let nodes = rowsOf(roots, look);
  if (nodes.length > rows) nodes = rowsOf(roots, look, ({ status }) => status === "running" || status === "failed");
  if (nodes.length <= rows) return nodes.map(draw);
  const working = nodes.find(({ status, children }) => status === "running" && children.length === 0);
  if (rows === 1 && working) return [inColumn(spinner(), columns) + pathLeadOf(working) + textOf(working)];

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
export function taskRecord(roots: readonly TaskNode[], look: TreeLook, size: Size): string {
  const columns = markColumns();
  const draw = (node: TaskNode): string => {
    const lead = treeLeadOf(node, columns);
    return hanging(lead, wrapLines(textOf(node), Math.max(2, size.columns - width(lead))));
  };
  return rowsOf(roots, look).map(draw).join("\n");
}

/** The lines for a log, where tasks end in any order. An error is given whole, since the log may be all there is. */
export function endedTaskLines(node: TaskNode, status: Exclude<TaskNode["status"], "running">): string {
  const text = pathLeadOf(node) + node.title + notesOf(node, node.detail);
  return stripAnsi(hanging(leadOf(status), text.split("\n")));
}

/** The line for a log that names a task which is taking long. */
export function longTaskLine(node: TaskNode, seconds: number): string {
  return stillRunningLine([pathLeadOf(node) + node.title, node.detail], seconds);
}
