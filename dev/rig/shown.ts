/** What a command line shows, as plain text. */

import { frameOf, parse } from "../../main.ts";
import { NOW } from "./parsed.ts";

/** The lines that a command shows at a time, less what depends on the local day. */
export function shown(args: string[], time = NOW): string[] {
  const run = parse(["--style=text", ...args], time);
  return `${frameOf(run, time, { columns: 79, rows: 4 })}`
    .replace(/[+-]1 day/g, "")
    .replace(/\p{Cc}\[[\d;]*m/gu, "").split("\n")
    .map((line) => line.trim().replace(/  +/g, " | ")).filter(Boolean);
}
