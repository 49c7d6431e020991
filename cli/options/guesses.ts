/** What a refused option or command was most likely meant to be. */
import { isRead, readAs } from "../values/refusal.ts";
import { nearestName } from "../values/slips.ts";
import { tidy } from "../values/typing.ts";
import { COMMAND_NAMES, readWords } from "./commands.ts";
import { ALL_OPTIONS, COUNTDOWNS, namesOf, optionNamed } from "./table.ts";

/** A name that has the word in it, or that ends it, unless as its opposite. */
function overlappingName(word: string, names: string[]): string | undefined {
  if (word.length < 2 || word.startsWith("no-")) return undefined;
  return names.find((name) => name.includes(word)) ??
    names.find((name) => name.length > 3 && word.endsWith(name));
}

/** What `--gost`, `--back`, `--timezone`, `--timer` or `-v` may be meant for. */
export function nearestOption(typed: string): string | undefined {
  const [word] = typed.replace(/^-+/, "").toLowerCase().split("=");
  if (COMMAND_NAMES.some((name) => name === word)) return word;
  const byLetter = ALL_OPTIONS.find(({ short }) =>
    short?.toLowerCase() === word
  );
  const names = ALL_OPTIONS.flatMap(namesOf);
  const name = byLetter?.name ?? nearestName(word, names) ??
    overlappingName(word, names);
  return name && `--${name}`;
}

/** A word as it would be typed in a shell. */
function forShell(text: string): string {
  return /[ #]/.test(text) ? `'${text}'` : text;
}

/** `5m` is read by `timer`, `5pm` by `until`, and `17:30` by both. */
function asCountdowns(values: string[], now: number): string[] {
  return COUNTDOWNS.map((name) => [name, ...values])
    .filter((words) => isRead(() => readWords(words, {}, now)))
    .map((words) => words.join(" "));
}

/** `ghost` is an option, and `Tokyo` or `red` the value of one. */
function asOptions(text: string): string[] {
  if (optionNamed(text)) return [`--${text}`];
  return ["zone", "style", "color"]
    .filter((name) => isRead(() => readAs(name, text, optionNamed(name)!.read)))
    .map((name) => `--${name} ${forShell(text)}`);
}

/** `10m pasta` and `pasta 10m` are read without the words at one end. */
function asLabel(command: string, values: string[], now: number): string[] {
  for (let count = 1; count <= values.length; count++) {
    const splits = [
      { kept: values.slice(0, -count), label: values.slice(-count) },
      { kept: values.slice(count), label: values.slice(0, count) },
    ];
    for (const { kept, label } of splits) {
      // `5 weeks`, `1h 90` and `A=5 B=x` are bad values, not labels.
      const endsInNumber = /^[\d.,]+$/.test(kept.at(-1) ?? "");
      const isLikeValue = /^\d|=/.test(label.join(" "));
      if (endsInNumber || isLikeValue) continue;
      const words = [command, ...kept];
      if (!isRead(() => readWords(words, {}, now))) continue;
      return [`${words.join(" ")} --label ${forShell(label.join(" "))}`];
    }
  }
  return [];
}

/** More words than this are no slip, and would be slow to rearrange. */
const MOST_WORDS_TO_GUESS = 20;

/** What words that no command reads were most likely meant to be. */
export function guessesFor(words: string[], now: number): string[] {
  if (words.length > MOST_WORDS_TO_GUESS) return [];
  const command = COMMAND_NAMES.find((name) => name === tidy(words[0]));
  const values = command ? words.slice(1) : words;
  const isClock = !command || command === "clock";
  // As in `countdown 5m` and `timer until 5pm`.
  const startsWithWord = /^\p{L}+$/u.test(values[0] ?? "");
  const likeliestFirst = [
    asCountdowns(values, now),
    isClock ? asOptions(values.join(" ")) : [],
    command ? asLabel(command, values, now) : [],
    startsWithWord ? asCountdowns(values.slice(1), now) : [],
  ];
  return likeliestFirst.find((guesses) => guesses.length > 0) ?? [];
}
