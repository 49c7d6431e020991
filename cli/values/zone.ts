/** Reads a time zone. */
import { cityOf, LOCAL, type Zone } from "../time/zones.ts";
import { isCommonAbbreviation, refuseIfSeasonal } from "./abbreviations.ts";
import { CITIES, NAMESAKES, SHORT_NAMES } from "./cities.ts";
import { zoneOfCountry } from "./country.ts";
import {
  lettersOf,
  normalize,
  searchByLetters,
  withoutAccents,
} from "./normalize.ts";
import {
  didYouMean,
  ifValid,
  isReadable,
  mismatch,
  refuse,
} from "./refusal.ts";
import { splitLabel } from "./text.ts";
import { isSureTypo } from "./typos.ts";

const ZONE_ADVICE =
  "name a large city in full, such as New_York, or use Asia/Tokyo, +05:30 or local";

/** `utc+2` and `+545` become `+02` and `+0545`, which Temporal reads. */
function spellOffset(name: string): string {
  const offset = name.replace(/^(utc|gmt) *(?=[+-])/, "");
  const hasOneDigitHour = /^[+-]\d(:?\d\d)?$/.test(offset);
  return hasOneDigitHour ? `${offset[0]}0${offset.slice(1)}` : offset;
}

/** A zone's name as Deno spells it, if Deno knows it. */
function knownId(name: string): string | undefined {
  return ifValid(() => new Temporal.ZonedDateTime(0n, name).timeZoneId);
}

function listIds(): string[] {
  return Intl.supportedValuesOf("timeZone");
}

const findId = searchByLetters(listIds, cityOf);
/** `Asia`, `America/Argentina` and so on, once they are needed. */
let regions: string[] | undefined;

/**
 * The zone that is named for a city. Deno lists only old spellings, such as
 * Calcutta, but knows the new ones too, so each region is tried with the name.
 */
function idOfCity(name: string): string | undefined {
  regions ??= [...new Set(listIds().map((id) => id.replace(/\/[^/]*$/, "")))];
  return findId(name) ??
    regions.map((region) => knownId(`${region}/${name}`)).find(Boolean);
}

/** The places of our own tables. */
function listPlaces(): { id: string; place: string }[] {
  return [CITIES, SHORT_NAMES].flatMap((table) => Object.entries(table))
    .flatMap(([id, places]) => places.map((place) => ({ id, place })));
}

const findPlace = searchByLetters(listPlaces, ({ place }) => place);

function zoneOfPlace(name: string): Zone | undefined {
  const listed = findPlace(name);
  if (listed) return listed;
  const id = idOfCity(name);
  return id ? { id } : zoneOfCountry(name);
}

/** The `San Juan` of `San Juan, Argentina`. */
function sharedNameOf(namesake: string): string {
  return namesake.split(",")[0];
}

const findSharedName = searchByLetters(() => NAMESAKES, sharedNameOf);
const findNamesake = searchByLetters(() => NAMESAKES, String);
const findCity = searchByLetters(() => Object.values(CITIES).flat(), String);

/** Also reads `San Juan, Argentina`, and records which San Juan was taken. */
function zoneOfPlaceOrNamesake(name: string): Zone | undefined {
  const namesake = findSharedName(name) ?? findNamesake(name);
  if (!namesake) return zoneOfPlace(name);
  return { ...zoneOfPlace(sharedNameOf(namesake)), namesake };
}

/** `Asia/Mumbai`, where the zone of Mumbai is Asia/Kolkata. */
function zoneOfCityInRegion(name: string): Zone | undefined {
  const slash = name.lastIndexOf("/");
  const [region, city] = [name.slice(0, slash + 1), name.slice(slash + 1)];
  if (!findCity(city) && !idOfCity(city)) return undefined;
  const zone = zoneOfPlaceOrNamesake(city);
  if (zone?.id?.toLowerCase().startsWith(region)) return zone;
  refuse(`that city is in ${zone?.id}, so leave the region out`);
}

/** The zone of a normalized name, offset, city or country, if it is known. */
export function findZone(name: string): Zone | undefined {
  if (name === "local") return LOCAL;
  if (name === "z") return { id: "UTC" };
  refuseIfSeasonal(name);
  const spelled = spellOffset(withoutAccents(name)).replace(/ +/g, "_");
  const id = knownId(spelled);
  if (id) return { id };
  return spelled.includes("/")
    ? zoneOfCityInRegion(spelled)
    : zoneOfPlaceOrNamesake(spelled);
}

/** Whether a normalized name is a zone, a place or a common abbreviation. */
export function isPlace(name: string): boolean {
  return isCommonAbbreviation(name.toUpperCase()) ||
    isReadable(() => findZone(name) ?? mismatch(ZONE_ADVICE));
}

/** Places whose name more often means something else. */
const EVERYDAY_WORDS = [
  "act",
  "canary",
  "center",
  "christmas",
  "easter",
  "jersey",
  "midway",
  "nice",
  "north",
  "oral",
  "resolute",
  "reunion",
  "south",
  "troll",
  "virgin",
  "wake",
  "west",
  "yap",
];

export function isEverydayWord(name: string): boolean {
  return EVERYDAY_WORDS.includes(lettersOf(name));
}

/** A place or zone that a refusal may suggest. */
interface Suggestion {
  place: string;
  /** In lower case, and with no accents. */
  plain: string;
}

function listSuggestions(): Suggestion[] {
  const ids = listIds();
  const places = [...ids.map(cityOf), ...listPlaces().map(({ place }) => place)]
    .filter((place) => !isEverydayWord(place));
  return [...places, ...ids].map((place) => {
    return { place, plain: withoutAccents(place).toLowerCase() };
  });
}

let suggestions: Suggestion[] | undefined;

/** Refuses a name with "did you mean", if it is surely a typo for a place. */
export function refuseIfPlaceTypo(name: string): void {
  suggestions ??= listSuggestions();
  const meant = suggestions.find(({ plain }) => isSureTypo(name, plain));
  if (meant) refuse(didYouMean(meant.place));
}

export function readZone(text: string): Zone {
  const { label, value } = splitLabel(text);
  const zone = findZone(normalize(value));
  if (zone) return { ...zone, label };
  const [beforeComma, afterComma] = normalize(text).split(",");
  if (afterComma && isPlace(splitLabel(beforeComma).value)) {
    refuse("give each place its own -z, as in -z London -z Tokyo");
  }
  refuseIfPlaceTypo(normalize(value));
  mismatch(ZONE_ADVICE);
}
