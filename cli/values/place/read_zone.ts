/** Reads a time zone. */
import { withoutAccents } from "../../time/ascii.ts";
import { LOCAL, type Zone } from "../../time/wall_time.ts";
import { isSameZone } from "../../time/zone_changes.ts";
import { normalize } from "../normalize.ts";
import { ifReadable, refuse, refuseOrSuggestCommand } from "../refusal.ts";
import { splitLabel } from "../text.ts";
import { commonMeaningOf, refuseIfSeasonal } from "./abbreviation_meanings.ts";
import {
  cityAtStart,
  isCity,
  knownId,
  NAME_A_LARGER_CITY,
  refuseIfUnclear,
  zoneOfCityInArea,
  zoneOfPlaceOrNamesake,
} from "./find_place.ts";
import { refuseIfPlaceTypo } from "./place_typos.ts";
import {
  MOST_WORDS_OF_REGION,
  refuseIfState,
  refuseUnsureCity,
  regionNamed,
  splitAtRegion,
  zoneInRegion,
} from "./region.ts";

const ZONE_ADVICE =
  "name a large city in full and in English, such as New_York, or use Asia/Tokyo, +05:30 or local";

const LIST_ADVICE = "give each place its own -z, as in -z London -z Tokyo";

/** `utc+2` and `+545` become `+02` and `+0545`, which Temporal reads. */
function spellOffset(name: string): string {
  const offset = name.replace(/^(utc|gmt) *(?=[+-])/, "");
  const hasOneDigitHour = /^[+-]\d(:?\d\d)?$/.test(offset);
  return hasOneDigitHour ? `${offset[0]}0${offset.slice(1)}` : offset;
}

/** The zone of a normalized name, offset, city or country, if it is known. */
export function findZone(name: string): Zone | undefined {
  if (name === "local") return LOCAL;
  if (name === "z") return { id: "UTC" };
  refuseIfSeasonal(name);
  const spelled = spellOffset(withoutAccents(name)).replace(/ +/g, "_");
  const id = knownId(spelled);
  if (id) return { id };
  const zone = spelled.includes("/")
    ? zoneOfCityInArea(spelled)
    : zoneOfPlaceOrNamesake(spelled);
  return zone ?? zoneInRegion(spelled);
}

/** Like `findZone`, but it refuses a name that may well mean another place. */
export function findSureZone(name: string): Zone | undefined {
  const zone = findZone(name);
  // `America/San_Juan` is no zone's id, and says no more than `San Juan`.
  if (zone?.namesake) refuseIfUnclear(name.replace(/^america\//, ""));
  return zone;
}

/** Like `findZone`, but it takes a common abbreviation, and never refuses. */
export function placeNamed(name: string): Zone | undefined {
  const meaning = commonMeaningOf(name.toUpperCase());
  return meaning ? { id: meaning.zoneId } : ifReadable(() => findZone(name));
}

/** `Sydney, NSW` names one zone twice, and `Manchester, CT` has a state. */
function areTwoPlaces(first: string, second: string): boolean {
  const [one, other] = [first, second].map(placeNamed);
  if (!one || !other) return false;
  if (one.id && other.id && isSameZone(one.id, other.id)) return false;
  const isStateCode = regionNamed(second)?.state?.code === second.toUpperCase();
  return !(isCity(first) && isStateCode);
}

/** A comma, or the space before a name such as `Asia/Tokyo`. */
const LIST_SEPARATOR = /,| (?=[a-z]+\/)/;

/** Refuses `London,Tokyo` and `UTC Asia/Tokyo`. */
function refuseIfList(name: string): void {
  const [first, ...others] = name.split(LIST_SEPARATOR)
    .map((part) => part.trim());
  const second = others.find((other) => areTwoPlaces(first, other));
  if (!second) return;
  // `London,New York` is a list, but `Vancouver, Washington` is one place.
  if (regionNamed(second)) refuse(`${LIST_ADVICE}, or ${NAME_A_LARGER_CITY}`);
  refuse(LIST_ADVICE);
}

/**
 * True for `new york bob`. Also for `ely,bob`, since any name before a comma
 * may be a town that we do not know.
 */
function startsWithPlace(text: string): boolean {
  const nameBeforeComma = /^[\p{L} ]+,/u;
  const wordEnds = [...text.matchAll(/[ ,;/&|]+|$/g)];
  // No name has more words than a region's, and each search is slow.
  const nameEnds = wordEnds.slice(0, MOST_WORDS_OF_REGION);
  return nameBeforeComma.test(text) ||
    nameEnds.some(({ index }) => placeNamed(text.slice(0, index)));
}

export function readZone(text: string): Zone {
  const { label, value } = splitLabel(text);
  // The label of `Alice=Berlin,Bob=Sydney` would hide Berlin.
  const afterEachSign = label.split("=").slice(1).map(normalize);
  if (afterEachSign.some(startsWithPlace)) refuse(LIST_ADVICE);
  const name = normalize(value);
  const zone = findSureZone(name);
  if (zone) return { ...zone, label };
  refuseIfList(name);
  refuseIfState(name);
  refuseIfPlaceTypo(name);
  const city = cityAtStart(name);
  if (city) refuseUnsureCity(city);
  if (splitAtRegion(name)) {
    refuse(
      `no such city is known, so name it in English, or ${NAME_A_LARGER_CITY}`,
    );
  }
  refuseOrSuggestCommand(ZONE_ADVICE);
}
