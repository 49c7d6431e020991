/**
 * Compares segclock's time in every zone with this machine's tzdata over the
 * next two years, and prints the rows that `cli/time/zone_changes.ts` lacks.
 * Exits with 1 if there are any. It needs `zdump`, and a tzdata that is current.
 *
 * Usage: dev/deno run -A dev/zones/missing_rows.ts [start, such as 2026-01-01]
 */
import { formatOffset } from "../../cli/time/format.ts";
import { offsetAt as offsetInZone } from "../../cli/time/wall_time.ts";
import { readZone } from "../../cli/values/place/read_zone.ts";
import { UsageError } from "../../cli/values/refusal.ts";

const HOUR = 3_600_000;
const DAY = 24 * HOUR;
const START = Deno.args[0]
  ? Date.parse(Deno.args[0])
  : Math.floor(Date.now() / DAY) * DAY;
const END = START + 730 * DAY;
const TZDATA = `${Deno.env.get("TZDIR") ?? "/usr/share/zoneinfo"}/tzdata.zi`;

/** A time during which tzdata gives a zone one offset. */
interface Period {
  hours: number;
  from: number;
  until: number;
}

/** `-07` or `+0545`. */
function hoursOf(offset: string): number {
  const hours = Number(offset.slice(1, 3)) + Number(offset.slice(3, 5)) / 60;
  return offset.startsWith("-") ? -hours : hours;
}

function periodsOf(zone: string): Period[] {
  const range = `${START / 1000},${END / 1000}`;
  const { stdout, success } = new Deno.Command("zdump", {
    args: ["-i", "-t", range, zone],
  }).outputSync();
  if (!success) throw new Error(`Cannot run zdump on "${zone}"`);

  // After a heading, each line is a local date and time and the new offset.
  const lines = new TextDecoder().decode(stdout).trim().split("\n").slice(1);
  const starts = lines.map((line) => {
    const [date, time, offset] = line.split("\t");
    const hours = hoursOf(offset);
    if (date === "-") return { hours, from: START };
    const wall = Temporal.Instant.from(`${date}T${time}Z`).epochMilliseconds;
    return { hours, from: wall - hours * HOUR };
  });
  return starts.map((start, index) => {
    return { ...start, until: starts[index + 1]?.from ?? END };
  });
}

/** Where segclock's offset may change: as Deno's does, or by a row's end. */
function* timesToTry(zone: string, period: Period): Generator<number> {
  let time = period.from;
  while (time < period.until) {
    yield time;
    const transition = Temporal.Instant.fromEpochMilliseconds(time)
      .toZonedDateTimeISO(zone).getTimeZoneTransition("next");
    time = Math.min(transition?.epochMilliseconds ?? END, time + 7 * DAY);
  }
}

function stamp(time: number): string {
  return `${new Date(time).toISOString().slice(0, 16)}Z`;
}

function missingRows(zone: string): string[] {
  const ours = readZone(zone);
  const offsetAt = (time: number): number => offsetInZone(time, ours);
  return periodsOf(zone).flatMap((period) => {
    const { hours, until } = period;
    const from = timesToTry(zone, period)
      .find((time) => offsetAt(time) !== hours * HOUR);
    if (from === undefined) return [];
    const fields = [
      `zone: "${zone}"`,
      `keeps: "${formatOffset(hours * HOUR, ":")}"`,
      `from: "${stamp(from)}"`,
    ];
    if (until < END) fields.push(`until: "${stamp(until)}"`);
    return `{ ${fields.join(", ")} },`;
  });
}

const tzdata = Deno.readTextFileSync(TZDATA);
// A line `Z NAME …` starts a zone, and `L ZONE NAME` gives one another name.
const zones = [...tzdata.matchAll(/^(?:Z|L \S+) (?<name>\S+)/gm)]
  .map(({ groups }) => groups!.name);
const rows: string[] = [];
const refused: string[] = [];
for (const zone of zones) {
  try {
    rows.push(...missingRows(zone));
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    refused.push(zone);
  }
}

for (const row of rows) console.log(row);
const version = /^# version (?<version>.*)/.exec(tzdata)?.groups?.version;
const compared = zones.length - refused.length;
console.error(
  `tzdata ${version}: ${compared} names, ${rows.length} rows missing`,
);
console.error(
  `Not compared, since segclock refuses them: ${refused.join(" ")}`,
);
Deno.exit(rows.length > 0 ? 1 : 0);
