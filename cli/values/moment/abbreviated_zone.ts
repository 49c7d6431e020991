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
  withAllYearPlace,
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
    const message = `${name} is ambiguous, so use ${placesFor(meanings)}`;
    refuse(withAllYearPlace(message, name));
  }
  return usual;
}

/** These are also zones. They follow summer time, except in pasted output. */
const ZONE_NAMES = ["CET", "EET", "MET", "WET"];

function isAbbreviation(name: string, phrase: Phrase): boolean {
  if (!phrase.isTimestamp) return commonMeaningOf(name) !== undefined;
  // Programs print a weekday, or the year last. People rarely type either.
  const isPrinted = phrase.isYearLast || phrase.weekday !== undefined;
  if (ZONE_NAMES.includes(name)) return isPrinted;
  return meaningsOf(name).length > 0;
}

/** The fixed offset of a phrase's abbreviation, if it has one. */
export function abbreviatedZone(
  phrase: Phrase,
  context: Context,
): Zone | undefined {
  const name = phrase.zoneWords.toUpperCase();
  if (!isAbbreviation(name, phrase)) return undefined;
  const meaning = chooseMeaning(name, phrase, context);
  const zone = { id: formatOffset(meaning.offset, ":"), place: name };
  if (phrase.isTimestamp) return zone;

  // Many write PST in summer for PDT, which is an hour away.
  const time = nearestMoment(phrase, zone, context);
  const isOutOfSeason = time !== undefined &&
    offsetAt(time, { id: meaning.zoneId }) !== meaning.offset;
  if (isOutOfSeason) {
    // `-07:00` becomes `UTC-7`.
    const offset = `UTC${zone.id}`.replace(/([+-])0/, "$1").replace(":00", "");
    const place = placesFor([meaning]);
    const advice = `use ${place} for the place, or ${offset} for the offset`;
    const message = `${name} is out of season then, so ${advice}`;
    refuse(withAllYearPlace(message, name, [time]));
  }
  return zone;
}
