/** Finds the zone of a country, by the names and zones that `Intl` has. */
import { cityOf } from "../../time/format.ts";
import { keepSameTime, type Zone } from "../../time/wall_time.ts";
import { lettersOf, searchByLetters } from "../normalize.ts";
import { listOfChoices, refuse } from "../refusal.ts";

/** Names that `Intl` lacks, with the country's code. */
const OTHER_NAMES: Record<string, string> = {
  "America": "US",
  "Britain": "GB",
  "Burma": "MM",
  "Cabo Verde": "CV",
  "Czech Republic": "CZ",
  "East Timor": "TL",
  "England": "GB",
  "Great Britain": "GB",
  "Holland": "NL",
  "Ivory Coast": "CI",
  "Korea": "KR",
  "Northern Ireland": "GB",
  "Republic of Ireland": "IE",
  "Scotland": "GB",
  "Swaziland": "SZ",
  "Turkey": "TR",
  "UAE": "AE",
  "United States of America": "US",
  "USA": "US",
  "Wales": "GB",
};

/** The cities to suggest. `Intl` lists zones by the alphabet, not by size. */
const MAIN_CITIES: Record<string, string[]> = {
  AQ: ["McMurdo", "Rothera", "Vostok"],
  AU: ["Sydney", "Brisbane", "Adelaide", "Perth"],
  BR: ["Sao Paulo", "Manaus"],
  CA: ["Toronto", "Winnipeg", "Calgary", "Vancouver"],
  CL: ["Santiago", "Punta Arenas"],
  ES: ["Madrid", "Atlantic/Canary"],
  GL: ["Nuuk", "Thule"],
  ID: ["Jakarta", "Denpasar", "Jayapura"],
  MX: ["Mexico City", "Cancun", "Tijuana"],
  NZ: ["Auckland", "Pacific/Chatham"],
  RU: ["Moscow", "Novosibirsk", "Vladivostok"],
  UA: ["Kyiv", "Simferopol"],
  US: ["New York", "Chicago", "Denver", "Los Angeles"],
};

export interface Country {
  name: string;
  code: string;
}

function namesOfCountries(style: "long" | "short"): Intl.DisplayNames {
  return new Intl.DisplayNames("en", {
    type: "region",
    style,
    fallback: "none",
  });
}

/** `Intl` has no list of countries, so each pair of letters is tried. */
function listCountries(): Country[] {
  const letters = [..."ABCDEFGHIJKLMNOPQRSTUVWXYZ"];
  const codes = letters.flatMap((first) =>
    letters.map((second) => first + second)
  );
  const list = Object.entries(OTHER_NAMES)
    .map(([name, code]) => ({ name, code }));
  for (const style of ["long", "short"] as const) {
    const names = namesOfCountries(style);
    for (const code of codes) {
      // Without the aside in `Myanmar (Burma)`.
      const name = names.of(code)?.replace(/ \(.*\)/, "");
      if (name) list.push({ name, code });
    }
  }
  return list;
}

const findCountry = searchByLetters(listCountries, ({ name }) => name);

/** Deno has this method, but its types do not. */
export type LocaleWithZones = Intl.Locale & {
  getTimeZones(): string[] | undefined;
};

export function zoneIdsOf(code: string): string[] {
  // Its second zone is unofficial: by China, people mean Beijing time.
  if (code === "CN") return ["Asia/Shanghai"];
  const locale = new Intl.Locale(`und-${code}`) as LocaleWithZones;
  return locale.getTimeZones() ?? [];
}

/** `Intl` still takes a withdrawn code, and replaces it: `SU` becomes `RU`. */
function isCodeInUse(code: string): boolean {
  return /^[A-Z]{2}$/.test(code) &&
    new Intl.Locale(`und-${code}`).region === code;
}

/** The country of a name, such as `France` or `UK`, or of a code: `FR`. */
export function countryNamed(name: string): Country | undefined {
  const code = lettersOf(name).toUpperCase();
  const country = isCodeInUse(code)
    ? { name: namesOfCountries("long").of(code) ?? code, code }
    : findCountry(name);
  return country && zoneIdsOf(country.code).length > 0 ? country : undefined;
}

/** The zone of a country that has one time. One with several is refused. */
export function zoneOfCountry(name: string): Zone | undefined {
  const country = findCountry(name);
  if (!country) return undefined;
  const ids = zoneIdsOf(country.code);
  if (ids.length === 0) return undefined;
  if (keepSameTime(ids)) return { id: ids[0], place: country.name };
  const cities = MAIN_CITIES[country.code] ?? ids.slice(0, 3).map(cityOf);
  refuse(`it has several zones, so use ${listOfChoices(cities)}`);
}
