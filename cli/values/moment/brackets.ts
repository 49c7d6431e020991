/** Reads the round brackets of a moment, as in `3pm (ET)`. */
import { offsetAt, SEASONS, type Zone } from "../../time/wall_time.ts";
import { normalize } from "../normalize.ts";
import { meaningsOf } from "../place/abbreviation_meanings.ts";
import { isEverydayWord } from "../place/find_place.ts";
import { findZone } from "../place/read_zone.ts";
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

/** Whether a zone or an abbreviation has an offset for some of the year. */
function hasOffset(name: string, offsetZone: Zone): boolean {
  const offset = offsetAt(0, offsetZone);
  const meanings = meaningsOf(name.toUpperCase());
  if (meanings.some((meaning) => meaning.offset === offset)) return true;
  const zone = isEverydayWord(name) ? undefined : findZone(name);
  return zone !== undefined &&
    SEASONS.some((time) => offsetAt(time, zone) === offset);
}

/** Whether `moment` ends in a time's offset, and `name` only repeats that. */
function repeatsOffset(moment: string, name: string): boolean {
  const { hasTime, isTimestamp, zoneWords } = readPhrase(moment);
  const offsetZone = OFFSET.test(zoneWords) ? findZone(zoneWords) : undefined;
  if (!hasTime || !offsetZone) return false;
  const inBrackets = readPhrase(name);
  if (!inBrackets.isEmpty) return false;
  // JavaScript prints the name in the user's language, whichever that is.
  if (isTimestamp && JAVASCRIPT_OFFSET.test(zoneWords)) return true;
  return FULL_NAME.test(name) || hasOffset(inBrackets.zoneWords, offsetZone);
}

/** What stands for words that were in brackets. */
function unbracketed(bracketed: string, words: string): string {
  // Without its brackets, the `(AT)` of `fri (AT) 3pm` would be dropped.
  if (isFiller(normalize(words))) return bracketed;
  // The comma keeps `(LONDON, ON) FRIDAY` from becoming `ON FRIDAY`.
  const endsWithRegion = /, *[A-Z]{2} *$/.test(words);
  return endsWithRegion ? ` ${words}, ` : ` ${words} `;
}

/** `Eastern Time (US and Canada)`, as invitations write it. */
const ZONE_OF_INVITATION =
  /(?<zone>(?:eastern|central|mountain|pacific) time) ?\(us (?:and|&) canada\)/i;

/** Drops words that repeat the zone. Other words lose only the brackets. */
export function withoutBrackets(typed: string): string {
  const named = NAME_AFTER_OFFSET.exec(typed)?.groups;
  if (named && repeatsOffset(named.moment, named.name)) return named.moment;
  return typed.replace(ZONE_OF_INVITATION, "$<zone> ")
    .replace(/\((?<words>[^()]+)\)/g, unbracketed);
}
