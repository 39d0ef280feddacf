import type { Offer, Plan } from "./plan.js";

function quoted(text: string): string {
  return `'${text.replace(/[\\']/g, "\\$&")}'`;
}

function test(keys: readonly string[]): string {
  return `contains -- $argv[1] ${keys.map(quoted).join(" ")}`;
}

/** A tab parts a word from its description, so a word that holds one cannot be offered. */
function itemsOf({ words, notes }: Offer): string {
  return words.flatMap((word, index) => (word.includes("\t") ? [] : ` ${quoted(`${word}\t${notes[index]}`)}`)).join("");
}

export function fishScript({ program, identifier: id, prefixes, steps, offers }: Plan): string {
  return `# Completion of ${program} for fish 3.1 and later.
function __${id}_step --no-scope-shadowing
${steps.map(({ keys, state, needs }) => `    ${test(keys)}; and set state ${state}; and set needs ${needs}; and return 0`).join("\n")}
    return 1
end

function __${id}_offer --no-scope-shadowing
${offers.map((offer) => `    ${test(offer.keys)}; and set paths ${offer.paths}; and set items${itemsOf(offer)}; and return 0`).join("\n")}
    return 1
end

function __${id}_is_option --no-scope-shadowing
    test -z "$ended"
    and contains -- (string sub -l 1 -- "$argv[1]")[1] ${[...prefixes].map(quoted).join(" ")}
    and not string match -qr '^.[0-9.]' -- "$argv[1]"
end

function __${id}_complete
    set -l state 0; set -l needs 0; set -l operand 0; set -l paths none
    set -l option; set -l ended; set -l items; set -l attached ''
    set -l current (commandline -ct | string unescape | string collect)
    for word in (commandline -opc)[2..-1]
        if test $needs -gt 0
            set needs (math $needs - 1)
        else if test -z "$ended" -a "x$word" = x--
            set ended 1; set needs 0
        else if test (string length -- "$word") -gt 1; and __${id}_is_option $word
            set needs 0; set option $word
            __${id}_step "$state $word"; and continue
            # In a bundle, only the last letter can leave its value to the next word.
            set -l letters (string split '' -- $word)
            for letter in $letters[2..-1]
                set option $letters[1]$letter
                if test $needs -ne 0; or not __${id}_step "$state $option"
                    set needs 0; break
                end
            end
        else if test $needs -eq 0
            test -z "$ended" -a $operand -eq 0; and __${id}_step "$state $word"; or set operand (math $operand + 1)
        end
    end
    if test $needs -le 0; and __${id}_is_option "$current"
        set option (string split -m 1 = -- "$current")
        if set -q option[2]
            set attached "$option[1]="
            __${id}_offer "$state value $option[1]"
        else
            __${id}_offer "$state options"
        end
    else if test $needs -ne 0
        __${id}_offer "$state value $option"
    else
        __${id}_offer "$state operand $operand"; or __${id}_offer "$state operands"
    end
    if test "$argv[1]" = files
        test $paths = file
        return
    end
    if test $paths = directory
        set -a items (__fish_complete_directories (string sub -s (math (string length -- $attached) + 1) -- (commandline -ct)))
    end
    for item in $items
        printf '%s\\0' $attached$item
    end
end

complete -c ${program} -e
complete -c ${program} -f -a '(__${id}_complete | string split0)'
complete -c ${program} -n '__${id}_complete files' -F
`;
}
