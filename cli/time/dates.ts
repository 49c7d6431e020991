/** Dates as text, in a language and by a pattern. */
import { toAscii } from "./ascii.ts";
import { POSIX_LOCALE, userLocale } from "./date_language.ts";
import { formatOffset, formatWall } from "./format.ts";
import { abbreviationAt } from "./format_abbreviation.ts";
import { SECOND } from "./lengths.ts";
import type { Zone } from "./wall_time.ts";
import { inZone } from "./zone_changes.ts";

/** Making a formatter costs far more than a frame, so each is made once. */
const formatters = new Map<string, Intl.DateTimeFormat>();

function formatterOf(
  options: Intl.DateTimeFormatOptions,
  locale?: string,
): Intl.DateTimeFormat {
  const key = JSON.stringify([locale, options]);
  if (!formatters.has(key)) {
    const inUtc = { ...options, timeZone: "UTC" };
    formatters.set(key, new Intl.DateTimeFormat(locale ?? userLocale(), inUtc));
  }
  return formatters.get(key)!;
}

/** A field, such as `yyyy`, or the text between two. */
export interface Piece {
  field?: string;
  text?: string;
  /** A change to the formatted field, such as capitals for `%^a`. */
  restyle?: (text: string) => string;
}

export type Pattern = Piece[];

/** An instant, with what a field may need to show it. */
export interface Dated {
  time: number;
  wall: number;
  zone: Zone;
  locale?: string;
  /** Whether only ASCII can be shown, as with `--style ascii`. */
  asciiOnly?: boolean;
}

/** Where only ASCII can be shown, `lørdag` is `lordag` and `土曜日` English. */
function formatLegibly(dated: Dated, format: (dated: Dated) => string): string {
  const text = format(dated);
  if (!dated.asciiOnly) return text;
  const ascii = toAscii(text);
  const hasLostLetters = ascii.includes("?");
  return hasLostLetters ? format({ ...dated, locale: "en" }) : ascii;
}

function plainDateOf({ wall }: Dated): Temporal.PlainDate {
  return inZone(wall, "UTC").toPlainDate();
}

function padded(number: number | undefined, digits: number): string {
  return String(number).padStart(digits, "0");
}

function inLocale(
  options: Intl.DateTimeFormatOptions,
): (dated: Dated) => string {
  return ({ wall, locale }) => formatterOf(options, locale).format(wall);
}

const numericDate = inLocale({
  year: "numeric",
  month: "2-digit",
  day: "2-digit",
});

const dateAndTime = inLocale({
  weekday: "short",
  year: "numeric",
  month: "short",
  day: "2-digit",
  hour: "2-digit",
  minute: "2-digit",
  second: "2-digit",
});

/** Whether the locale is `C`, which `Intl`'s formatters take for American. */
function isPosix({ locale }: Dated): boolean {
  if (locale) return locale === POSIX_LOCALE;
  return navigator.language.endsWith("posix");
}

/** `Mon May  4 08:00:30 2026`. */
function posixDateAndTime({ wall }: Dated): string {
  // Such as `Mon, 04 May 2026 08:00:30 GMT`, in every language.
  const english = new Date(wall).toUTCString();
  const [weekday, day, month, year, time] = english.split(/,? /);
  return [weekday, month, day.replace(/^0/, " "), time, year].join(" ");
}

/** The fields that only `date` has codes for. */
export const CODE_FIELDS: Record<string, (dated: Dated) => string> = {
  "%Z": ({ time, zone }) => abbreviationAt(time, zone),
  "%z": ({ time, wall }) => formatOffset(wall - time),
  "%:z": ({ time, wall }) => formatOffset(wall - time, ":"),
  "%j": (dated) => padded(plainDateOf(dated).dayOfYear, 3),
  "%V": (dated) => padded(plainDateOf(dated).weekOfYear, 2),
  "%G": (dated) => padded(plainDateOf(dated).yearOfWeek, 4),
  "%u": (dated) => String(plainDateOf(dated).dayOfWeek),
  "%P": ({ wall }) => formatWall(wall, "a").toLowerCase(),
  "%s": ({ time }) => String(Math.floor(time / SECOND)),
  "%x": (dated) =>
    isPosix(dated) ? formatWall(dated.wall, "MM/dd/yy") : numericDate(dated),
  "%c": (dated) =>
    isPosix(dated) ? posixDateAndTime(dated) : dateAndTime(dated),
};

/** The fields that are words, which `format` does not know. */
const NAME_FIELDS: Record<string, Intl.DateTimeFormatOptions> = {
  EEE: { weekday: "short", calendar: "gregory" },
  EEEE: { weekday: "long", calendar: "gregory" },
  MMM: { month: "short", calendar: "gregory" },
  MMMM: { month: "long", calendar: "gregory" },
};

/** Beside a day some languages inflect a month, and some make it a number. */
function monthBesideDay(
  wall: number,
  name: Intl.DateTimeFormatOptions,
  locale?: string,
): string | undefined {
  const formatter = formatterOf({ ...name, day: "numeric" }, locale);
  const parts = formatter.formatToParts(wall);
  const month = parts.find(({ type }) => type === "month")?.value ?? "";
  const isWord = /\p{L}/u.test(month);
  return isWord ? month : undefined;
}

function formatField(field: string, dated: Dated, hasDay: boolean): string {
  const { wall, locale } = dated;
  if (field in CODE_FIELDS) return CODE_FIELDS[field](dated);
  const name = NAME_FIELDS[field];
  if (!name) return formatWall(wall, field);
  const inflected = name.month && hasDay
    ? monthBesideDay(wall, name, locale)
    : undefined;
  return inflected ?? formatterOf(name, locale).format(wall);
}

function formatByPattern(dated: Dated, pattern: Pattern): string {
  const hasDay = pattern.some(({ field }) => field?.startsWith("d"));
  return pattern.map(({ field, text = "", restyle = String }) => {
    if (!field) return restyle(text);
    return restyle(
      formatLegibly(dated, (dated) => formatField(field, dated, hasDay)),
    );
  }).join("");
}

/** From `Tuesday, December 22, 2026` to `Dec 22`. */
const DATE_FORMS = [
  inLocale({ dateStyle: "full" }),
  inLocale({
    weekday: "short",
    year: "numeric",
    month: "short",
    day: "numeric",
  }),
  inLocale({ weekday: "short", month: "short", day: "numeric" }),
  inLocale({ month: "short", day: "numeric" }),
];

const SHORT_FIELDS: Record<string, string> = { EEEE: "EEE", MMMM: "MMM" };

function withShortNames(pattern: Pattern): Pattern {
  return pattern.map((piece) => ({
    ...piece,
    field: piece.field && (SHORT_FIELDS[piece.field] ?? piece.field),
  }));
}

/** A date from its longest form to its shortest, which is empty. */
export function dateForms(dated: Dated, pattern?: Pattern): string[] {
  const forms = pattern
    ? [pattern, withShortNames(pattern)].map((form) =>
      formatByPattern(dated, form)
    )
    : DATE_FORMS.map((form) => formatLegibly(dated, form));
  return [...forms, ""];
}
