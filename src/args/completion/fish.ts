// The walk is that of bourne.ts.
import type { Offer, OptionStep, Plan, State } from "./plan-types.js";
import { ANSWER_MARK, askingScript } from "./protocol.js";

function quoted(text: string): string {
  return `'${text.replace(/[\\']/g, "\\$&")}'`;
}

function branch(keys: readonly string[], actions: readonly string[]): string {
  return `    if contains -- $argv[1] ${keys.map(quoted).join(" ")}; ${actions.join("; ")}; return 0; end\n`;
}

function stateBranch(state: State, index: number): string {
  const { tables, fallback, afterOperand, skipsValues, stopsAtOperand, shortEquals } = state;
  const steps = [`set tables ${tables.join(" ")}`, `set fallback ${fallback}`, `set after ${afterOperand}`];
  const flags = [`set skips ${+skipsValues}`, `set stops ${+stopsAtOperand}`, `set equals ${+shortEquals}`];
  return branch([`${index}`], [...steps, ...flags]);
}

function optionBranch({ keys, needs, yields, terminator, takesBoolean, value, enters }: OptionStep): string {
  const texts = [`set terminator ${quoted(terminator)}`, `set value ${quoted(value)}`];
  return branch(keys, [
    `set needs ${needs}`,
    `set yields ${+yields}`,
    `set boolean ${+takesBoolean}`,
    ...texts,
    ...(enters < 0 ? [] : [`set enters ${enters}`]),
  ]);
}

/** A tab parts a word from its description, so a word that holds one cannot be offered. */
function offerBranch({ key, words, notes, value }: Offer): string {
  const items = words.flatMap((word, index) => (word.includes("\t") ? [] : quoted(`${word}\t${notes[index]}`)));
  const settings = value
    ? [`set paths ${value.paths}`, `set delimiter ${quoted(value.delimiter)}`, `set field ${quoted(value.field)}`]
    : [];
  return branch([key], [["set -a items", ...items].join(" "), ...settings]);
}

function tables({ identifier: id, states, commands, options, offers }: Plan): string {
  return `function __${id}_enter --no-scope-shadowing
    set state $argv[1]
${states.map(stateBranch).join("")}end

function __${id}_command --no-scope-shadowing
${commands.map(({ keys, state }) => branch(keys, [`__${id}_enter ${state}`])).join("")}    return 1
end

function __${id}_row --no-scope-shadowing
${options.map(optionBranch).join("")}    return 1
end

function __${id}_offer --no-scope-shadowing
${offers.map(offerBranch).join("")}    return 1
end`;
}

function asking({ program, request, offers }: Plan): string {
  if (!offers.some(({ value }) => value?.field)) return "";
  // The file has lost its name before Ctrl+C could leave it behind.
  const throughFile = `file=$(mktemp) || exit
{ rm -f "$file"; { ${askingScript()}; } >&3; cat <&4; } 3>"$file" 4<"$file"`;
  return `
    if test -n "$field"
        set -l answer (sh -c ${quoted(throughFile)} sh $program ${program} ${request.map(quoted).join(" ")} nul $field "$part" $typed | string split0)
        set -l mark (contains -i -- ${ANSWER_MARK} $answer); and set -e answer[1..$mark]; or set answer
        while set -q answer[2]
            string match -q -- \\*\\t\\* $answer[1]; or set -a items $answer[1]\\t$answer[2]
            set -e answer[1..2]
        end
    end`;
}

function walk({ identifier: id, prefixes, numberStarts }: Plan): string {
  return `function __${id}_option --no-scope-shadowing
    for table in $tables
        __${id}_row "$table $argv[1]"; and return 0
    end
    return 1
end

function __${id}_is_option --no-scope-shadowing
    test -z "$ended"
    and contains -- (string sub -l 1 -- "$argv[1]")[1] ${[...prefixes].map(quoted).join(" ")}
    and not contains -- (string sub -s 2 -l 1 -- "$argv[1]")[1] ${numberStarts.map(quoted).join(" ")}
end

# Finds the last option of a word. If the word also holds its value, "attached" is what comes before that.
function __${id}_read --no-scope-shadowing
    set attached ''; set enters
    __${id}_option $argv[1]; and return 0
    set -l name (string match -r -- '^[^=]{3,}(?==)' $argv[1])
    if set -q name[1]; and __${id}_option $name[1]
        set attached "$name[1]="
        return 0
    end
    set name (string match -r -- '^[^=.]*[.](?=[^=])' $argv[1])
    if set -q name[1]; and __${id}_option $name[1]
        set attached (string match -r -- '^[^=]*=' $argv[1]; or echo '')[1]
        return 0
    end
    set -l letters (string split '' -- $argv[1])
    set -l seen $letters[1]
    set -l prefix $letters[1]
    while set -e letters[1]; and set -q letters[1]
        __${id}_option $prefix$letters[1]; or return 1
        set seen $seen$letters[1]
        test -n "$value"; and set -q letters[2]; or continue
        set attached $seen
        test $equals = 1; and contains -- $letters[2] =; and set attached "$seen="
        break
    end
    return 0
end

function __${id}_follow --no-scope-shadowing
    set -l word $argv[1]
    set -l named 0
    set -l follows_unknown $unknown; set unknown 0
    set -l follows_flag $boolean; set boolean 0
    string match -q -- '??*' $word; and __${id}_is_option $word; and set named 1
    if test $follows_flag = 1; and contains -- $word true false
        return
    else if test $needs -lt 0; and test -n "$terminator"; and contains -- $word $terminator
        set needs 0
    else if test $needs -ne 0; and test $yields$named != 11
        test $needs -lt 0; or set needs (math $needs - 1)
    else if test -z "$ended"; and contains -- $word --
        set ended dashes; set needs 0
        while test $fallback -ge 0; __${id}_enter $fallback; end
    else if test $named = 1
        if not __${id}_read $word; set needs 0; set enters; set unknown 1; set boolean 0; end
        string match -q -- '*=*' $word; and set boolean 0
        string match -qr -- '=|^.\\pL\\PL' $word; and set unknown 0
        test -n "$attached"; and test $needs -gt 0; and set needs (math $needs - 1)
        set -q enters[1]; and __${id}_enter $enters
    else if not string match -qr '^\\$?\\(.*\\)$' -- $word
        while test -z "$ended"; and test $operand -eq 0
            __${id}_command "$state $word"; and return
            test $fallback -ge 0; or break
            __${id}_enter $fallback
        end
        test $after -lt 0; or __${id}_enter $after
        test $follows_unknown$skips = 11; and return
        set operand (math $operand + 1)
        test $stops = 1; and test -z "$ended"; and set ended operand
    end
end`;
}

export function fishScript(plan: Plan): string {
  const { program, identifier: id } = plan;
  return `# Completion of ${program} for fish 3.1 and later.
${tables(plan)}

${walk(plan)}

function __${id}_complete
    set -l state; set -l tables; set -l fallback; set -l stops; set -l equals; set -l enters; set -l ended
    set -l after; set -l skips; set -l unknown 0; set -l boolean 0
    set -l needs 0; set -l yields 0; set -l operand 0; set -l terminator; set -l value
    set -l paths none; set -l delimiter; set -l field; set -l items; set -l attached
    set -l current (commandline -ct | string unescape | string collect)
    # Only the first list has the signs of redirections. What follows one is no argument.
    commandline -pc | read -lzat tokens
    set -l typed
    for word in (commandline -opc)
        if string match -qr '^[0-9&]*[<>]' -- "$tokens[1]"; and not contains -- $word $tokens[1]
            set -e tokens[1]
        else
            set -a typed $word
        end
        set -e tokens[1]
    end
    set -l program $typed[1]; set -e typed[1]
    __${id}_enter 0
    for word in $typed; __${id}_follow $word; end
    set attached ''
    if test $needs -eq 0 -o $yields = 1; and __${id}_is_option "$current"
        for table in $tables; __${id}_offer "options $table"; end
        if not string match -qr -- '^'(string escape --style=regex -- $current)[1] '' $items
            and __${id}_read $current; and test -n "$attached"
            set items
            __${id}_offer "$value"
        end
    else if test $needs -ne 0
        __${id}_offer "$value"
    else
        test -z "$ended"; and test $operand -eq 0; and __${id}_offer "$state commands"
        test "$ended" = dashes; and __${id}_offer "$state dashes"; or __${id}_offer "$state $operand"; or __${id}_offer "$state rest"
    end
    set -l part (string sub -s (math (string length -- $attached) + 1) -- "$current" | string collect)
    if test -n "$delimiter"; and set -l halves (string split -r -m 1 -- $delimiter "$part")
        set attached $attached$halves[1]$delimiter; set part $halves[2]
    end
    # fish finds files by itself only in a whole word, or after the = of an option.
    set -l native 0
    test $paths = file; and string match -qr -- '^(-[^=]*=)?$' $attached; and set native 1
    if test "$argv[1]" = files
        test $native = 1
        return
    end
    if test $paths = directory
        set -a items (__fish_complete_directories (string escape -n -- "$part" | string replace -r '^\\\\\\\\~' '~'))
    else if test $paths = file; and test $native = 0
        set -a items (__fish_complete_path "$part")
    end${asking(plan)}
    for item in $items
        printf '%s\\0' $attached$item
    end
end

complete -c ${program} -e
complete -c ${program} -f -a '(__${id}_complete | string split0)'
complete -c ${program} -n '__${id}_complete files' -F
`;
}
