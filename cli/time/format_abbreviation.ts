/** What `date` calls a zone, such as `CEST`, as near as `Intl` knows. */
import { formatOffset } from "./format.ts";
import { localZoneId } from "./local_zone.ts";
import { offsetAt, type Zone } from "./wall_time.ts";
import { offsetByDeno } from "./zone_changes.ts";

/** Each locale has the abbreviations of its own part of the world. */
const LOCALES = [
  "en-US",
  "en-GB",
  "en-CA",
  "en-AU",
  "en-IN",
  "en-ZA",
  "en-HK",
  "id",
  "ja",
];

function abbreviationByIntl(
  time: number,
  timeZone: string,
): string | undefined {
  const options = { timeZone, timeZoneName: "short" } as const;
  for (const locale of LOCALES) {
    const parts = new Intl.DateTimeFormat(locale, options).formatToParts(time);
    const name = parts.find(({ type }) => type === "timeZoneName")?.value ?? "";
    // The others say `GMT+2`.
    if (/^[A-Z]+$/.test(name)) return name;
  }
  return undefined;
}

/** By zone and offset, since asking `Intl` costs far more than a frame. */
const abbreviations = new Map<string, string>();

/** Where there is no abbreviation, `date` and this give `-03` or `+0545`. */
export function abbreviationAt(time: number, zone: Zone): string {
  const offset = offsetAt(time, zone);
  const id = zone.id ?? localZoneId();
  const key = `${id} ${offset}`;
  if (!abbreviations.has(key)) {
    // Where Deno has the hour wrong, it has the name wrong too.
    const name = offsetByDeno(time, id) === offset
      ? abbreviationByIntl(time, id)
      : undefined;
    abbreviations.set(key, name ?? formatOffset(offset).replace(/00$/, ""));
  }
  return abbreviations.get(key)!;
}
