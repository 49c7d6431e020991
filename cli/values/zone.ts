/** Reads a time zone. */
import { cityOf, LOCAL, namedZone, type Zone } from "../time/zones.ts";
import { CITIES, NAMESAKES } from "./cities.ts";
import { zoneOfCountry } from "./country.ts";
import { didYouMean, ifValid, mismatch, refuse } from "./refusal.ts";
import { isSureSlip } from "./slips.ts";
import { splitLabel } from "./text.ts";
import { findByLetters, lettersOf, tidy, withoutAccents } from "./typing.ts";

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

/**
 * The zone that is named for a city. Deno lists only old spellings, such as
 * Calcutta, but knows the new ones too, so each region is tried with the name.
 */
function idOfCity(name: string): string | undefined {
  const ids = Intl.supportedValuesOf("timeZone");
  const listed = findByLetters(name, ids, cityOf);
  if (listed) return listed;
  const regions = new Set(ids.map((id) => id.slice(0, id.lastIndexOf("/"))));
  return [...regions].map((region) => knownId(`${region}/${name}`)).find(
    Boolean,
  );
}

/** Short names that have one meaning, unlike EST in summer. */
const SHORT_NAMES: Record<string, string[]> = {
  "America/New_York": ["ET", "NYC"],
  "America/Chicago": ["CT"],
  "America/Denver": ["MT"],
  "America/Los_Angeles": ["PT"],
};

/** The places of our own tables. */
function listedPlaces(): { id: string; place: string }[] {
  return [CITIES, SHORT_NAMES].flatMap((table) => Object.entries(table))
    .flatMap(([id, places]) => places.map((place) => ({ id, place })));
}

function zoneOfPlace(name: string): Zone | undefined {
  const id = idOfCity(name);
  if (id) return namedZone(id);
  const listed = findByLetters(name, listedPlaces(), ({ place }) => place);
  if (listed) return { ...namedZone(listed.id), place: listed.place };
  return zoneOfCountry(name);
}

/** The `San Juan` of `San Juan, Argentina`. */
function sharedNameOf(namesake: string): string {
  return namesake.split(",")[0];
}

/** A place by a name that others may share, or by what a screen calls it. */
function zoneOfPlaceOrNamesake(name: string): Zone | undefined {
  const namesake = findByLetters(name, NAMESAKES, sharedNameOf) ??
    findByLetters(name, NAMESAKES, String);
  if (!namesake) return zoneOfPlace(name);
  return { ...zoneOfPlace(sharedNameOf(namesake)), namesake };
}

/** `EST`, `IST` or `AEDT`: several zones share one, and many misuse it. */
const ABBREVIATION = /^(?:[a-z]|a[ckew]|[cew]e|nz|sa)[sd]t$/;

/** The zone of a tidy name, offset, city or country, if it is known. */
export function findZone(name: string): Zone | undefined {
  if (name === "local") return LOCAL;
  if (name === "z") return namedZone("UTC");
  if (ABBREVIATION.test(name)) {
    refuse(
      `${name.toUpperCase()} is ambiguous, so name a city or an offset, such as Chicago or UTC-5`,
    );
  }
  const spelled = spellOffset(withoutAccents(name)).replace(/ +/g, "_");
  const id = knownId(spelled);
  return id ? namedZone(id) : zoneOfPlaceOrNamesake(spelled);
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

/**
 * Refuses a name with the place that it is surely a slip for, if there is one.
 */
export function refuseIfSlipForPlace(name: string): void {
  const ids = Intl.supportedValuesOf("timeZone");
  const places = [
    ...ids.map(cityOf),
    ...listedPlaces().map(({ place }) => place),
  ]
    .filter((place) => !isEverydayWord(place));
  const place = [...places, ...ids].find((place) =>
    isSureSlip(name, withoutAccents(place).toLowerCase())
  );
  if (place) refuse(didYouMean(place));
}

const ZONE_ADVICE =
  "use Asia/Tokyo, +05:30, local, or a large city in its zone, as in Ely=London";

export function readZone(text: string): Zone {
  const { label, value } = splitLabel(text);
  const zone = findZone(tidy(value));
  if (zone) return { ...zone, label };
  refuseIfSlipForPlace(tidy(value));
  mismatch(ZONE_ADVICE);
}
