import { expect, test } from "vitest";
import { Rate } from "../../../src/prompts/progress/rate.js";

/** The rate after some phases, each a number of steps, their time and their amount, and then a wait. */
function rateAfter(phases: [steps: number, milliseconds: number, amount: number][], wait = 0) {
  const rate = new Rate(0, 0);
  let [now, count] = [0, 0];
  for (const [steps, milliseconds, amount] of phases) {
    for (let step = 0; step < steps; step++) {
      now += milliseconds;
      count += amount;
      rate.note(now, count);
    }
  }
  return rate.perSecond(now + wait);
}

test("a burst is forgotten, at the start or later", () => {
  expect(
    rateAfter([
      [1, 0, 900],
      [3, 100, 1],
    ]),
  ).toBeCloseTo(10);
  expect(
    rateAfter([
      [900, 0.5, 1],
      [15, 100, 1],
    ]),
  ).toBeCloseTo(10);
  expect(
    rateAfter([
      [50, 100, 1],
      [1, 100, 900],
      [15, 100, 1],
    ]),
  ).toBeCloseTo(10);
});

test("a small change of pace is followed within the window", () => {
  expect(
    rateAfter([
      [200, 100, 1],
      [105, 100, 2],
    ]),
  ).toBeCloseTo(20);
});

test("the rate holds between slow steps, and falls in a stall", () => {
  expect(rateAfter([[5, 60_000, 60]], 59_000)).toBeCloseTo(1);
  expect(rateAfter([[50, 100, 1]], 45_100)).toBeCloseTo(1);
});

test("it is unknown until some time has passed", () => {
  expect(rateAfter([[1, 0, 900]], 5000)).toBe(0);
});
