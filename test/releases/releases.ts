/** The released commits. To hold the promises to a later release, add it here. */
export const RELEASES = ["4230f34"];
