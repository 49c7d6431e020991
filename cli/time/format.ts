/** Times, lengths and dates as text. */
import { format } from "jsr:@std/datetime@0.225.7/format";
import { DAY } from "./lengths.ts";

export function formatWall(wall: number, pattern: string): string {
  // `format` would take AM or PM from local time.
  if (pattern === "a") return wall % DAY < DAY / 2 ? "AM" : "PM";
  return format(new Date(wall), pattern, { timeZone: "UTC" });
}

/** A length of time, as `3d 04:00:00`. */
export function formatLength(length: number, pattern: string): string {
  const days = Math.floor(length / DAY);
  const rest = formatWall(length, pattern);
  return days > 0 ? `${days}d ${rest}` : rest;
}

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

/** In a language that it lacks, Deno would print `2026 M12 21, Mon`. */
function userLocale(): string {
  const { locale } = new Intl.DateTimeFormat().resolvedOptions();
  return Intl.DateTimeFormat.supportedLocalesOf(locale)[0] ?? "en";
}

/** A date pattern is made of fields, such as `yyyy`, and text between them. */
export type Pattern = { field?: string; text?: string }[];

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

export function formatDate(
  wall: number,
  pattern?: Pattern,
  locale?: string,
): string {
  if (!pattern) return formatterOf({ dateStyle: "full" }, locale).format(wall);
  const hasDay = pattern.some(({ field }) => field?.startsWith("d"));

  function formatField(field: string): string {
    const name = NAME_FIELDS[field];
    if (!name) return formatWall(wall, field);
    const inflected = name.month && hasDay
      ? monthBesideDay(wall, name, locale)
      : undefined;
    return inflected ?? formatterOf(name, locale).format(wall);
  }
  return pattern.map(({ field, text }) => field ? formatField(field) : text)
    .join("");
}
