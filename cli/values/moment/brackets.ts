/** Reads the round brackets of a moment, as in `3pm (ET)`. */
import { formatOffset } from "../../time/format.ts";
import { offsetAt, SEASONS, type Zone } from "../../time/wall_time.ts";
import { normalize } from "../normalize.ts";
import { meaningsOf } from "../place/abbreviation_meanings.ts";
import { isEverydayWord } from "../place/find_place.ts";
import { findZone } from "../place/read_zone.ts";
import { ifReadable, refuse } from "../refusal.ts";
import { type Context, nearestMoment } from "./calendar.ts";
import { isFiller } from "./fillers.ts";
import { readPhrase } from "./phrase.ts";

/** `17:00 GMT-0500 (Eastern Standard Time)`. The name may have brackets too. */
const NAME_AFTER_OFFSET = /^(?<moment>[^(]*[+-][\d:]+) ?\((?<name>.+)\)$/;

/** `+02:00`, `utc+2` or `gmt-0500`, with no other word. */
const OFFSET = /^(?:utc|gmt)? ?[+-][\d:]+$/;
/** The offset as JavaScript's `Date` prints it. */
const JAVASCRIPT_OFFSET = /^gmt[+-]\d{4}$/;
/** `Eastern Standard Time` or `East Africa Time`, but not `same time`. */
const FULL_NAME = /^\p{Lu}.* Time\b/u;

function zoneNamed(name: string): Zone | undefined {
  return isEverydayWord(name) ? undefined : ifReadable(() => findZone(name));
}

/**
 * Whether `moment` ends in a time's offset, and `name` only repeats that. It
 * refuses a zone that has another offset then, as in `Jul 15 2pm GMT-8 (PT)`.
 */
function repeatsOffset(
  moment: string,
  name: string,
  context: Context,
): boolean {
  const phrase = readPhrase(moment);
  const { hasTime, isTimestamp, zoneWords } = phrase;
  const offsetZone = OFFSET.test(zoneWords) ? findZone(zoneWords) : undefined;
  if (!hasTime || !offsetZone) return false;
  const inBrackets = readPhrase(name);
  if (!inBrackets.isEmpty) return false;
  // JavaScript prints the name in the user's language, whichever that is.
  if (isTimestamp && JAVASCRIPT_OFFSET.test(zoneWords)) return true;

  const offset = offsetAt(0, offsetZone);
  const meanings = meaningsOf(inBrackets.zoneWords.toUpperCase());
  if (meanings.some((meaning) => meaning.offset === offset)) return true;
  const zone = zoneNamed(inBrackets.zoneWords);
  if (!zone) return FULL_NAME.test(name);
  // A program's offset is right, even where our rules for the zone are old.
  if (isTimestamp) {
    return FULL_NAME.test(name) ||
      SEASONS.some((time) => offsetAt(time, zone) === offset);
  }
  const time = nearestMoment(phrase, offsetZone, context);
  if (time === undefined || offsetAt(time, zone) === offset) return true;
  const other = formatOffset(offsetAt(time, zone), ":");
  refuse(
    `the zone in brackets is UTC${other} then, so leave out either it or the offset`,
  );
}

/** News reports give a time as `(2030 GMT)`. */
const TIME_IN_GMT = /^\d{4} gmt$/;

/**
 * Two kinds of words keep their brackets, and so are refused. Otherwise the
 * `(AT)` of `fri (AT) 3pm` would be dropped, and `(2030 GMT)` would be a year.
 */
function unbracketed(bracketed: string, words: string): string {
  const plain = normalize(words);
  return isFiller(plain) || TIME_IN_GMT.test(plain) ? bracketed : ` ${words} `;
}

/** `Eastern Time (US and Canada)`, as invitations write it. */
const ZONE_OF_INVITATION =
  /(?<zone>(?:eastern|central|mountain|pacific) time) ?\(us (?:and|&) canada\)/i;

/** Drops words that repeat the zone. Other words lose only the brackets. */
export function withoutBrackets(typed: string, context: Context): string {
  const named = NAME_AFTER_OFFSET.exec(typed)?.groups;
  if (named && repeatsOffset(named.moment, named.name, context)) {
    return named.moment;
  }
  return typed.replace(ZONE_OF_INVITATION, "$<zone> ")
    .replace(/\((?<words>[^()]+)\)/g, unbracketed);
}
