/** Reads a time zone. */
import { LOCAL, type Zone } from "../time/zones.ts";
import { isCommonAbbreviation, refuseIfSeasonal } from "./abbreviations.ts";
import { normalize, withoutAccents } from "./normalize.ts";
import { knownId, zoneOfCityInArea, zoneOfPlaceOrNamesake } from "./place.ts";
import { refuseIfPlaceTypo } from "./place_typos.ts";
import { isReadable, mismatch, refuse } from "./refusal.ts";
import {
  NAME_A_LARGER_CITY,
  refuseUnknownCity,
  regionNamed,
  splitAtRegion,
  zoneInRegion,
} from "./region.ts";
import { splitLabel } from "./text.ts";

const ZONE_ADVICE =
  "name a large city in full, such as New_York, or use Asia/Tokyo, +05:30 or local";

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

/** Whether a normalized name is a zone, a place or a common abbreviation. */
export function isPlace(name: string): boolean {
  return isCommonAbbreviation(name.toUpperCase()) ||
    isReadable(() => findZone(name) ?? mismatch(ZONE_ADVICE));
}

/** Refuses `London,Tokyo`. */
function refuseIfList(name: string): void {
  const [first, second] = name.split(",").map((part) => part.trim());
  if (!second || !isPlace(first) || !isPlace(second)) return;
  const advice = "give each place its own -z, as in -z London -z Tokyo";
  // `London,New York` is a list, but `Vancouver, Washington` is one place.
  refuse(regionNamed(second) ? `${advice}, or ${NAME_A_LARGER_CITY}` : advice);
}

export function readZone(text: string): Zone {
  const { label, value } = splitLabel(text);
  const name = normalize(value);
  const zone = findZone(name);
  if (zone) return { ...zone, label };
  refuseIfList(name);
  refuseIfPlaceTypo(name);
  const region = splitAtRegion(name)?.region;
  if (region) refuseUnknownCity(region);
  mismatch(ZONE_ADVICE);
}
