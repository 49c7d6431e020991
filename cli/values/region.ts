/** Reads the country, state or province after a place, as in `Austin, TX`. */
import { isSameZone } from "../time/zone_changes.ts";
import { keepSameTime, type Zone, zoneName } from "../time/zones.ts";
import {
  type Country,
  countryNamed,
  zoneIdsOf,
  zoneOfCountry,
} from "./country.ts";
import { searchByLetters } from "./normalize.ts";
import { citiesNamed, knownId, zoneOfCityInArea } from "./place.ts";
import { listOfChoices, refuse } from "./refusal.ts";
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
  state?: State;
  country?: Country;
}

export function regionNamed(name: string): Region | undefined {
  const state = findStateByName(name) ?? findStateByCode(name);
  const country = countryNamed(name);
  return state || country ? { state, country } : undefined;
}

/** `South Georgia & South Sandwich Islands` has this many. */
const MOST_WORDS_OF_REGION = 6;

/** Splits off the longest region at the end: `New Mexico`, not `Mexico`. */
export function splitAtRegion(
  name: string,
): { place: string; region: Region } | undefined {
  const words = name.split(/[ ,_]/).filter(Boolean);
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
function zoneOfOtherPlace(name: string): Zone | undefined {
  if (!name.includes("/")) return zoneOfCountry(name) ?? zoneInRegion(name);
  const id = knownId(name);
  return id ? { id } : zoneOfCityInArea(name);
}

/** The zone of a place and its region, if the region bears the place out. */
export function zoneInRegion(name: string): Zone | undefined {
  const split = splitAtRegion(name);
  if (!split) return undefined;
  const { place, region } = split;
  const cities = citiesNamed(place);
  if (cities.length === 0) {
    const zone = zoneOfOtherPlace(place);
    return zone && isInRegion(zone, region) ? zone : undefined;
  }
  const city = cities.find((city) => isInRegion(city, region));
  if (city) return city;
  // Vienna keeps the Vatican's time, but `Vienna, VA` is in Virginia.
  if (region.state || !region.country) return undefined;
  return onTimeOfCountry(cities, region.country);
}

export const NAME_A_LARGER_CITY = "name a larger city nearby";

/** For a place that its region does not bear out, such as `Paris, TX`. */
export function refuseUnknownCity({ state, country }: Region): never {
  const meanings = [state, country].filter((meaning) => meaning !== undefined);
  const names = new Set(meanings.map(({ name }) => name));
  const where = listOfChoices([...names]);
  refuse(`no such city is known in ${where}, so ${NAME_A_LARGER_CITY}`);
}
