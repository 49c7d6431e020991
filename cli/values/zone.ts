/** Reads a time zone. */
import { cityOf, LOCAL, namedZone, type Zone } from "../time/zones.ts";
import { ifValid, refuse } from "./refusal.ts";
import { refuseIfSlip } from "./slips.ts";
import { splitLabel } from "./text.ts";
import { tidy } from "./typing.ts";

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

/** What is left of `St. John's` and `St_Johns` alike. */
function lettersOf(name: string): string {
  return name.toLowerCase().replace(/[ _.'’-]/g, "");
}

/**
 * The zone of a city. Deno lists only old spellings, such as Calcutta, but knows
 * the new ones too, so each region is tried with the name.
 */
function idOfCity(name: string): string | undefined {
  const ids = Intl.supportedValuesOf("timeZone");
  const listed = ids.find((id) => lettersOf(cityOf(id)) === lettersOf(name));
  if (listed) return listed;
  const regions = new Set(ids.map((id) => id.slice(0, id.lastIndexOf("/"))));
  return [...regions].map((region) => knownId(`${region}/${name}`)).find(
    Boolean,
  );
}

export function cityNames(): string[] {
  return Intl.supportedValuesOf("timeZone").map(cityOf);
}

/** The zone of a tidy name, offset or city, if Deno knows it. */
export function findZone(name: string): Zone | undefined {
  if (name === "local") return LOCAL;
  if (name === "z") return namedZone("UTC");
  const likeEstOrPt = /^(\w{1,3}[sd]|[ecmp])t$/;
  if (likeEstOrPt.test(name)) {
    refuse(
      `${name.toUpperCase()} is ambiguous, so name a city or an offset, such as Chicago or UTC-5`,
    );
  }
  const unaccented = name.normalize("NFD").replace(/\p{M}/gu, "");
  const spelled = spellOffset(unaccented).replace(/ +/g, "_");
  const id = knownId(spelled) ?? idOfCity(spelled);
  return id ? namedZone(id) : undefined;
}

export function readZone(text: string): Zone {
  const { label, value } = splitLabel(text);
  const zone = findZone(tidy(value));
  if (zone) return { ...zone, label };
  refuseIfSlip(tidy(value), [
    ...cityNames(),
    ...Intl.supportedValuesOf("timeZone"),
  ]);
  refuse(
    "use Asia/Tokyo, +05:30, local, or a city in its zone, as in Mumbai=Kolkata",
  );
}
