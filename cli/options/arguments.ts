/** Splits the arguments into options and other words. */
import { parseArgs, type ParseArgsConfig } from "node:util";
import { readAs } from "../values/refusal.ts";
import { refuseIfLong } from "../values/text.ts";
import { ALL_OPTIONS } from "./option_definitions.ts";

/** One use of an option on the command line. */
export interface OptionUse {
  typed: string;
  /** Its name as it was typed: `--centre`, or the `-c` of `-bc`. */
  rawName: string;
  name: string;
  value?: string;
  /** The index in `args` of its value, or of the option if that is joined. */
  index: number;
}

/** An argument that is neither an option nor the value of one. */
interface Word {
  text: string;
  index: number;
}

/** The value that the user meant, where `parseArgs` sees another. */
function valueOf(
  token: { rawName: string; value?: string; inlineValue?: boolean },
): string | undefined {
  const { rawName, value, inlineValue } = token;
  // In -l=Focus, the label is Focus.
  if (inlineValue) {
    return rawName.startsWith("--") ? value : value?.replace(/^=/, "");
  }
  // In --label --bold, it is missing.
  return /^--?[a-z]/i.test(value ?? "") ? undefined : value;
}

const HAS_SECONDS = /\d:\d\d:\d\d/;

/** The `-0500` of an unquoted `18:01:00 2027 -0500` is not an option. */
function isOffsetOfTimestamp(arg: string, earlier: Word[]): boolean {
  // No inhabited place is at -12, which is more likely a typo of --12h.
  const isLikeOffset = /^-(?:0\d|1[01]|\d{4})$/.test(arg);
  return isLikeOffset && earlier.some(({ text }) => HAS_SECONDS.test(text));
}

/** A command line, taken apart. */
export interface Arguments {
  args: string[];
  uses: OptionUse[];
  words: Word[];
}

/** In characters: far more than a command needs, and still quick to parse. */
const LONGEST_LINE = 4000;

export function splitArguments(args: string[]): Arguments {
  const line = args.join(" ");
  readAs("command line", line, () => refuseIfLong(line, LONGEST_LINE));
  const options: NonNullable<ParseArgsConfig["options"]> = {};
  for (const { name, alias, short, valueName } of ALL_OPTIONS) {
    const type = valueName ? "string" : "boolean";
    options[name] = short ? { type, short } : { type };
    if (alias) options[alias] = { type };
  }
  // Not strict, so that the errors are ours and -z -05:00 has a value.
  const config = { args, options, strict: false, tokens: true } as const;
  const uses: OptionUse[] = [];
  const words: Word[] = [];
  for (const token of parseArgs(config).tokens) {
    const { index } = token;
    if (token.kind === "positional") words.push({ text: token.value, index });
    if (token.kind !== "option") continue;
    if (isOffsetOfTimestamp(args[index], words)) {
      // `parseArgs` gives a token for each of its digits.
      if (words.at(-1)?.index !== index) {
        words.push({ text: args[index], index });
      }
      continue;
    }
    const isValueApart = token.inlineValue === false;
    uses.push({
      typed: args[index],
      rawName: token.rawName,
      name: token.name,
      value: valueOf(token),
      index: isValueApart ? index + 1 : index,
    });
  }
  return { args, uses, words };
}

export function textsOf(words: Word[]): string[] {
  return words.map(({ text }) => text);
}

/** The words that come straight after a use, with no other option between. */
export function wordsAfter(use: OptionUse, { words }: Arguments): string[] {
  const later = words.filter(({ index }) => index > use.index);
  return textsOf(
    later.filter(({ index }, between) => index === use.index + 1 + between),
  );
}
