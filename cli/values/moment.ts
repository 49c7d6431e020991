/**
 * Reads a moment: a day, a time and a zone in any order, or a length from now.
 */
import { DAY, HOUR, LONGEST, SECOND } from "../time/lengths.ts";
import { offsetAt, type Zone } from "../time/zones.ts";
import { abbreviatedZone } from "./abbreviated_zone.ts";
import {
  isOnSide,
  nearestMoment,
  type Side,
  type Standpoint,
} from "./calendar.ts";
import { DAY_WORDS } from "./day.ts";
import { hasUnits, readDuration, refuseSpareWords } from "./duration.ts";
import { MOMENT_ADVICE } from "./form.ts";
import { isDayOrTime, readPhrase } from "./phrase.ts";
import { refuseAsRange } from "./range.ts";
import {
  LONGEST_WORD,
  mismatch,
  quote,
  refuse,
  unreadWords,
} from "./refusal.ts";
import { refuseIfSlip } from "./slips.ts";
import { readText } from "./text.ts";
import { tidy } from "./typing.ts";
import {
  findZone,
  isEverydayWord,
  isPlace,
  refuseIfSlipForPlace,
} from "./zone.ts";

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

function distanceIn(
  word: string,
): { length: string; sign: number } | undefined {
  for (const { pattern, sign } of DISTANCE_FORMS) {
    const length = pattern.exec(word)?.groups?.length;
    if (length) return { length, sign };
  }
  return undefined;
}

/** `@1804700000`: seconds since 1970, as for `date`. */
const UNIX_TIME = /^@(?<seconds>\d+(?:\.\d+)?)$/;

/** The time of `in 2h`, `10 min ago` or `@1804700000`, which need no calendar. */
function exactTimeOf(word: string, now: number): number | undefined {
  const seconds = UNIX_TIME.exec(word)?.groups?.seconds;
  if (seconds) return Math.round(Number(seconds) * SECOND);
  const distance = distanceIn(word);
  if (!distance || !hasUnits(distance.length)) return undefined;
  return now + distance.sign * readDuration(distance.length);
}

/** Clocks are set between these hours from UTC. */
const REAL_OFFSETS = { least: -12 * HOUR, most: 14 * HOUR };

/** Beyond those, `17:00 -18:00` and `5pm +30` mean something else. */
function checkOffset(offset: number): void {
  if (offset < REAL_OFFSETS.least) refuseAsRange();
  if (offset > REAL_OFFSETS.most) refuse(MOMENT_ADVICE);
}

/** Tidy words, in the letter case in which they were typed. */
function asTyped(words: string, text: string): string {
  const typed = text.split(/[\s,]+/);
  return words.split(" ")
    .map((word) => typed.find((other) => tidy(other) === word) ?? word)
    .join(" ");
}

/** Refuses a moment by naming those of its spare words that are no place. */
function refuseUnread(spareWords: string, text: string): never {
  const unread = unreadWords(spareWords, isPlace);
  const quoted = quote(asTyped(unread, text), LONGEST_WORD);
  if (isDayOrTime(unread)) {
    refuse(
      `${quoted} is left over, so use one day and time, such as 25 Dec 17:30`,
    );
  }
  refuseIfSlip(unread, [...DAY_WORDS, "midnight"]);
  if (!unread || unread === tidy(text)) mismatch(MOMENT_ADVICE);
  refuseIfSlipForPlace(unread);
  const advice = /\d/.test(unread)
    ? "use a form such as 17:30 or fri 5pm"
    : "a caption takes --label";
  mismatch(`${quoted} is no day, time or place; ${advice}`);
}

/** A label marks the words as a zone for sure. */
function zoneOfWords(
  words: string,
  isLabelled: boolean,
  now: number,
): Zone | undefined {
  const zone = findZone(words);
  if (!zone) return undefined;
  if (isEverydayWord(words) && !isLabelled) {
    refuse(
      `use a date for a day, --label for a caption, or ${zone.id} for the place`,
    );
  }
  if (/^[+-]/.test(words)) checkOffset(offsetAt(now, zone));
  return zone;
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
  const exactTime = label ? undefined : exactTimeOf(word, now);
  if (exactTime !== undefined) return { time: exactTime };

  const phrase = readPhrase(word);
  const { zoneWords } = phrase;
  if (phrase.isEmpty) refuseSpareWords(distanceIn(word)?.length ?? "");
  if (phrase.isEmpty || (label && !zoneWords)) refuseUnread(zoneWords, text);
  if (!zoneWords) return { time: nearestMoment(phrase, home, standpoint) };

  const zone = abbreviatedZone(phrase, standpoint) ??
    zoneOfWords(zoneWords, label !== "", now) ?? refuseUnread(zoneWords, text);
  const time = nearestMoment(phrase, zone, standpoint);
  // What `date` printed here needs no caption to say where that is.
  const isPrintedHere = phrase.isYearLast && time !== undefined &&
    offsetAt(time, zone) === offsetAt(time, home);
  if (isPrintedHere || BARE_OFFSET.test(word)) return { time };
  return { time, zone: { ...zone, label: readText(label) } };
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
