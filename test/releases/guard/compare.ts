import { isDeepStrictEqual } from "node:util";
import { seeded } from "../../support/random.js";
import { checkoutOf } from "../project.js";
import { COMMITS, isLater, VERSIONS, type Version } from "../releases.js";
import { type Correction, type Difference, type Input, lostMentions, type Outcome, type Part } from "./part.js";

/** GUARD_SEED gives other inputs than those of every run. */
export const SEED = Number(process.env.GUARD_SEED ?? 0);

export function inputsFor<Case extends Input>(part: Part<Case>, version: Version) {
  const draw = { ...seeded(SEED * 1000 + VERSIONS.indexOf(version) + 1), version };
  return Array.from({ length: part.count }, (_, index) => part.generate(draw, index));
}

function agree(before: Outcome, after: Outcome) {
  const exact = ({ mentions, ...rest }: Outcome) => rest;
  return isDeepStrictEqual(exact(before), exact(after)) && lostMentions(before, after).length === 0;
}

/** What the other releases make of each input that differs. */
async function askOthers<Case extends Input>(part: Part<Case>, version: Version, all: Difference<Case>[]) {
  const answers = new Map(all.map((difference) => [difference, new Map<Version, Outcome>()]));
  for (const other of VERSIONS.filter((it) => it !== version)) {
    // An earlier release may lack what the input uses, so it is asked only whether it had a result to offer.
    const asked = all.filter(({ before }) => isLater(other, version) || before.error);
    const outcomes = await part.observe(
      checkoutOf(COMMITS[other]),
      asked.map(({ input }) => input),
    );
    for (const [at, difference] of asked.entries()) answers.get(difference).set(other, outcomes[at]);
  }
  return answers;
}

/**
 * Tries a release and the build in `candidate` on the same inputs. Gives the release's `outcomes`, the corrections
 * that were `met`, and as `breaks` the differences that nothing explains.
 */
export async function compare<Case extends Input>(part: Part<Case>, version: Version, candidate: string) {
  const inputs = inputsFor(part, version);
  const [outcomes, candidates] = await Promise.all(
    [checkoutOf(COMMITS[version]), candidate].map((checkout) => part.observe(checkout, inputs)),
  );
  const differences: Difference<Case>[] = inputs
    .map((input, at) => ({ input, before: outcomes[at], after: candidates[at], asIn: [] }))
    // An error that was never meant, such as a TypeError from inside, promises nothing.
    .filter(({ before, after }) => !before.error?.includes("CRASH") && !agree(before, after));
  const answers = await askOthers(part, version, differences);

  const met = new Set<Correction<Case>>();
  function isMeant(release: Version, difference: Difference<Case>) {
    // Where two releases disagree, a result beats an error.
    if (difference.before.error && !difference.after.error && difference.asIn.length > 0) return true;
    const found = part.corrections.filter((it) => it.differsFrom.includes(release) && it.matches(difference));
    for (const correction of found) met.add(correction);
    return found.length > 0;
  }

  function isExplained(difference: Difference<Case>) {
    const others = [...answers.get(difference)];
    difference.asIn = others.filter(([, outcome]) => agree(outcome, difference.after)).map(([other]) => other);
    // One input can meet a change that a later release made, and then one that was made since.
    const isTwoSteps = ([other, between]: [Version, Outcome]) =>
      isLater(other, version) &&
      isMeant(version, { ...difference, after: between, asIn: [other] }) &&
      isMeant(other, { ...difference, before: between, asIn: [] });
    return isMeant(version, difference) || others.some(isTwoSteps);
  }

  return { outcomes, met, breaks: differences.filter((difference) => !isExplained(difference)) };
}

/** The differences with the shortest inputs, as a failure shows them. */
export const shortest = (differences: Difference[], count = 5) =>
  [...new Map(differences.map((it) => [it.input.source, it])).values()]
    .toSorted((a, b) => a.input.source.length - b.input.source.length)
    .slice(0, count)
    .map(({ input, before, after }) => `${input.source}\nwas ${JSON.stringify(before)}\nnow ${JSON.stringify(after)}`);
