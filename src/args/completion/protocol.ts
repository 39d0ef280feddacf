// How a script asks the program for the candidates of a `complete` function:
//
//   app --ttykit-complete --help <format> <field> <prefix> <word>...
//
// A program that never calls `run` does not know the request. The `--help` keeps it from acting on the words.
// Installed scripts outlive a version of the program, so this form must stay as it is.

export const COMPLETION_REQUEST = "--ttykit-complete";

/** In the format `nul`, the answer is this mark and then each word and its note, all ended by NUL. */
export const ANSWER_MARK = "ttykit-candidates";

export const PATIENCE_SECONDS = 5;

/**
 * A program for `sh -c`, whose arguments are the program as typed, its name and the request. It ends a program that
 * hangs, or at Ctrl+C. Its output must be a file, since a child of the program could hold a pipe open.
 */
export function askingScript(): string {
  return `case $1 in "~/"*"/$2" | "~/$2") program=$HOME/\${1#??} ;; */"$2") program=$1 ;; *) program=$2 ;; esac
shift 2
exec </dev/null 2>/dev/null
"$program" "$@" & job=$!
(sleep ${PATIENCE_SECONDS}; kill -9 $job) >/dev/null & watch=$!
trap "kill -9 $job" INT
wait $job; kill $watch`;
}
