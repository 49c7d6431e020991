/** Advises on an option that we do not have, which is often a misspelt one. */
import { didYouMean } from "../values/refusal.ts";
import { closestName } from "../values/typos.ts";
import { commandNamed } from "./commands.ts";
import {
  ALL_OPTIONS,
  appliesTo,
  type CommandName,
  namesOf,
  optionNamed,
} from "./option_definitions.ts";

/** `hide-seconds`, `nobell` or `unbold`. */
const TURNED_OFF = /^(?:no|hide|without|disable|un)[-_]?(?<thing>.+)/;
/** Prefixes that add no meaning, as in `timezone` or `show-date`. */
const IDLE_PREFIX = /^(?:time|show|use|with|enable)[-_]?/;

/** The only letters that surely mean the same in the other case. */
const OTHER_CASE = new Map([["v", "V"], ["H", "h"]]);

/** What other programs call our options. */
const OTHER_NAMES = new Map([
  ["size", "scale"],
  ["silent", "no-bell"],
  ["quiet", "no-bell"],
  ["mute", "no-bell"],
  ["rounds", "repeat"],
  ["tz", "zone"],
]);

/** The one name that has a word at its start, or after a dash. */
function nameWithPart(word: string, names: string[]): string | undefined {
  if (word.length < 2) return undefined;
  const found = names.filter((name) =>
    name.startsWith(word) || name.includes(`-${word}`)
  );
  const options = new Set(found.map(optionNamed));
  return options.size === 1 ? found[0] : undefined;
}

/** Never one that does the opposite: `--bell` is not meant for `--no-bell`. */
function nameFor(word: string, names: string[]): string | undefined {
  if (names.includes(word)) return word;
  const turningOff = names.filter((name) => name.startsWith("no-"));
  const turningOn = names.filter((name) => !name.startsWith("no-"));
  const thing = TURNED_OFF.exec(word)?.groups?.thing;
  if (thing) {
    const thingsTurnedOff = turningOff.map((name) => name.replace("no-", ""));
    const turnedOff = closestName(thing, thingsTurnedOff);
    if (turnedOff) return `no-${turnedOff}`;
    if (closestName(thing, turningOn)) return undefined;
  }
  const bare = word.replace(IDLE_PREFIX, "");
  return closestName(word, turningOn) ?? nameWithPart(word, turningOn) ??
    turningOn.find((name) => name === bare);
}

/** What `--gost`, `--back`, `--timezone`, `--timer` or `-v` is meant for. */
function nearestOption(
  typed: string,
  command?: CommandName,
): string | undefined {
  const [letters] = typed.replace(/^-+/, "").split("=");
  // After one dash, case has meaning: in tty-clock, -D is the opposite of -d.
  const word = typed.startsWith("--") ? letters.toLowerCase() : letters;
  if (commandNamed(word)) return command ? undefined : word.toLowerCase();
  const letter = OTHER_CASE.get(letters) ?? letters;
  const byLetter = ALL_OPTIONS.find(({ short }) => short === letter);
  const name = byLetter?.name ?? OTHER_NAMES.get(word) ??
    nameFor(word, ALL_OPTIONS.flatMap(namesOf));
  if (!name) return undefined;
  return appliesTo(optionNamed(name)!, command ?? "clock")
    ? `--${name}`
    : undefined;
}

/** The command's own options, and `--label`. More would not fit in one line. */
function listOptions(command: CommandName = "clock"): string {
  const names = ALL_OPTIONS
    .filter(({ name, commands }) =>
      name === "label" || commands?.includes(command)
    )
    .map(({ name }) => `--${name}`);
  return `try ${names.join(" ")}; --help has more`;
}

/** What people try for a sound at zero. */
const SOUND_OPTION = /^--?(?:sound|beep|bell|ring)(?:=|$)/i;
const SNOOZE_OPTION = /^--?snooze(?:=|$)/i;

export function adviceForUnknown(typed: string, command?: CommandName): string {
  const isCountdown = command && appliesTo(optionNamed("alarm")!, command);
  if (isCountdown && SOUND_OPTION.test(typed)) {
    return "a countdown rings once already, and --alarm keeps ringing";
  }
  if (SNOOZE_OPTION.test(typed)) {
    return "with --alarm, press + when it rings to snooze for a minute";
  }
  const guess = nearestOption(typed, command);
  return guess ? didYouMean(guess) : listOptions(command);
}
