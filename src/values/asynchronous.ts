/** Lets a check that cannot be waited for end unheard, and gives the reason to refuse its value. */
export function abandon(check: PromiseLike<unknown>): string {
  check.then(undefined, () => {});
  return "its check is asynchronous, and only synchronous ones can be used";
}
