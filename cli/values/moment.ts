/**
 * Reads a moment: a day, a time and a zone in any order, or a length from now.
 */
import { abbreviationAt } from "../time/abbreviation.ts";
import { formatOffset } from "../time/format.ts";
import { DAY, HOUR, LONGEST } from "../time/lengths.ts";
import { namedZone, offsetAt, type Zone } from "../time/zones.ts";
import {
  isOnSide,
  nearestMoment,
  type Side,
  type Standpoint,
} from "./calendar.ts";
import { DAY_WORDS } from "./day.ts";
import { hasUnits, readDuration } from "./duration.ts";
import { MOMENT_ADVICE } from "./form.ts";
import { type Phrase, readPhrase } from "./phrase.ts";
import { refuseAsRange } from "./range.ts";
import { mismatch, refuse } from "./refusal.ts";
import { refuseIfSlip } from "./slips.ts";
import { readText } from "./text.ts";
import { tidy } from "./typing.ts";
import { findZone, isEverydayWord, refuseIfSlipForPlace } from "./zone.ts";

export interface Moment {
  time: number;
  /** The zone that it names, if any, for telling when that is. */
  zone?: Zone;
}

const DISTANCE_FORMS = [
  { pattern: /^in (?<length>.+?)(?: time)?$/, sign: 1 },
  { pattern: /^(?<length>.+) from now$/, sign: 1 },
  { pattern: /^(?<length>.+) ago$/, sign: -1 },
];

/** How far after now `in 2h` or `10 min ago` is. */
function distanceOf(word: string): number | undefined {
  for (const { pattern, sign } of DISTANCE_FORMS) {
    const length = pattern.exec(word)?.groups?.length;
    if (length && hasUnits(length)) return sign * readDuration(length);
  }
  return undefined;
}

/** Clocks are set between these hours from UTC. */
const REAL_OFFSETS = { least: -12 * HOUR, most: 14 * HOUR };

/** Beyond those, `17:00 -18:00` and `5pm +30` mean something else. */
function checkOffset(offset: number): void {
  if (offset < REAL_OFFSETS.least) refuseAsRange();
  if (offset > REAL_OFFSETS.most) refuse(MOMENT_ADVICE);
}

/**
 * The zone that the spare words name. A label marks them as a zone for sure.
 */
function zoneOfWords(words: string, isLabelled: boolean, now: number): Zone {
  const zone = findZone(words);
  if (!zone) {
    if (/\d/.test(words)) mismatch(MOMENT_ADVICE);
    refuseIfSlip(words, DAY_WORDS);
    refuseIfSlipForPlace(words);
    refuse(
      "name a large city in its zone, as in Ely=London, or use --label for a caption",
    );
  }
  if (isEverydayWord(words) && !isLabelled) {
    refuse(
      `use a date for a day, --label for a caption, or ${zone.id} for the place`,
    );
  }
  if (/^[+-]/.test(words)) checkOffset(offsetAt(now, zone));
  return zone;
}

/** The `PDT` that `date` prints has one meaning in the zone that printed it. */
function zoneOfStamp(
  { isStamp, zoneWords }: Phrase,
  { home, now }: Standpoint,
): Zone | undefined {
  if (!isStamp) return undefined;
  const seasons = [0, 91, 182, 273].map((days) => now + days * DAY);
  const season = seasons.find((time) =>
    abbreviationAt(time, home).toLowerCase() === zoneWords
  );
  return season === undefined
    ? undefined
    : namedZone(formatOffset(offsetAt(season, home), ":"));
}

/** The `Ely=` of `15:00 Ely=London`. */
const ZONE_LABEL = /(?<label>[^\s=]+)=/;
/** The `+02:00` or `Z` of ISO 8601, which fixes a time but names no place. */
const BARE_OFFSET = /[\dm.] *(?:z|[+-][\d:]+)$/;

/** It has no time if all that it could mean is on the wrong side of now. */
function findMoment(text: string, standpoint: Standpoint): Partial<Moment> {
  const { now, home } = standpoint;
  const label = ZONE_LABEL.exec(text)?.groups?.label ?? "";
  const word = tidy(text.replace(ZONE_LABEL, "")).replace(/ +/g, " ");
  const distance = label ? undefined : distanceOf(word);
  if (distance !== undefined) return { time: now + distance };

  const phrase = readPhrase(word);
  const timeIn = (zone: Zone): number | undefined =>
    nearestMoment(phrase, zone, standpoint);
  if (!phrase.zoneWords) {
    return label ? mismatch(MOMENT_ADVICE) : { time: timeIn(home) };
  }
  const stampZone = zoneOfStamp(phrase, standpoint);
  if (stampZone) return { time: timeIn(stampZone) };
  const zone = zoneOfWords(phrase.zoneWords, label !== "", now);
  if (BARE_OFFSET.test(word)) return { time: timeIn(zone) };
  return { time: timeIn(zone), zone: { ...zone, label: readText(label) } };
}

const WRONG_SIDE: Record<Side, string> = {
  future: `it is past, so use a later one, or "since" to count up from it`,
  past:
    `it is yet to come, so use an earlier one, or "until" to count down to it`,
};

export function readMoment(text: string, standpoint: Standpoint): Moment {
  const { time, zone } = findMoment(text, standpoint);
  if (time === undefined || !isOnSide(time, standpoint)) {
    refuse(WRONG_SIDE[standpoint.side]);
  }
  if (time - standpoint.now > LONGEST) refuse("use one within 9999 days");
  // Before then, SQLite would go by the rules of about 2000.
  if (time < -DAY) refuse("use one from 1970 on");
  return { time, zone };
}
