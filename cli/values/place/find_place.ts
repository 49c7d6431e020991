/** Finds a place by its name, among Deno's zones and in our own tables. */
import { withoutAccents } from "../../time/ascii.ts";
import { cityOf } from "../../time/format.ts";
import type { Zone } from "../../time/wall_time.ts";
import { lettersOf, searchByLetters } from "../normalize.ts";
import {
  ifValid,
  listOfChoices,
  refuse,
  refuseOrSuggestCommand,
} from "../refusal.ts";
import { CITIES, NAMESAKES, SHORT_NAMES, UNCLEAR_NAMESAKES } from "./cities.ts";
import { countryNamed, zoneOfCountry } from "./country.ts";

/** A zone's name as Deno spells it, if Deno knows it. */
export function knownId(name: string): string | undefined {
  return ifValid(() => new Temporal.ZonedDateTime(0n, name).timeZoneId);
}

export function listIds(): string[] {
  return Intl.supportedValuesOf("timeZone");
}

const findId = searchByLetters(listIds, cityOf);
/** `Asia`, `America/Argentina` and so on, once they are needed. */
let areas: string[] | undefined;

/**
 * The zone that is named for a city. Deno lists only old spellings, such as
 * Calcutta, but knows the new ones too, so each area is tried with the name.
 */
function idOfCity(name: string): string | undefined {
  areas ??= [...new Set(listIds().map((id) => id.replace(/\/[^/]*$/, "")))];
  const city = withoutAccents(name);
  return findId(city) ??
    areas.map((area) => knownId(`${area}/${city}`)).find(Boolean);
}

interface ListedPlace {
  id: string;
  place: string;
}

function placesIn(table: Record<string, string[]>): ListedPlace[] {
  return Object.entries(table)
    .flatMap(([id, places]) => places.map((place) => ({ id, place })));
}

/** The places of our own tables. */
export function listPlaces(): ListedPlace[] {
  return [...placesIn(CITIES), ...placesIn(SHORT_NAMES)];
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

/** `Portland, Maine` for `Portland`. */
function otherCitiesNamed(name: string): ListedPlace[] {
  return placesIn(CITIES).filter(({ place }) =>
    place.includes(",") && lettersOf(sharedNameOf(place)) === lettersOf(name)
  );
}

const findSharedName = searchByLetters(() => NAMESAKES, sharedNameOf);
const findNamesake = searchByLetters(() => NAMESAKES, String);
const findCity = searchByLetters(() => Object.values(CITIES).flat(), String);

/** `Victoria, Australia` for `Victoria`, which is refused alone. */
export const fullNameIfUnclear = searchByLetters(
  () => UNCLEAR_NAMESAKES,
  sharedNameOf,
);

export const NAME_A_LARGER_CITY = "name a larger city nearby";

/** Refuses `San Juan` alone, and gives each full name that works. */
export function refuseIfUnclear(name: string): void {
  const fullName = fullNameIfUnclear(name);
  if (!fullName) return;
  const others = otherCitiesNamed(name).map(({ place }) => place);
  const choices = listOfChoices([fullName, ...others].map((one) => `"${one}"`));
  // An unquoted `-z Victoria Australia` gets the suggestion to quote it.
  refuseOrSuggestCommand(
    `that name is shared, so use ${choices}, or else ${NAME_A_LARGER_CITY}`,
  );
}

/** Also reads `San Juan, Argentina`, and records which San Juan was taken. */
export function zoneOfPlaceOrNamesake(name: string): Zone | undefined {
  const namesake = findSharedName(name) ?? findNamesake(name);
  if (!namesake) return zoneOfPlace(name);
  return { ...zoneOfPlace(sharedNameOf(namesake)), namesake };
}

/** The first word of `north_america` or `eastern_europe`. */
const COMPASS_WORD = /^(?:north|south|east|west|central)(?:ern)?_/;

/**
 * Whether a name before a slash may be meant as the city's area. True for `asia`
 * and `new_zealand`, but not for `utc,asia` or `london`.
 */
function mayBeArea(name: string): boolean {
  if (countryNamed(name)) return true;
  const words = name.replace(COMPASS_WORD, "").match(/[\p{L}\d-]+/gu);
  const isSeveralWords = words !== null && words.length > 1;
  return !isSeveralWords && !isCity(name);
}

/** `Asia/Mumbai`, where the zone of Mumbai is Asia/Kolkata. */
export function zoneOfCityInArea(name: string): Zone | undefined {
  const slash = name.lastIndexOf("/");
  const [area, city] = [name.slice(0, slash + 1), name.slice(slash + 1)];
  if (!findCity(city) && !idOfCity(city)) return undefined;
  const zone = zoneOfPlaceOrNamesake(city);
  if (zone?.id?.toLowerCase().startsWith(area)) return zone;
  // In a list of places, what comes before the last city is not its area.
  const namesBeforeCity = name.split("/").slice(0, -1);
  if (!namesBeforeCity.every(mayBeArea)) return undefined;
  refuseIfUnclear(city);
  refuse(`that city is in ${zone?.id}, so leave the region out`);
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

/** `Nice` is one, but not `Eastern`, `France` or `Christmas`. */
export function isCity(name: string): boolean {
  if (findCity(name)) return true;
  return !isEverydayWord(name) && idOfCity(name) !== undefined;
}

export function wordsOfPlace(name: string): string[] {
  return name.split(/[ ,_]/).filter(Boolean);
}

/** `Ho Chi Minh City` has this many. */
export const MOST_WORDS_OF_CITY = 4;

/** Each city of that name, starting with the one that the name is taken for. */
export function citiesNamed(name: string): Zone[] {
  if (!isCity(name)) return [];
  return [zoneOfPlaceOrNamesake(name)!, ...otherCitiesNamed(name)];
}

/** The city that a name starts with: Frankfurt for `Frankfurt am Main`. */
export function cityAtStart(name: string): Zone | undefined {
  const words = wordsOfPlace(name).slice(0, MOST_WORDS_OF_CITY);
  const starts = words.map((_, last) => words.slice(0, last + 1).join("_"));
  const longest = starts.findLast(isCity);
  return longest ? zoneOfPlaceOrNamesake(longest) : undefined;
}
