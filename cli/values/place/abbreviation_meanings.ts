/** What zone abbreviations such as PST mean, and what to type instead. */
import { cityOf } from "../../time/format.ts";
import { HOUR } from "../../time/lengths.ts";
import { LOCAL, offsetAt, SEASONS, type Zone } from "../../time/wall_time.ts";
import { listOfChoices, refuse } from "../refusal.ts";
import { SHORT_NAMES } from "./cities.ts";

/** A zone, and the hours ahead of UTC that each abbreviation means there. */
type Row = [zone: string, hours: Record<string, number>];

/** The abbreviations that people announce times in. Any moment may have one. */
const COMMON: Row[] = [
  ["Pacific/Honolulu", { HST: -10 }],
  ["America/Anchorage", { AKST: -9, AKDT: -8 }],
  ["America/Los_Angeles", { PST: -8, PDT: -7 }],
  ["America/Denver", { MST: -7, MDT: -6 }],
  ["America/Chicago", { CST: -6, CDT: -5 }],
  ["America/New_York", { EST: -5, EDT: -4 }],
  ["Europe/London", { BST: 1 }],
  ["Europe/Berlin", { CEST: 2 }],
  ["Africa/Johannesburg", { SAST: 2 }],
  ["Europe/Athens", { EEST: 3 }],
  ["Europe/Moscow", { MSK: 3 }],
  ["Asia/Karachi", { PKT: 5 }],
  ["Asia/Kolkata", { IST: 5.5 }],
  ["Asia/Jakarta", { WIB: 7 }],
  ["Asia/Shanghai", { CST: 8 }],
  ["Asia/Hong_Kong", { HKT: 8 }],
  ["Asia/Singapore", { SGT: 8 }],
  ["Australia/Perth", { AWST: 8 }],
  ["Asia/Seoul", { KST: 9 }],
  ["Asia/Tokyo", { JST: 9 }],
  ["Australia/Adelaide", { ACST: 9.5, ACDT: 10.5 }],
  ["Australia/Sydney", { AEST: 10, AEDT: 11 }],
  ["Pacific/Auckland", { NZST: 12, NZDT: 13 }],
];

/** Others that `date` or `%Z` prints. Only a timestamp may have one. */
const RARE: Row[] = [
  ["Pacific/Pago_Pago", { SST: -11 }],
  ["America/Adak", { HAST: -10, HADT: -9, HDT: -9 }],
  ["Pacific/Easter", { EAST: -6, EASST: -5 }],
  ["Pacific/Galapagos", { GALT: -6 }],
  ["America/Guayaquil", { ECT: -5 }],
  ["America/Havana", { CST: -5, CDT: -4 }],
  ["America/Caracas", { VET: -4 }],
  ["America/Guyana", { GYT: -4 }],
  ["America/Halifax", { AST: -4, ADT: -3 }],
  ["America/St_Johns", { NST: -3.5, NDT: -2.5 }],
  ["America/Miquelon", { PMST: -3, PMDT: -2 }],
  ["America/Montevideo", { UYT: -3 }],
  ["Europe/Lisbon", { WET: 0, WEST: 1 }],
  ["Africa/Lagos", { WAT: 1 }],
  ["Europe/Berlin", { CET: 1, MET: 1, MEST: 2 }],
  ["Africa/Maputo", { CAT: 2 }],
  ["Europe/Athens", { EET: 2 }],
  ["Asia/Jerusalem", { IST: 2, IDT: 3 }],
  ["Europe/Dublin", { IST: 1 }],
  ["Africa/Nairobi", { EAT: 3 }],
  ["Asia/Tehran", { IRST: 3.5 }],
  ["Asia/Dubai", { GST: 4 }],
  ["Asia/Kabul", { AFT: 4.5 }],
  ["Indian/Maldives", { MVT: 5 }],
  ["Asia/Kathmandu", { NPT: 5.75 }],
  ["Asia/Dhaka", { BST: 6 }],
  ["Asia/Thimphu", { BTT: 6 }],
  ["Indian/Cocos", { CCT: 6.5 }],
  ["Asia/Bangkok", { ICT: 7, CXT: 7 }],
  ["Asia/Kuching", { MYT: 8, BNT: 8 }],
  ["Asia/Makassar", { WITA: 8 }],
  ["Asia/Manila", { PST: 8 }],
  ["Australia/Eucla", { ACWST: 8.75 }],
  ["Asia/Dili", { TLT: 9 }],
  ["Asia/Jayapura", { WIT: 9 }],
  ["Pacific/Guam", { CHST: 10 }],
  ["Australia/Lord_Howe", { LHST: 10.5, LHDT: 11 }],
  ["Pacific/Chatham", { CHAST: 12.75, CHADT: 13.75 }],
];

/** Large places share these, so they have no usual meaning. */
export const SHARED_ABBREVIATIONS = ["CST", "IST"];

export interface Meaning {
  zoneId: string;
  offset: number;
  isCommon: boolean;
}

/** What an abbreviation in capitals may mean, with the usual meaning first. */
export function meaningsOf(name: string): Meaning[] {
  const meanings: Meaning[] = [];
  for (const table of [COMMON, RARE]) {
    for (const [zoneId, hoursByName] of table) {
      if (!(name in hoursByName)) continue;
      const offset = hoursByName[name] * HOUR;
      meanings.push({ zoneId, offset, isCommon: table === COMMON });
    }
  }
  return meanings;
}

export function commonMeaningOf(name: string): Meaning | undefined {
  return meaningsOf(name).find(({ isCommon }) => isCommon);
}

/** Zones with no summer time, unlike the place that the advice names first. */
const KEPT_ALL_YEAR_IN: Record<string, string[]> = {
  MST: ["America/Phoenix"],
  // Mexico City had summer time until 2022.
  CST: ["America/Mexico_City", "America/Regina"],
  ACST: ["Australia/Darwin"],
  AEST: ["Australia/Brisbane"],
};

/**
 * A place that keeps an abbreviation all year, and kept it at `time`. Denver
 * for MST is an hour wrong in Arizona, and so is New York for EST in Winnipeg.
 */
function allYearPlace(
  name: string,
  meaning?: Meaning,
  time?: number,
): string | undefined {
  const times = time === undefined ? SEASONS : [...SEASONS, time];
  const keepsOffset = (zone: Zone): boolean =>
    times.every((time) => offsetAt(time, zone) === meaning?.offset);
  if (keepsOffset(LOCAL)) return '"local"';
  // `3pm CST` and `-z CST` come with no `time`, and seldom mean Mexico City.
  if (name === "CST" && time === undefined) return undefined;
  const id = KEPT_ALL_YEAR_IN[name]?.find((id) => keepsOffset({ id }));
  return id && cityOf(id);
}

/**
 * What to type instead of an abbreviation: `PT`, or `Chicago or Shanghai`. The
 * note, if there is one, ends the advice.
 */
export function placesFor(
  name: string,
  meanings: Meaning[],
  time?: number,
): { places: string; allYearNote: string } {
  const ids = meanings.map(({ zoneId }) => zoneId);
  const cities = listOfChoices(ids.map(cityOf));
  const place = allYearPlace(name, meanings[0], time);
  if (place) {
    // Not MT for Denver: people in Phoenix take that for their own time.
    return { places: cities, allYearNote: `; ${place} keeps ${name} all year` };
  }
  const shortName = ids.length === 1 ? SHORT_NAMES[ids[0]]?.[0] : undefined;
  return { places: shortName ?? cities, allYearNote: "" };
}

/** `est`, `ist` or `aedt`: the name of a standard time or of a summer time. */
const SEASONAL = /^(?:[a-z]|a[ckew]|[cew]e|nz|sa)[sd]t$/;

/** Such a name is not a zone. Deno would read EST as having no summer time. */
export function refuseIfSeasonal(lowerCaseName: string): void {
  if (!SEASONAL.test(lowerCaseName)) return;
  const name = lowerCaseName.toUpperCase();
  const meanings = meaningsOf(name);
  const isShared = SHARED_ABBREVIATIONS.includes(name);
  const likely = isShared ? meanings : meanings.slice(0, 1);
  const { places, allYearNote } = placesFor(name, likely);
  const advice = `use a place, such as ${places || "London"}${allYearNote}`;
  refuse(`an abbreviation can be ambiguous, so ${advice}`);
}
