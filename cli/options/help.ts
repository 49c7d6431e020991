/** Prints the help from the tables. */
import { COMMANDS } from "./commands.ts";
import { ALL_OPTIONS, usageOf } from "./option_definitions.ts";

/** A line of the help: what to type, and what it does. */
export interface HelpRow {
  name: string;
  help: string;
}

function helpTable(rows: HelpRow[]): string[] {
  const width = Math.max(...rows.map(({ name }) => name.length));
  return rows.map(({ name, help }) => `${name.padEnd(width)}  ${help}`);
}

export function helpText(keys: HelpRow[]): string {
  const commands = Object.values(COMMANDS).map(({ usage, help }) => {
    return { name: `segclock ${usage}`, help };
  });
  const options = ALL_OPTIONS.map((option) => {
    const short = option.short ? `-${option.short},` : "   ";
    return { name: `${short} ${usageOf(option)}`, help: option.help };
  });
  return `A seven-segment clock for the terminal.

Usage: ${helpTable(commands).join("\n       ")}

A bare number is seconds, as in timer 90, but a pomodoro's lengths are minutes.

With both --wait and --overtime, every step counts on past zero until Space.

Options:
  ${helpTable(options).join("\n  ")}

Keys:
  ${helpTable(keys).join("\n  ")}

Examples:
  segclock --date --ghost --color red
  segclock -z Home=local -z Tokyo -z New_York
  segclock timer 25m --label Focus && echo Break
  segclock pomodoro --wait --notify
  segclock timer 30 --inline && make test
  segclock until 17:30 --warn 5m --overtime
  segclock until new year --alarm
`;
}
