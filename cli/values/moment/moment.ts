/** Reads a moment: a day, time and zone in any order, or a time from now. */
import { DAY, HOUR, LONGEST, SECOND } from "../../time/lengths.ts";
import { offsetAt, type Zone } from "../../time/wall_time.ts";
import { hasUnits, readDuration, refuseSpareWords } from "../duration.ts";
import { withAsciiTwins } from "../normalize.ts";
import { ANYWHERE_ON_EARTH } from "../place/cities.ts";
import { isEverydayWord, NAME_A_LARGER_CITY } from "../place/find_place.ts";
import { findSureZone, placeNamed } from "../place/read_zone.ts";
import { refuseIfState } from "../place/region.ts";
import { ifReadable, refuse } from "../refusal.ts";
import { readText } from "../text.ts";
import { abbreviatedZone } from "./abbreviated_zone.ts";
import { withoutBrackets } from "./brackets.ts";
import {
  type Context,
  isOnSide,
  nearestMoment,
  type Side,
} from "./calendar.ts";
import { settleHalfByNow } from "./half_of_day.ts";
import { refuseIfHoliday, refuseLeftoverWords } from "./leftover_words.ts";
import { REGION_WORDS } from "./letter_case.ts";
import { type Phrase, readPhrase } from "./phrase.ts";
import { refuseAsRange } from "./range.ts";
import { MOMENT_ADVICE } from "./word_patterns.ts";

export interface Moment {
  time: number;
  /** The zone that was named, if any, for the caption. */
  zone?: Zone;
}

const DISTANCE_PATTERNS = [
  { pattern: /^in (?<length>.+?)(?: time)?$/, sign: 1 },
  { pattern: /^(?<length>.+) from now$/, sign: 1 },
  { pattern: /^(?<length>.+) ago$/, sign: -1 },
];

/** Splits `2h ago` into the text of its length, `2h`, and the sign -1. */
function distanceIn(
  word: string,
): { length: string; sign: number } | undefined {
  for (const { pattern, sign } of DISTANCE_PATTERNS) {
    const length = pattern.exec(word)?.groups?.length;
    if (length) return { length, sign };
  }
  return undefined;
}

/** As in `3 months`, `a year`, `6mo` or `2 yrs`. */
const MONTHS_OR_YEARS = /month|year|\d ?(?:mo|y|yr)s?(?![a-z])/;

/** Names what spoils the length of `3 months ago` or `in 2h sharp`. */
function refuseUnreadLength(length: string): void {
  if (MONTHS_OR_YEARS.test(length)) {
    refuse(
      "months and years vary in length, so use days (10d), weeks (6w) or a date (yyyy-MM-dd)",
    );
  }
  refuseSpareWords(length);
}

/** `@1804700000`: seconds since 1970, as for `date`. */
const UNIX_TIME = /^@(?<seconds>\d+(?:\.\d+)?)$/;
/** The same without its `@`. But to some, `2027011509` is a date. */
const LIKE_UNIX_TIME = /^\d{9,10}$/;

/** Reads `in 2h`, `10 min ago` or `@1804700000`, which need no calendar. */
function exactTimeOf(word: string, now: number): number | undefined {
  const seconds = UNIX_TIME.exec(word)?.groups?.seconds;
  if (seconds) return Math.round(Number(seconds) * SECOND);
  if (LIKE_UNIX_TIME.test(word)) {
    refuse(
      "seconds since 1970 take an @ before them; for a date, use a form such as 2030-01-01 09:00",
    );
  }
  const distance = distanceIn(word);
  if (!distance || !hasUnits(distance.length)) return undefined;
  return now + distance.sign * readDuration(distance.length);
}

/** From `1h00` to `4h59`: common as lengths, and rare as times to count to. */
const LIKE_LENGTH = /^(?<hour>[1-4])h(?<minute>[0-5]\d)$/;

function refuseIfLikeLength(word: string, side: Side): void {
  const groups = LIKE_LENGTH.exec(word)?.groups;
  if (!groups) return;
  const { hour, minute } = groups;
  const distance = side === "future" ? `in ${word}` : `${word} ago`;
  const times = `0${hour}:${minute} or ${Number(hour) + 12}:${minute}`;
  refuse(`it could be a length or a time, so use "${distance}", or ${times}`);
}

/** Every real zone is within these offsets from UTC. */
const REAL_OFFSETS = { least: -12 * HOUR, most: 14 * HOUR };

/** Beyond those, `17:00 -18:00` and `5pm +30` mean something else. */
function checkOffset(offset: number): void {
  if (offset < REAL_OFFSETS.least) refuseAsRange();
  if (offset > REAL_OFFSETS.most) refuse(MOMENT_ADVICE);
}

/** With a label, as in `Base=Wake`, even an everyday word is a zone. */
function zoneOfWords(
  words: string,
  isLabelled: boolean,
  now: number,
): Zone | undefined {
  const zone = findSureZone(words);
  if (!zone) {
    refuseIfState(words);
    return undefined;
  }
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
/**
 * The `+02:00` or `Z` of ISO 8601, which fixes a time but names no place. Not
 * `+1`: on a ticket that is the next day, so the caption must say UTC+01:00.
 */
const BARE_OFFSET = /[\dm.] *(?:z|[+-]\d\d(?::?\d\d)?)$/;

const WRONG_SIDE: Record<Side, string> = {
  future: `it is past, so use a later one, or "since" to count up from it`,
  past:
    `it is yet to come, so use an earlier one, or "until" to count down to it`,
};

/** The nearest time that fits a phrase. One on the wrong side is refused. */
function nearestOrRefuse(phrase: Phrase, zone: Zone, context: Context): number {
  // To us a day alone is its start, but to those who write AoE it is its end.
  if (zone.place === ANYWHERE_ON_EARTH && !phrase.hasTime) {
    refuse("a day alone means its start, so add 23:59 for its end");
  }
  if (phrase.isHalfUnsure) settleHalfByNow(phrase, zone, context);
  return nearestMoment(phrase, zone, context) ??
    refuse(WRONG_SIDE[context.side]);
}

function withSingleSpaces(text: string): string {
  return text.trim().replace(/ +/g, " ");
}

/** What invitations put between a day and its time: `Jan 15 · 3pm`. */
const SEPARATING_DOTS = /[·⋅•]/g;

/** With plain digits and spaces and no brackets, but in their own case. */
function wordsToRead(text: string, context: Context): string {
  const withCommas = text.replace(SEPARATING_DOTS, " , ");
  const plain = withSingleSpaces(withAsciiTwins(withCommas));
  // The `on` of `Anywhere on Earth` would be dropped as a filler.
  const short = plain.replace(/anywhere on earth/i, ANYWHERE_ON_EARTH);
  return withSingleSpaces(withoutBrackets(short, context));
}

/** Refuses `5PM BERLIN ON FRI`, which is read once its `ON` is no region. */
function refuseIfCapitalsMakeRegion(zoneWords: string, typed: string): void {
  const word = zoneWords.split(" ").at(-1)!;
  if (!REGION_WORDS.includes(word.toUpperCase())) return;
  const inLowerCase = ifReadable(() => readPhrase(typed.toLowerCase()));
  const id = inLowerCase && placeNamed(inLowerCase.zoneWords)?.id;
  if (!id) return;
  const advice = `write "${word}" in small letters if you mean ${id}`;
  refuse(
    `${word.toUpperCase()} is a region; ${advice}, or else ${NAME_A_LARGER_CITY}`,
  );
}

function findMoment(text: string, context: Context): Moment {
  const { now, home } = context;
  const label = ZONE_LABEL.exec(text)?.groups?.label ?? "";
  const typed = wordsToRead(text.replace(ZONE_LABEL, ""), context);
  const word = typed.toLowerCase();
  const exactTime = label ? undefined : exactTimeOf(word, now);
  if (exactTime !== undefined) {
    if (!isOnSide(exactTime, context)) refuse(WRONG_SIDE[context.side]);
    return { time: exactTime };
  }

  refuseIfLikeLength(word, context.side);
  const phrase = readPhrase(typed);
  const { day, weekday, zoneWords } = phrase;
  // In `30 Dec christmas` and `5pm Base=Christmas`, the holiday is not the day.
  const isLabelledZone = label && placeNamed(zoneWords);
  if (!day && !weekday && !isLabelledZone) refuseIfHoliday(zoneWords);
  if (phrase.isEmpty) {
    const distance = distanceIn(word);
    if (distance) refuseUnreadLength(distance.length);
    refuseLeftoverWords(zoneWords, typed);
  }
  if (label && !zoneWords) refuseLeftoverWords(zoneWords, typed);
  if (!zoneWords) return { time: nearestOrRefuse(phrase, home, context) };

  const zone = abbreviatedZone(phrase, context) ??
    zoneOfWords(zoneWords, label !== "", now);
  if (!zone) {
    refuseIfCapitalsMakeRegion(zoneWords, typed);
    refuseLeftoverWords(zoneWords, typed);
  }
  const time = nearestOrRefuse(phrase, zone, context);
  // What `date` printed here needs no caption to say where that is.
  const isPrintedHere = phrase.isPrinted && !label &&
    offsetAt(time, zone) === offsetAt(time, home);
  if (isPrintedHere || BARE_OFFSET.test(word)) return { time };
  return { time, zone: { ...zone, label: readText(label) } };
}

export function readMoment(text: string, context: Context): Moment {
  const { time, zone } = findMoment(text, context);
  // The same sum as for `in 9999d`, so that both are rounded alike.
  if (time > context.now + LONGEST) refuse("use one within 9999 days");
  // For earlier years, SQLite uses the summer time rules of about 2000.
  if (time < -DAY) refuse("use one from 1970 on");
  return { time, zone };
}
