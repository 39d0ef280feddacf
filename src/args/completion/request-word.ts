/** The first argument of a script's request for candidates. It stands alone, since every run looks for it. */
export const COMPLETION_REQUEST = "--ttykit-complete";
