/** Reads the country, state or province after a place, as in `Austin, TX`. */
import { zoneName } from "../../time/format.ts";
import { keepSameTime, type Zone } from "../../time/wall_time.ts";
import { isSameZone } from "../../time/zone_changes.ts";
import { lettersOf, searchByLetters } from "../normalize.ts";
import { refuse, refuseOrSuggestCommand } from "../refusal.ts";
import {
  type Country,
  countryNamed,
  zoneIdsOf,
  zoneOfCountry,
} from "./country.ts";
import {
  citiesNamed,
  fullNameIfUnclear,
  knownId,
  NAME_A_LARGER_CITY,
  wordsOfPlace,
  zoneOfCityInArea,
} from "./find_place.ts";
import { CITIES_ON_OTHER_TIME, STATES } from "./states.ts";

interface State {
  name: string;
  code: string;
  countryCode: string;
  /** The zone of most of its people. */
  zoneId: string;
}

function listStates(): State[] {
  const states: State[] = [];
  for (const [countryCode, statesByZone] of Object.entries(STATES)) {
    for (const [zoneId, namesByCode] of Object.entries(statesByZone)) {
      for (const [code, name] of Object.entries(namesByCode)) {
        states.push({ name, code, countryCode, zoneId });
      }
    }
  }
  return states;
}

const findStateByName = searchByLetters(listStates, ({ name }) => name);
const findStateByCode = searchByLetters(listStates, ({ code }) => code);

/** What a region's name may mean. `CA` and `Georgia` mean one of each. */
interface Region {
  name: string;
  state?: State;
  country?: Country;
}

export function regionNamed(name: string): Region | undefined {
  const state = findStateByName(name) ?? findStateByCode(name);
  const country = countryNamed(name);
  return state || country ? { name, state, country } : undefined;
}

/** Weekdays in two letters, which are not read as days. */
const SHORT_WEEKDAYS = {
  english: ["mo", "tu", "we", "th", "fr", "sa", "su"],
  german: ["mo", "di", "mi", "do", "fr", "sa", "so"],
};

export function mayBeWeekday({ name }: Region): boolean {
  return Object.values(SHORT_WEEKDAYS).flat().includes(lettersOf(name));
}

/** Whether a country's name is also a state, a weekday or a zone. */
function hasOtherMeaning(region: Region): boolean {
  const mayBeZone = ["et", "ct", "mt", "pt"].includes(lettersOf(region.name));
  return region.state !== undefined || mayBeWeekday(region) || mayBeZone;
}

/** `South Georgia & South Sandwich Islands` has this many. */
export const MOST_WORDS_OF_REGION = 6;

/** Splits off the longest region at the end: `New Mexico`, not `Mexico`. */
export function splitAtRegion(
  name: string,
): { place: string; region: Region } | undefined {
  const words = wordsOfPlace(name);
  const earliest = Math.max(1, words.length - MOST_WORDS_OF_REGION);
  for (let start = earliest; start < words.length; start++) {
    const region = regionNamed(words.slice(start).join(" "));
    if (region) return { place: words.slice(0, start).join("_"), region };
  }
  return undefined;
}

function isInCountry({ id }: Zone, countryCode: string): boolean {
  return zoneIdsOf(countryCode).some((own) => isSameZone(own, id!));
}

function isInState(zone: Zone, { code, countryCode, zoneId }: State): boolean {
  if (CITIES_ON_OTHER_TIME[zoneName(zone)] === code) return true;
  return isInCountry(zone, countryCode) && keepSameTime([zone.id!, zoneId]);
}

function isInRegion(zone: Zone, { state, country }: Region): boolean {
  if (state && isInState(zone, state)) return true;
  return country !== undefined && isInCountry(zone, country.code);
}

/**
 * Hanoi is in Bangkok's zone, but keeps Vietnam's one time. The zone is then
 * the country's, which may change its clocks on other days than the city's.
 */
function onTimeOfCountry(cities: Zone[], country: Country): Zone | undefined {
  const ids = zoneIdsOf(country.code);
  const city = cities.find(({ id }) => keepSameTime([id!, ...ids]));
  return city && { id: ids[0], place: zoneName(city) };
}

/** `America/Toronto`, `England` or `Austin, TX` may also precede a region. */
function zoneOfOtherPlace(name: string, mostRegions: number): Zone | undefined {
  if (!name.includes("/")) {
    return zoneOfCountry(name) ?? zoneInRegion(name, mostRegions);
  }
  const id = knownId(name);
  return id ? { id } : zoneOfCityInArea(name);
}

/** `Toronto, Ontario, Canada, CA` has this many, and each is slow to try. */
const MOST_REGIONS = 3;

/** The zone of a place and its region, if the region bears the place out. */
export function zoneInRegion(
  name: string,
  mostRegions = MOST_REGIONS,
): Zone | undefined {
  if (mostRegions === 0) return undefined;
  const split = splitAtRegion(name);
  if (!split) return undefined;
  const { place, region } = split;
  const cities = citiesNamed(place);
  if (cities.length === 0) {
    const zone = zoneOfOtherPlace(place, mostRegions - 1);
    return zone && isInRegion(zone, region) ? zone : undefined;
  }
  const city = cities.find((city) => isInRegion(city, region));
  if (city) return city;
  // Vienna keeps the Vatican's time, but `Vienna, VA` is in Virginia.
  if (!region.country || hasOtherMeaning(region)) return undefined;
  return onTimeOfCountry(cities, region.country);
}

/** For `Perth, WA`, whose other words may or may not mean another Perth. */
export function refuseUnsureCity(city: Zone): never {
  const fullName = fullNameIfUnclear(zoneName(city));
  const name = fullName ? `"${fullName}"` : `"${zoneName(city)}" alone`;
  refuse(`use ${name} if you mean ${city.id}, or else ${NAME_A_LARGER_CITY}`);
}

/** A state or province is no zone, since many of them have two times. */
export function refuseIfState(name: string): void {
  const state = findStateByName(name);
  if (!state) return;
  // An unquoted `-z Kansas City` gets the suggestion to quote it instead.
  refuseOrSuggestCommand(
    `most people there keep ${state.zoneId}, so use that zone, or name a large city`,
  );
}
