/** Reads the zone abbreviation in a moment, as in `2pm PST`. */
import { formatOffset } from "../../time/format.ts";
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

/** A timestamp's date and time of day, as a wall time. */
function wallOfTimestamp(phrase: Phrase): number | undefined {
  const { isTimestamp, day, time } = phrase;
  if (!isTimestamp || day?.kind !== "date") return undefined;
  return Date.UTC(day.year!, day.month! - 1, day.day) + time;
}

function refuseAsAmbiguous(name: string, time?: number): never {
  const { places, allYearNote } = placesFor(name, meaningsOf(name), time);
  refuse(`${name} is ambiguous, so use ${places}${allYearNote}`);
}

/**
 * CST and IST are ambiguous everywhere. Other abbreviations are ambiguous in a
 * zone with a meaning of its own, such as Manila's PST. In a timestamp, the
 * offset that `home` had at that date and time may settle which is meant.
 */
function chooseMeaning(name: string, phrase: Phrase, home: Zone): Meaning {
  const meanings = meaningsOf(name);
  const [usual, ...others] = meanings;
  const own = others.find(({ zoneId }) =>
    isSameZone(zoneId, home.id ?? localZoneId())
  );
  if (!own && !SHARED_ABBREVIATIONS.includes(name)) return usual;

  const wall = wallOfTimestamp(phrase);
  if (wall === undefined) refuseAsAmbiguous(name);
  // A rare meaning needs its own zone: London is at Dublin's offset, but does
  // not call it IST.
  const possible = own ? [own] : meanings.filter(({ isCommon }) => isCommon);
  const fitting = possible.find(({ offset }) =>
    offsetAt(wall - offset, home) === offset
  );
  return fitting ?? refuseAsAmbiguous(name, wall - usual.offset);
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
  const meaning = chooseMeaning(name, phrase, context.home);
  const zone = { id: formatOffset(meaning.offset, ":"), place: name };
  if (phrase.isPrinted) return zone;

  // Many write PST in summer for PDT, which is an hour away.
  const time = nearestMoment(phrase, zone, context);
  const isOutOfSeason = time !== undefined &&
    offsetAt(time, { id: meaning.zoneId }) !== meaning.offset;
  if (isOutOfSeason) {
    // `-07:00` becomes `UTC-7`.
    const offset = `UTC${zone.id}`.replace(/([+-])0/, "$1").replace(":00", "");
    const { places, allYearNote } = placesFor(name, [meaning], time);
    refuse(outOfSeason(name, places, offset) + allYearNote);
  }
  return zone;
}
