const LONGEST_KEPT = 80;
const runsOfSpaces = [""];

export function spaces(count: number): string {
  if (count > LONGEST_KEPT) return " ".repeat(count);
  // Joining gives a flat string, which is quicker to copy than one made by repeat.
  while (runsOfSpaces.length <= count) runsOfSpaces.push(Array(runsOfSpaces.length + 1).join(" "));
  return runsOfSpaces[count] as string;
}
