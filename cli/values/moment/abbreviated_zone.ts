/** Reads the zone abbreviation in a moment, as in `2pm PST`. */
import { formatOffset } from "../../time/format.ts";
import { DAY } from "../../time/lengths.ts";
import { localZoneId } from "../../time/local_zone.ts";
import { offsetAt, type Zone } from "../../time/wall_time.ts";
import { isSameZone } from "../../time/zone_changes.ts";
import {
  commonMeaningOf,
  type Meaning,
  meaningsOf,
  placesFor,
  SHARED_ABBREVIATIONS,
} from "../place/abbreviation_meanings.ts";
import { refuse } from "../refusal.ts";
import { type Context, nearestMoment } from "./calendar.ts";
import type { Phrase } from "./phrase.ts";

/**
 * Whether the user's own zone uses the abbreviation in this meaning. Unless the
 * meaning is common, the zone must match as well as the offset: New York keeps
 * Havana's hours, but does not call them CST.
 */
function isUsedAtHome(meaning: Meaning, { home, now }: Context): boolean {
  const seasons = [0, 91, 182, 273].map((days) => now + days * DAY);
  const hasOffset = seasons.some((time) =>
    offsetAt(time, home) === meaning.offset
  );
  return hasOffset &&
    (meaning.isCommon || isSameZone(meaning.zoneId, home.id ?? localZoneId()));
}

/** In a timestamp, the user's own zone settles a shared abbreviation. */
function chooseMeaning(
  name: string,
  { isTimestamp }: Phrase,
  context: Context,
): Meaning {
  const meanings = meaningsOf(name);
  const [usual] = meanings;
  // From the end, so that in Havana CST is Havana's own and not Chicago's.
  const own = meanings.findLast((meaning) => isUsedAtHome(meaning, context));
  if (isTimestamp && own) return own;
  if (SHARED_ABBREVIATIONS.includes(name) || (own && own !== usual)) {
    const { places, allYearNote } = placesFor(name, meanings);
    refuse(`${name} is ambiguous, so use ${places}${allYearNote}`);
  }
  return usual;
}

/**
 * Only a timestamp may have a rare abbreviation. Elsewhere, CET is read as the
 * zone of that name, which follows summer time.
 */
function isAbbreviation(name: string, { isTimestamp }: Phrase): boolean {
  return isTimestamp
    ? meaningsOf(name).length > 0
    : commonMeaningOf(name) !== undefined;
}

function outOfSeason(name: string, place: string, offset: string): string {
  const advice = `use ${place} for the place, or ${offset} for the offset`;
  return `${name} is out of season then, so ${advice}`;
}

/** In London, many write GMT for their own time, even in summer. */
function refuseIfGmtInSummer(phrase: Phrase, context: Context): void {
  if (phrase.isPrinted) return;
  const time = nearestMoment(phrase, { id: "UTC" }, context);
  if (time === undefined) return;
  const { home } = context;
  const winter = Date.UTC(new Date(time).getUTCFullYear(), 0, 15);
  if (offsetAt(winter, home) === 0 && offsetAt(time, home) > 0) {
    refuse(outOfSeason("GMT", "London", "UTC"));
  }
}

/** The fixed offset of a phrase's abbreviation, if it has one. */
export function abbreviatedZone(
  phrase: Phrase,
  context: Context,
): Zone | undefined {
  const name = phrase.zoneWords.toUpperCase();
  if (name === "GMT") refuseIfGmtInSummer(phrase, context);
  if (!isAbbreviation(name, phrase)) return undefined;
  const meaning = chooseMeaning(name, phrase, context);
  const zone = { id: formatOffset(meaning.offset, ":"), place: name };
  if (phrase.isPrinted) return zone;

  // Many write PST in summer for PDT, which is an hour away.
  const time = nearestMoment(phrase, zone, context);
  const isOutOfSeason = time !== undefined &&
    offsetAt(time, { id: meaning.zoneId }) !== meaning.offset;
  if (isOutOfSeason) {
    // `-07:00` becomes `UTC-7`.
    const offset = `UTC${zone.id}`.replace(/([+-])0/, "$1").replace(":00", "");
    const { places, allYearNote } = placesFor(name, [meaning], [time]);
    refuse(outOfSeason(name, places, offset) + allYearNote);
  }
  return zone;
}
