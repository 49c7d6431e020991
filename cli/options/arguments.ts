/** Parts the arguments into uses of options, and words. */
import type { parseArgs, ParseArgsConfig } from "node:util";
import {
  LONGEST_ARGUMENT,
  quote,
  refuse,
  TOO_LONG,
} from "../values/refusal.ts";
import { ALL_OPTIONS } from "./table.ts";

/** An option as it was typed, and as `parseArgs` took it apart. */
export interface Use {
  typed: string;
  name: string;
  value?: string;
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

/** A command line, taken apart. */
export interface Arguments {
  uses: readonly Use[];
  words: string[];
}

export const NO_ARGUMENTS: Arguments = { uses: [], words: [] };

/** It is given `parseArgs`, which is slow to load and not always needed. */
export function splitArguments(
  args: string[],
  tokenize: typeof parseArgs,
): Arguments {
  const overlong = args.find(({ length }) => length > LONGEST_ARGUMENT);
  if (overlong) refuse(`Cannot read argument ${quote(overlong)}: ${TOO_LONG}`);
  const options: NonNullable<ParseArgsConfig["options"]> = {};
  for (const { name, alias, short, form } of ALL_OPTIONS) {
    const type = form ? "string" : "boolean";
    options[name] = short ? { type, short } : { type };
    if (alias) options[alias] = { type };
  }
  // Not strict, for messages of our own and so that -z -05:00 has a value.
  const config = { args, options, strict: false, tokens: true } as const;
  const { positionals, tokens } = tokenize(config);

  const uses = tokens.filter((token) => token.kind === "option")
    .map((token) => {
      return {
        typed: args[token.index],
        name: token.name,
        value: valueOf(token),
      };
    });
  return { uses, words: positionals };
}
