// The walk is that of bourne.ts.
import type { Offer, OptionStep, Plan, State } from "./plan-types.js";
import { ANSWER_MARK, PATIENCE_SECONDS } from "./protocol.js";

/** Windows PowerShell reads a file with no byte-order mark in the local code page, so the script is all ASCII. */
function quoted(text: string): string {
  const literal = `'${text.replaceAll("'", "''")}'`;
  const spelled = literal.replace(/[^ -~]/g, (unit) => `' + [char]${unit.charCodeAt(0)} + '`);
  return spelled === literal ? literal : `(${spelled})`;
}

function list(texts: readonly string[]): string {
  return `@(${texts.map(quoted).join(", ")})`;
}

function rows(table: string, keys: readonly string[], value: string): string {
  return `    foreach ($key in ${list(keys)}) { $${table}[$key] = @{ ${value} } }\n`;
}

function stateRow(state: State, index: number): string {
  const { tables, fallback, afterOperand, skipsValues, stopsAtOperand, shortEquals } = state;
  const steps = `Tables = @(${tables.join(", ")}); Fallback = ${fallback}; After = ${afterOperand}`;
  const flags = `Skips = $${skipsValues}; Stops = $${stopsAtOperand}; ShortEquals = $${shortEquals}`;
  return rows("states", [`${index}`], `${steps}; ${flags}`);
}

function optionRow({ keys, needs, yields, terminator, takesBoolean, value, enters }: OptionStep): string {
  const texts = `Terminator = ${quoted(terminator)}; Value = ${quoted(value)}`;
  return rows(
    "options",
    keys,
    `Needs = ${needs}; Yields = $${yields}; Boolean = $${takesBoolean}; ${texts}; Enters = ${enters}`,
  );
}

function offerRow({ key, words, notes, value }: Offer): string {
  const { paths = "none", delimiter = "", field = "" } = value ?? {};
  const settings = `Paths = '${paths}'; Delimiter = ${quoted(delimiter)}; Field = ${quoted(field)}`;
  return rows("offers", [key], `Words = ${list(words)}; Notes = ${list(notes)}; ${settings}`);
}

function tables({ states, commands, options, offers }: Plan): string {
  return [
    ...["states", "commands", "options", "offers"].map(
      (name) => `    $${name} = [System.Collections.Hashtable]::new([System.StringComparer]::Ordinal)\n`,
    ),
    ...states.map(stateRow),
    ...commands.map(({ keys, state }) => rows("commands", keys, `State = ${state}`)),
    ...options.map(optionRow),
    ...offers.map(offerRow),
  ].join("");
}

/** The program runs in a runspace of its own, which can be given up. */
function asking({ program, request, offers }: Plan): string {
  if (!offers.some(({ value }) => value?.field)) return "";
  return `
    if ($last -and $last.Field) {
        $shell = [powershell]::Create()
        $null = $shell.AddCommand('Set-Location').AddParameter('LiteralPath', $PWD.ProviderPath).AddStatement().AddCommand(${quoted(program)})
        foreach ($text in ${list([...request, "hex"])}) { $null = $shell.AddArgument($text) }
        foreach ($text in @($last.Field, $part) + $typed) {
            $null = $shell.AddArgument('x' + (-join ($text.ToCharArray() | ForEach-Object { ([int]$_).ToString('x4') })))
        }
        $running = $shell.BeginInvoke()
        $answer = @()
        if ($running.AsyncWaitHandle.WaitOne(${PATIENCE_SECONDS * 1000})) {
            try { $answer = @($shell.EndInvoke($running) | ForEach-Object { "$_" }) } catch { } finally { $shell.Dispose() }
        }
        else { $null = $shell.BeginStop($null, $null) }
        $fromHex = { param($hex) -join ([regex]::Matches($hex.Substring(1), '.{4}') | ForEach-Object { [char][Convert]::ToInt32($_.Value, 16) }) }
        for ($index = [Array]::IndexOf($answer, '${ANSWER_MARK}') + 1; $index -gt 0 -and $index + 1 -lt $answer.Count; $index += 2) {
            $items += [string](& $fromHex $answer[$index]); $notes += [string](& $fromHex $answer[$index + 1])
        }
    }
`;
}

function walk({ prefixes, numberStarts }: Plan): string {
  return `    $state = 0; $needs = 0; $operand = 0; $option = $null; $ended = ''; $unknown = $false; $boolean = $false; $typed = @()
    $isOption = { param($text) -not $ended -and $text -and ${quoted(prefixes)}.Contains($text.Substring(0, 1)) -and ($text.Length -eq 1 -or -not ${quoted(numberStarts.join(""))}.Contains($text.Substring(1, 1))) }
    $find = { param($name) foreach ($table in $states["$state"].Tables) { if ($options.ContainsKey("$table $name")) { return $options["$table $name"] } } }
    # The last option of a word. If the word also holds its value, Attached is what comes before that.
    $read = {
        param($text)
        $row = & $find $text
        if ($row) { return @{ Row = $row; Attached = ''; Enters = $row.Enters } }
        $sign = $text.IndexOf([char]61)
        if ($sign -gt 2) { $row = & $find $text.Substring(0, $sign) }
        if ($row) { return @{ Row = $row; Attached = $text.Substring(0, $sign + 1); Enters = $row.Enters } }
        $dotted = [regex]::Match($text, '^([^=.]*[.])[^=]')
        if ($dotted.Success) { $row = & $find $dotted.Groups[1].Value }
        if ($row) { return @{ Row = $row; Attached = $text.Substring(0, $sign + 1); Enters = $row.Enters } }
        $enters = -1
        for ($end = 2; $end -le $text.Length; $end++) {
            $row = & $find ($text.Substring(0, 1) + $text.Substring($end - 1, 1))
            if (-not $row) { return }
            if ($row.Enters -ge 0) { $enters = $row.Enters }
            if ($end -eq $text.Length) { return @{ Row = $row; Attached = ''; Enters = $enters } }
            if (-not $row.Value) { continue }
            if ($states["$state"].ShortEquals -and $sign -eq $end) { $end++ }
            return @{ Row = $row; Attached = $text.Substring(0, $end); Enters = $enters }
        }
    }
    foreach ($element in $commandAst.CommandElements | Select-Object -Skip 1) {
        if ($element.Extent.EndOffset -ge $cursorPosition) { break }
        $word = $element.Extent.Text
        if ($element -is [System.Management.Automation.Language.StringConstantExpressionAst]) { $word = $element.Value }
        $typed += $word
        $followsUnknown = $unknown; $unknown = $false
        $followsFlag = $boolean; $boolean = $false
        if ($followsFlag -and $word -cin 'true', 'false') { continue }
        $named = $word.Length -gt 1 -and (& $isOption $word)
        if ($needs -lt 0 -and $option.Terminator -and $word -ceq $option.Terminator) { $needs = 0 }
        elseif ($needs -ne 0 -and -not ($option.Yields -and $named)) { if ($needs -gt 0) { $needs-- } }
        elseif (-not $ended -and $word -ceq '--') {
            $ended = 'dashes'; $needs = 0
            while ($states["$state"].Fallback -ge 0) { $state = $states["$state"].Fallback }
        }
        elseif ($named) {
            $needs = 0
            $found = & $read $word
            if (-not $found) { $unknown = $word -cnotmatch '=|^.\\p{L}\\P{L}'; continue }
            $option = $found.Row; $needs = $option.Needs
            $boolean = $option.Boolean -and -not $word.Contains('=')
            if ($found.Attached -and $needs -gt 0) { $needs-- }
            if ($found.Enters -ge 0) { $state = $found.Enters }
        }
        elseif ($element.Extent.Text -cnotmatch '^[$@]?\\(') {
            $isFirst = -not $ended -and $operand -eq 0
            while ($isFirst -and -not $commands.ContainsKey("$state $word") -and $states["$state"].Fallback -ge 0) { $state = $states["$state"].Fallback }
            if ($isFirst -and $commands.ContainsKey("$state $word")) { $state = $commands["$state $word"].State; continue }
            if ($states["$state"].After -ge 0) { $state = $states["$state"].After }
            if (-not ($followsUnknown -and $states["$state"].Skips)) { $operand++ }
            if ($states["$state"].Stops -and -not $ended) { $ended = 'operand' }
        }
    }`;
}

export function powershellScript(plan: Plan): string {
  return `# Completion of ${plan.program} for PowerShell.
Register-ArgumentCompleter -Native -CommandName ${quoted(plan.program)} -ScriptBlock {
    param($wordToComplete, $commandAst, $cursorPosition)
${tables(plan)}
${walk(plan)}

    $current = $wordToComplete.Trim([char]39, [char]34); $attached = ''; $keys = @()
    $fits = { param($text) $text.Length -gt 0 -and $text.StartsWith($current, [System.StringComparison]::Ordinal) }
    if (($needs -eq 0 -or $option.Yields) -and (& $isOption $current)) {
        $keys = @($states["$state"].Tables | ForEach-Object { "options $_" })
        $names = @($keys | ForEach-Object { $offers[$_].Words } | Where-Object { & $fits $_ })
        $found = & $read $current
        if ($names.Count -eq 0 -and $found -and $found.Attached) { $attached = $found.Attached; $keys = @($found.Row.Value) }
    }
    elseif ($needs -ne 0) { $keys = @($option.Value) }
    else {
        if (-not $ended -and $operand -eq 0) { $keys += "$state commands" }
        $keys += @("$state $ended", "$state $operand", "$state rest" | Where-Object { $offers.ContainsKey($_) } | Select-Object -First 1)
    }
    $items = @(); $notes = @(); $last = $null
    foreach ($key in $keys) { if ($offers.ContainsKey($key)) { $last = $offers[$key]; $items += $last.Words; $notes += $last.Notes } }
    if ($last -and $last.Delimiter) {
        $cut = $current.LastIndexOf($last.Delimiter, [System.StringComparison]::Ordinal)
        if ($cut -ge $attached.Length) { $attached = $current.Substring(0, $cut + $last.Delimiter.Length) }
    }
    $part = $current.Substring($attached.Length)
${asking(plan)}
    $results = @(for ($index = 0; $index -lt $items.Count; $index++) {
        $text = $attached + $items[$index]
        if (-not (& $fits $text)) { continue }
        $note = if ($notes[$index]) { $notes[$index] } else { $text }
        $reply = $text
        if ($text -cnotmatch '^[\\w=+-]+\\z') {
            $reply = "'" + [System.Management.Automation.Language.CodeGeneration]::EscapeSingleQuotedStringContent($text) + "'"
        }
        [System.Management.Automation.CompletionResult]::new($reply, $text, 'ParameterValue', $note)
    })
    if ($last -and $last.Paths -ne 'none') {
        foreach ($path in [System.Management.Automation.CompletionCompleters]::CompleteFilename($part)) {
            if ($last.Paths -eq 'directory' -and $path.ResultType -ne 'ProviderContainer') { continue }
            $results += [System.Management.Automation.CompletionResult]::new($attached + $path.CompletionText, $path.ListItemText, $path.ResultType, $path.ToolTip)
        }
    }
    # With no result at all, PowerShell would offer paths.
    if ($results.Count -gt 0) { $results } else { '' }
}
`;
}
