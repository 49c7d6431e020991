/**
 * The segclock command: it reads the command line, takes the terminal, and
 * turns ticks, signals and keys into frames. What it exports is for its tests;
 * the library is `mod.ts`.
 *
 * Each section uses only those above it:
 *
 * 1. Time: an instant and a zone ↔ what its clocks show.
 * 2. Values: a word → a duration, moment, zone, colour or pattern.
 * 3. Options: arguments → typed settings, and the help.
 * 4. Modes: settings → a clock, countdown or stopwatch, and its keys.
 * 5. Frames: a mode's faces and a window → a `Frame`.
 * 6. Terminal: the guard, writes, and keys as values.
 * 7. Events: ticks, signals and keys → frames → an ending and its status.
 *
 * @module
 */
import type { ParseArgsConfig } from "node:util";
import { format } from "jsr:@std/datetime@0.225.7/format";
import * as colors from "jsr:@std/fmt@1.0.10/colors";
import { type Face, Frame, type Style } from "./mod.ts";

const VERSION = "0.1.0";

const IS_WINDOWS = Deno.build.os === "windows";

/** Before 2.9, Deno would prompt for permission to signal this very process. */
function canSignalSelf(): boolean {
  if (IS_WINDOWS) return false;
  const needsPermission = /^2\.[0-8]\./.test(Deno.version.deno);
  if (!needsPermission) return true;
  return Deno.permissions.querySync({ name: "run" }).state === "granted";
}

const CAN_SIGNAL_SELF = canSignalSelf();

// ── Time: an instant and a zone ↔ what its clocks show ──
// May touch the system's clocks and zone.
//
// Times and lengths are milliseconds. A "wall" time is what a zone's clocks
// show, counted as if that were a time in UTC.

const SECOND = 1000;
const MINUTE = 60 * SECOND;
const HOUR = 60 * MINUTE;
const DAY = 24 * HOUR;
const NANOSECONDS_PER_MILLISECOND = 1e6;

function floorTo(time: number, unit: number): number {
  return Math.floor(time / unit) * unit;
}

/** One look at both of the clocks that a mode may follow. */
interface Now {
  /** Since 1970, by the system clock, which can be set. */
  system: number;
  /** Since the first look. It never goes back, and includes sleep. */
  steady: number;
}

/** The system clock, finer than the milliseconds of `Date.now`. */
function systemTime(): number {
  const { epochNanoseconds } = Temporal.Now.instant();
  return Number(epochNanoseconds) / NANOSECONDS_PER_MILLISECOND;
}

/** A smaller leap of the system clock is taken for a correction. */
const SHORTEST_SLEEP = SECOND / 4;

let lastLook: (Now & { awake: number }) | undefined;

/**
 * The monotonic clock stands still in sleep, which shows as the system clock
 * leaping ahead of it.
 */
function readClocks(): Now {
  const awake = performance.now();
  const system = systemTime();
  const last = lastLook ?? { awake, system, steady: 0 };
  const timeAwake = awake - last.awake;
  const leap = system - last.system - timeAwake;
  const timeAsleep = leap > SHORTEST_SLEEP ? leap : 0;
  lastLook = { awake, system, steady: last.steady + timeAwake + timeAsleep };
  return lastLook;
}

function inZone(time: number, id: string): Temporal.ZonedDateTime {
  const instant = Temporal.Instant.fromEpochMilliseconds(Math.floor(time));
  return instant.toZonedDateTimeISO(id);
}

function offsetByDeno(time: number, id: string): number {
  return inZone(time, id).offsetNanoseconds / NANOSECONDS_PER_MILLISECOND;
}

// The local zone

/**
 * Deno has zone data of its own, which ages, and it misreads several forms of
 * `TZ`. SQLite asks the C library, as `date` does, and needs no permission.
 */
async function openSystemZone(): Promise<(time: number) => number> {
  try {
    const { DatabaseSync } = await import("node:sqlite");
    const query = new DatabaseSync(":memory:").prepare(
      "SELECT unixepoch(:time, 'unixepoch', 'localtime') - :time AS seconds",
    );
    return (time) => {
      const row = query.get({ time: Math.floor(before2038(time) / SECOND) });
      return Number(row?.seconds) * SECOND;
    };
  } catch {
    return (time) => -new Date(time).getTimezoneOffset() * MINUTE;
  }
}

/**
 * After 2037 SQLite would go by the rules of about 2000. The latest year in
 * which the date falls on the same weekday has the rules that will hold.
 */
function before2038(time: number): number {
  const date = new Date(time);
  if (date.getUTCFullYear() < 2038) return time;
  for (let year = 2037;; year--) {
    const earlier = new Date(time);
    earlier.setUTCFullYear(year);
    if (earlier.getUTCDay() === date.getUTCDay()) return earlier.getTime();
  }
}

const localOffsetAt = await openSystemZone();

// Named zones

/** A zone is `hours` ahead of UTC for a while, or from then on. */
interface ZoneChange {
  zone: string;
  hours: number;
  from: string;
  until?: string;
}

/** What tzdata 2026f has and Deno 2.9.6 lacks. `dev/zones` finds such rows. */
const ZONE_CHANGES: ZoneChange[] = [
  { zone: "Africa/Casablanca", hours: 0, from: "2026-09-20T01:00Z" },
  { zone: "Africa/El_Aaiun", hours: 0, from: "2026-09-20T01:00Z" },
  { zone: "America/Edmonton", hours: -6, from: "2026-11-01T08:00Z" },
  {
    zone: "America/Havana",
    hours: -4,
    from: "2026-11-01T05:00Z",
    until: "2027-11-07T05:00Z",
  },
  { zone: "America/Inuvik", hours: -6, from: "2026-11-01T08:00Z" },
  { zone: "America/Vancouver", hours: -7, from: "2026-11-01T09:00Z" },
  { zone: "America/Winnipeg", hours: -5, from: "2026-11-01T07:00Z" },
  // Moldova changes its clocks an hour later than Deno thinks.
  {
    zone: "Europe/Chisinau",
    hours: 2,
    from: "2027-03-28T00:00Z",
    until: "2027-03-28T01:00Z",
  },
  {
    zone: "Europe/Chisinau",
    hours: 3,
    from: "2027-10-31T00:00Z",
    until: "2027-10-31T01:00Z",
  },
  {
    zone: "Europe/Chisinau",
    hours: 2,
    from: "2028-03-26T00:00Z",
    until: "2028-03-26T01:00Z",
  },
  {
    zone: "Europe/Chisinau",
    hours: 3,
    from: "2028-10-29T00:00Z",
    until: "2028-10-29T01:00Z",
  },
];

/** The changes to a zone, under any of its names, that this Deno lacks. */
function changesLacking(id: string): ZoneChange[] {
  return ZONE_CHANGES.filter(({ zone, hours, from }) => {
    const isSameZone = inZone(0, id).equals(inZone(0, zone));
    return isSameZone && offsetByDeno(Date.parse(from), id) !== hours * HOUR;
  });
}

function isInForce({ from, until }: ZoneChange, time: number): boolean {
  return time >= Date.parse(from) && (!until || time < Date.parse(until));
}

// Any zone

/** A time zone: the local one, if it has no `id`. */
interface Zone {
  id?: string;
  label?: string;
  changes?: ZoneChange[];
}

const LOCAL: Zone = {};

function namedZone(id: string): Zone {
  return { id, changes: changesLacking(id) };
}

/** How far a zone's clocks are ahead of UTC. */
function offsetAt(time: number, { id, changes }: Zone): number {
  if (!id) return localOffsetAt(time);
  const change = changes?.findLast((change) => isInForce(change, time));
  return change ? change.hours * HOUR : offsetByDeno(time, id);
}

function wallAt(time: number, zone: Zone): number {
  return time + offsetAt(time, zone);
}

/** The reverse. A time may come twice, and one that is skipped comes late. */
function momentsOf(wall: number, zone: Zone): number[] {
  const byOldOffset = wall - offsetAt(wall - DAY, zone);
  const byNewOffset = wall - offsetAt(wall + DAY, zone);
  const exact = [byOldOffset, byNewOffset]
    .filter((time) => wallAt(time, zone) === wall);
  return exact.length > 0 ? exact : [byOldOffset];
}

/** The midnight that begins a zone's day, as a wall time. */
function dayAt(time: number, zone: Zone): number {
  return floorTo(wallAt(time, zone), DAY);
}

/** How many midnights a wall time is past the one that begins `day`. */
function daysAfter(day: number, wall: number): number {
  return Math.floor((wall - day) / DAY);
}

/** Its label, or else `New York`, `UTC+05:30`, `Etc/GMT+5` or `Local`. */
function zoneName({ id, label }: Zone): string {
  if (label) return label;
  if (!id) return "Local";
  if (/^[+-]/.test(id)) return `UTC${id}`;
  // Alone, the GMT+5 of Etc/GMT+5 would read as east, and it is west.
  if (id.startsWith("Etc/")) return id;
  return cityOf(id);
}

function cityOf(id: string): string {
  return id.slice(id.lastIndexOf("/") + 1).replaceAll("_", " ");
}

// Times as text

function formatWall(wall: number, pattern: string): string {
  // `format` would take AM or PM from local time.
  if (pattern === "a") return wall % DAY < DAY / 2 ? "AM" : "PM";
  return format(new Date(wall), pattern, { timeZone: "UTC" });
}

/** A length of time, as `3d 04:00:00`. */
function formatLength(length: number, pattern: string): string {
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
type Pattern = { field?: string; text?: string }[];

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

function formatDate(wall: number, pattern?: Pattern, locale?: string): string {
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

// ── Values: a word → a duration, moment, zone, colour or pattern ──
// Touches nothing. A reader returns its value, or refuses with advice.

// Refusals

/** A mistake on the command line. */
export class UsageError extends Error {}

/** Text that has none of a reader's forms, and may be meant for another. */
class Mismatch extends UsageError {
  /** `Cannot read duration "5pm"`, once that is known. */
  subject = "";
}

type Reader<T> = (text: string) => T;

function refuse(advice: string): never {
  throw new UsageError(advice);
}

function mismatch(advice: string): never {
  throw new Mismatch(advice);
}

/** So that a whole message stays under 160 characters. */
const LONGEST_QUOTE = 40;

/** A user's text for an error message: its start, with the unseen spelled out. */
function quote(text: string): string {
  const unseen = /[\p{C}\p{Zl}\p{Zp}]/u;
  let shown = "";
  for (const character of text) {
    const code = character.codePointAt(0)!.toString(16);
    const spelled = unseen.test(character) ? `\\u{${code}}` : character;
    if (shown.length + spelled.length > LONGEST_QUOTE) return `"${shown}..."`;
    shown += spelled;
  }
  return `"${shown}"`;
}

function didYouMean(guesses: string[]): string {
  const all = guesses.map(quote).join(" or ");
  const fits = all.length <= LONGEST_QUOTE;
  return `did you mean ${fits ? all : quote(guesses[0])}?`;
}

const LONGEST_TEXT = 200;
/** Room for the longest label and a value, and little enough to read at once. */
const LONGEST_ARGUMENT = 1000;
const TOO_LONG = `use at most ${LONGEST_TEXT} characters`;

/** Runs a reader, and adds to its refusal what was being read. */
function readAs<T>(what: string, text: string, reader: Reader<T>): T {
  try {
    return text.length > LONGEST_ARGUMENT ? refuse(TOO_LONG) : reader(text);
  } catch (error) {
    const subject = `Cannot read ${what} ${quote(text)}`;
    if (error instanceof Mismatch) error.subject = subject;
    if (error instanceof UsageError) {
      error.message = `${subject}: ${error.message}`;
    }
    throw error;
  }
}

/** For the platform's parsers, which refuse with a RangeError. */
function ifValid<T>(parser: () => T): T | undefined {
  try {
    return parser();
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

// Slips of the hand, and other keyboards

/** How many letters must be added, dropped, changed or swapped with the next. */
function slipsBetween(a: string, b: string): number {
  // slips[i][j] is that count for the first i letters of a and j letters of b.
  const slips: number[][] = [];
  for (let i = 0; i <= a.length; i++) {
    slips.push([i]);
    for (let j = 1; j <= b.length; j++) {
      if (i === 0) {
        slips[i][j] = j;
        continue;
      }
      const added = slips[i][j - 1] + 1;
      const dropped = slips[i - 1][j] + 1;
      const changed = slips[i - 1][j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1);
      const isSwap = i > 1 && j > 1 && a[i - 1] === b[j - 2] &&
        a[i - 2] === b[j - 1];
      const swapped = isSwap ? slips[i - 2][j - 2] + 1 : Infinity;
      slips[i][j] = Math.min(added, dropped, changed, swapped);
    }
  }
  return slips[a.length][b.length];
}

/** The name that a word is a slip for. Only a long word may have two slips. */
function nearestName(
  word: string,
  names: readonly string[],
): string | undefined {
  if (word.length < 3) return undefined;
  const isWithin = (name: string, slips: number): boolean =>
    Math.abs(word.length - name.length) <= slips &&
    slipsBetween(word, name.toLowerCase()) <= slips;
  const closest = names.find((name) => isWithin(name, 1));
  if (closest || word.length < 7) return closest;
  return names.find((name) => isWithin(name, 2));
}

/** Refuses a word with the name that it is a slip for, if there is one. */
function refuseIfSlip(word: string, names: readonly string[]): void {
  const name = nearestName(word, names);
  if (name) refuse(didYouMean([name]));
}

/** Every script has its digits in a run from zero to nine. */
function asciiDigit(digit: string): string {
  const isDigit = (code: number): boolean =>
    /\p{Nd}/u.test(String.fromCodePoint(code));
  const code = digit.codePointAt(0)!;
  let firstOfRun = code;
  while (isDigit(firstOfRun - 1)) firstOfRun--;
  return String((code - firstOfRun) % 10);
}

/** Signs that other keyboards have for ours. */
const LOOKALIKES: Record<string, string> = {
  "∶": ":",
  "꞉": ":",
  "﹕": ":",
  "−": "-",
  "٫": ".",
};
const FULL_WIDTH = /[！-～]/;

/** Not all of Unicode's normal form, which would make 52 of 5². */
function asciiTwin(character: string): string {
  if (/\s/.test(character)) return " ";
  if (/\p{Nd}/u.test(character)) return asciiDigit(character);
  if (FULL_WIDTH.test(character)) return character.normalize("NFKC");
  return LOOKALIKES[character] ?? character;
}

/** A value without the differences that mean nothing: `１７：３０ ` is `17:30`. */
function tidy(text: string): string {
  return text.replace(/[^ -~]/gu, asciiTwin).trim().toLowerCase();
}

/** `1.5` or `1,5`. */
function decimalOf(text: string): number {
  return Number(text.replace(",", "."));
}

// Text, choices and counts

function readText(text: string): string {
  if ([...text].length > LONGEST_TEXT) refuse(TOO_LONG);
  const controls = /[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_C}]/gu;
  return text.replace(controls, " ");
}

/** `Home=local` has a label and a value, and `local` only a value. */
function splitLabel(text: string): { label: string; value: string } {
  const sign = text.lastIndexOf("=");
  if (sign === -1) return { label: "", value: text };
  const label = readText(text.slice(0, sign).trim());
  return { label, value: text.slice(sign + 1) };
}

function readChoice<T extends string>(text: string, choices: T[]): T {
  const choice = choices.find((choice) => choice === tidy(text));
  if (choice) return choice;
  refuseIfSlip(tidy(text), choices);
  mismatch(`use ${choices.slice(0, -1).join(", ")} or ${choices.at(-1)}`);
}

function readStyle(text: string): Style {
  return readChoice(text, ["led", "line", "ascii", "text"]);
}

function readCount(text: string, advice = "use a whole number from 1"): number {
  const upToNineDigits = /^0*[1-9]\d{0,8}$/;
  const word = tidy(text);
  return upToNineDigits.test(word) ? Number(word) : refuse(advice);
}

function readCorner(text: string): { row: number; column: number } {
  const advice = "use ROW,COL from 1, such as 2,10";
  const counts = tidy(text).split(",");
  if (counts.length !== 2) refuse(advice);
  const [row, column] = counts.map((count) => readCount(count, advice));
  return { row, column };
}

// Colours

type Paint = (text: string) => string;

/** A colour as that of text, and as that of what is behind it. */
interface Color {
  ink: Paint;
  paper: Paint;
}

const unpainted: Paint = (text) => text;

const COLORS = {
  "black": { ink: colors.black, paper: colors.bgBlack },
  "red": { ink: colors.red, paper: colors.bgRed },
  "green": { ink: colors.green, paper: colors.bgGreen },
  "yellow": { ink: colors.yellow, paper: colors.bgYellow },
  "blue": { ink: colors.blue, paper: colors.bgBlue },
  "magenta": { ink: colors.magenta, paper: colors.bgMagenta },
  "cyan": { ink: colors.cyan, paper: colors.bgCyan },
  "white": { ink: colors.white, paper: colors.bgWhite },
  "bright-black": { ink: colors.brightBlack, paper: colors.bgBrightBlack },
  "bright-red": { ink: colors.brightRed, paper: colors.bgBrightRed },
  "bright-green": { ink: colors.brightGreen, paper: colors.bgBrightGreen },
  "bright-yellow": { ink: colors.brightYellow, paper: colors.bgBrightYellow },
  "bright-blue": { ink: colors.brightBlue, paper: colors.bgBrightBlue },
  "bright-magenta": {
    ink: colors.brightMagenta,
    paper: colors.bgBrightMagenta,
  },
  "bright-cyan": { ink: colors.brightCyan, paper: colors.bgBrightCyan },
  "bright-white": { ink: colors.brightWhite, paper: colors.bgBrightWhite },
  "gray": { ink: colors.brightBlack, paper: colors.bgBrightBlack },
  "grey": { ink: colors.brightBlack, paper: colors.bgBrightBlack },
  "default": { ink: unpainted, paper: unpainted },
} satisfies Record<string, Color>;

type ColorName = keyof typeof COLORS;

/** The first eight, in the terminal's order, which the keys 0 to 7 follow. */
const HUES = Object.keys(COLORS).slice(0, 8) as ColorName[];

/** `red`, `bright-red`, `bright_red` or `brightred`. */
function namedColor(word: string): Color | undefined {
  const name = word.replace(/^bright[-_ ]*/, "bright-");
  return Object.hasOwn(COLORS, name) ? COLORS[name as ColorName] : undefined;
}

/** `208`, with no leading zero. */
function indexedColor(word: string): Color | undefined {
  const index = Number(word);
  if (!/^(0|[1-9]\d*)$/.test(word) || index > 255) return undefined;
  return {
    ink: (text) => colors.rgb8(text, index),
    paper: (text) => colors.bgRgb8(text, index),
  };
}

function rgbColor(channels: number[]): Color | undefined {
  if (channels.some((channel) => channel > 255)) return undefined;
  const [r, g, b] = channels;
  return {
    ink: (text) => colors.rgb24(text, { r, g, b }),
    paper: (text) => colors.bgRgb24(text, { r, g, b }),
  };
}

/** `#ff8800`, `0xff8800` or `f80`. */
function hexColor(word: string): Color | undefined {
  // Three bare digits can only be an index: 256 and 007 are not taken for hex.
  if (/^\d{3}$/.test(word)) return undefined;
  const digits = word.replace(/^(#|0x)/, "");
  const six = digits.length === 3 ? digits.replace(/./g, "$&$&") : digits;
  if (!/^[\da-f]{6}$/.test(six)) return undefined;
  return rgbColor(six.match(/../g)!.map((pair) => parseInt(pair, 16)));
}

/** `255,136,0` or `rgb(255, 136, 0)`. */
function decimalColor(word: string): Color | undefined {
  const list = /^rgb\((?<list>.*)\)$/.exec(word)?.groups?.list ?? word;
  const channels = list.split(",");
  const areNumbers = channels.every((channel) => /^ *\d+ *$/.test(channel));
  if (channels.length !== 3 || !areNumbers) return undefined;
  return rgbColor(channels.map(Number));
}

function readColor(text: string): Color {
  const word = tidy(text);
  const color = namedColor(word) ?? indexedColor(word) ?? hexColor(word) ??
    decimalColor(word);
  if (color) return color;
  refuseIfSlip(word, Object.keys(COLORS));
  refuse("use a name such as red or bright-red, 0-255, #ff8800 or 255,136,0");
}

// Durations

const LONGEST = 9999 * DAY;

/** Largest first, which is the order that they are typed in. */
const UNITS = [
  { length: DAY, names: ["d", "day", "days"] },
  { length: HOUR, names: ["h", "hr", "hrs", "hour", "hours"] },
  { length: MINUTE, names: ["m", "min", "mins", "minute", "minutes"] },
  { length: SECOND, names: ["s", "sec", "secs", "second", "seconds"] },
];

/** `90` or `1.5`: seconds. */
function lengthOfNumber(word: string): number | undefined {
  return /^\d*[.,]?\d+$/.test(word) ? decimalOf(word) * SECOND : undefined;
}

/** `10:00` or `1:30:00`. Only the first number may be over 59. */
function lengthOfClock(word: string): number | undefined {
  if (!/^\d+(:[0-5]\d){1,2}$/.test(word)) return undefined;
  const [seconds, minutes, hours = 0] = word.split(":").map(Number).reverse();
  return hours * HOUR + minutes * MINUTE + seconds * SECOND;
}

/** `1.5h` or `30 min`, and the spaces, comma or `and` that follow it. */
const TERM = /^(?<amount>\d*[.,]?\d+) *(?<name>[a-z]+)[ ,]*(?:and +)?/;

/** What follows the last unit: the `30` of `1h30`, or `4:00:00` after `2d`. */
function lengthOfTail(tail: string, lastUnit: number): number | undefined {
  if (tail === "") return 0;
  if (lastUnit === DAY && /^\d+:\d\d$/.test(tail)) {
    refuse(
      "it could end in minutes or seconds, so use a form such as 2d 4:00:00",
    );
  }
  if (lastUnit === DAY && tail.includes(":")) return lengthOfClock(tail);
  const nextUnit = UNITS.find(({ length }) => length < lastUnit);
  if (!nextUnit || !/^\d\d?$/.test(tail)) return undefined;
  const length = Number(tail) * nextUnit.length;
  return length < lastUnit ? length : undefined;
}

/** `25m`, `1h30` or `1 hour and 30 minutes`. */
function lengthOfTerms(word: string): number | undefined {
  let rest = word;
  let length = 0;
  let lastUnit: number | undefined;
  for (const unit of UNITS) {
    const term = TERM.exec(rest)?.groups;
    if (!term || !unit.names.includes(term.name)) continue;
    length += decimalOf(term.amount) * unit.length;
    rest = rest.replace(TERM, "");
    lastUnit = unit.length;
  }
  const tail = lastUnit ? lengthOfTail(rest, lastUnit) : undefined;
  return tail === undefined ? undefined : length + tail;
}

function readDuration(text: string): number {
  const word = tidy(text);
  const likeThousands = /[1-9]\d*,\d{3}(?!\d)/;
  if (likeThousands.test(word)) {
    refuse("that comma could mark thousands or decimals, so use 1500 or 1.5");
  }
  const length = lengthOfNumber(word) ?? lengthOfClock(word) ??
    lengthOfTerms(word) ??
    mismatch("use a form such as 90, 25m, 1h30m or 10:00");
  return length <= LONGEST ? Math.round(length) : refuse("use at most 9999d");
}

// Steps

/** A part of a timer. */
interface Step {
  label: string;
  length: number;
}

const MOST_STEPS = 24;
const MOST_ROUNDS = 9999;

/** `Work=25m`. */
function readStep(text: string): Step {
  const { label, value } = splitLabel(text);
  const hidesAnotherStep = /= *\d/.test(label);
  if (hidesAnotherStep) refuse("give each step as a word of its own");
  const length = readDuration(value);
  return length > 0 ? { label, length } : refuse("use a length above 0");
}

/** A word with `=` starts a step: `Work=1h`, `30m`, `Rest=5m` are two. */
function groupSteps(words: string[]): string[] {
  const steps: string[] = [];
  for (const word of words) {
    if (word.includes("=") || steps.length === 0) steps.push(word);
    else steps[steps.length - 1] += ` ${word}`;
  }
  return steps;
}

function lengthOfSteps(steps: Step[]): number {
  return steps.reduce((sum, step) => sum + step.length, 0);
}

function readRounds(text: string): number {
  const advice = `use a whole number from 1 to ${MOST_ROUNDS}`;
  const rounds = readCount(text, advice);
  return rounds <= MOST_ROUNDS ? rounds : refuse(advice);
}

// Zones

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

function cityNames(): string[] {
  return Intl.supportedValuesOf("timeZone").map(cityOf);
}

/** The zone of a tidy name, offset or city, if Deno knows it. */
function findZone(name: string): Zone | undefined {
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

function readZone(text: string): Zone {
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

// Moments: a day, a time and a zone, in any order, each from a table of forms

type Groups = Record<string, string | undefined>;

/** One way to write a part of a moment, and what it means. */
interface Form<T> {
  pattern: string;
  read(groups: Groups): T;
}

/** Takes the first form that stands in a text as whole words out of it. */
function take<T>(text: string, forms: Form<T>[]): { value?: T; rest: string } {
  // A time may run straight into its offset, as in 17:30+02 and 17:30z.
  const wordEnd = "(?=$|[ ,+-]|z$)";
  for (const { pattern, read } of forms) {
    const words = RegExp(`(?<=^|[ ,])(?:${pattern})${wordEnd}`);
    const match = words.exec(text);
    if (match) {
      return {
        value: read(match.groups ?? {}),
        rest: text.replace(words, " "),
      };
    }
  }
  return { rest: text };
}

const MONTHS =
  "january february march april may june july august september october november december"
    .split(" ");
/** In the order of `getUTCDay`. */
const WEEKDAYS = "sunday monday tuesday wednesday thursday friday saturday"
  .split(" ");

/** A pattern for names, whole or cut to three letters or more. */
function anyStartOf(names: string[]): string {
  const starts: string[] = [];
  for (const name of names) {
    for (let end = 3; end <= name.length; end++) {
      starts.push(name.slice(0, end));
    }
  }
  return starts.join("|");
}

/** From today, the days that words may mean, as wall times and in order. */
type Days = (today: number) => number[];

function daysFrom(first: number, count: number): number[] {
  return Array.from({ length: count }, (_, index) => first + index * DAY);
}

/** With no year, it is the next such date, which for 29 February may be far. */
function dateOf({ year, month = "", day }: Groups): Days {
  const byName = MONTHS.findIndex((name) => name.startsWith(month)) + 1;
  const monthNumber = /^\d/.test(month) ? Number(month) : byName;
  const inYear = (year: number): Temporal.PlainDate | undefined =>
    ifValid(() => new Temporal.PlainDate(year, monthNumber, Number(day)));
  return (today) => {
    const thisYear = new Date(today).getUTCFullYear();
    const upToALeapYear = [0, 1, 2, 3, 4].map((ahead) => thisYear + ahead);
    const years = year ? [Number(year)] : upToALeapYear;
    const dates = years.map(inYear).filter((date) => date !== undefined);
    if (dates.length === 0) {
      refuse("use a day that is in the calendar, as yyyy-MM-dd");
    }
    return dates.map((date) => Date.parse(date.toString()));
  };
}

/** `25/5/2030` and `5/25/2030` have one meaning, and `5/6/2030` has two. */
function dateInEitherOrder({ first, second, year }: Groups): Days {
  const smaller = Math.min(Number(first), Number(second));
  const larger = Math.max(Number(first), Number(second));
  if (larger <= 12 && smaller !== larger) {
    refuse("the day or the month could be first, so use yyyy-MM-dd");
  }
  return dateOf({ year, month: String(smaller), day: String(larger) });
}

const YEAR = /(?<year>\d{4})/.source;
const MONTH_NUMBER = /(?<month>\d\d?)/.source;
const MONTH_NAME = `(?<month>${anyStartOf(MONTHS)})[.]?`;
const DAY_NUMBER = /(?<day>\d\d?)(?:st|nd|rd|th)?/.source;

const DAY_FORMS: Form<Days>[] = [
  // 2030-05-25, 2030/5/25
  { pattern: `${YEAR}[-/.]${MONTH_NUMBER}[-/.]${DAY_NUMBER}`, read: dateOf },
  // 25.05.2030
  { pattern: `${DAY_NUMBER}[.]${MONTH_NUMBER}[.]${YEAR}`, read: dateOf },
  // 25/5/2030, 5-25-2030
  {
    pattern: /(?<first>\d\d?)[-/](?<second>\d\d?)[-/]/.source + YEAR,
    read: dateInEitherOrder,
  },
  // 25 May, 25th of May 2030
  {
    pattern: `${DAY_NUMBER}[.]? (?:of )?${MONTH_NAME}(?:,? ${YEAR})?`,
    read: dateOf,
  },
  // May 25, 2030
  { pattern: `${MONTH_NAME} ${DAY_NUMBER}(?:,? ${YEAR})?`, read: dateOf },
  { pattern: "today", read: () => (today) => [today] },
  { pattern: "tomorrow", read: () => (today) => [today + DAY] },
];

const WEEKDAY_FORMS: Form<number>[] = [
  {
    pattern: `next (?:${anyStartOf(WEEKDAYS)})`,
    read: () =>
      refuse(
        `"next" could mean this week or the next, so leave it out or use a date`,
      ),
  },
  {
    pattern: `(?<name>${anyStartOf(WEEKDAYS)})[.]?`,
    read: ({ name }) => WEEKDAYS.findIndex((day) => day.startsWith(name!)),
  },
];

const MOMENT_ADVICE =
  "use a form such as 17:30, fri 5pm, 15:00 Berlin or 2030-01-01 09:00";

/** The time since midnight, which for 24:00 is a whole day. */
function timeOf({ hour, minute = "0", second = "0", half }: Groups): number {
  let hours = Number(hour);
  if (half && (hours < 1 || hours > 12)) refuse(MOMENT_ADVICE);
  if (half) hours = half === "p" ? hours % 12 + 12 : hours % 12;
  const time = hours * HOUR + Number(minute) * MINUTE +
    Math.round(decimalOf(second) * SECOND);
  return time <= DAY ? time : refuse(MOMENT_ADVICE);
}

const HOURS = /(?<hour>\d\d?)/.source;
const MINUTES = /(?<minute>[0-5]\d)/.source;
const SECONDS = /(?<second>[0-5]\d(?:[.,]\d+)?)/.source;
const AM_OR_PM = / *(?<half>[ap])\.?m?\.?/.source;

const TIME_FORMS: Form<number>[] = [
  // 17:30, 17:30:15, 5:30 p.m.
  {
    pattern: `${HOURS}:${MINUTES}(?::${SECONDS})?(?:${AM_OR_PM})?`,
    read: timeOf,
  },
  // 17.30, 17h30, 5.30pm
  { pattern: `${HOURS}[.h]${MINUTES}(?:${AM_OR_PM})?`, read: timeOf },
  // 5pm
  { pattern: HOURS + AM_OR_PM, read: timeOf },
  // 17h, but not 48h, which can only be a duration
  { pattern: /(?<hour>[01]?\d|2[0-4])h/.source, read: timeOf },
  { pattern: "(?:12 )?(?:noon|midday)", read: () => 12 * HOUR },
  { pattern: "(?:12 )?midnight", read: () => DAY },
];

/** Anything like a time: `9`, `9:00`, `10 a.m.` or `noon`. */
const RANGE_END = /(?:\d\d?(?:[:.h]\d\d)?(?: ?[ap]\.?m?\.?)?|noon)/.source;
const RANGE_SIGN = /(?:-| - | ?[–—~] ?| to )/.source;
/** `9:00-10:00`, `9 – 10am` or `9 to 5`, as whole words. */
const RANGE = RegExp(
  `(?<=^|[ ,])${RANGE_END}${RANGE_SIGN}${RANGE_END}(?=$|[ ,])`,
);
/** The one shape that a range shares with a time and its offset. */
const DATE_TIME_OFFSET =
  /^\d{4}-\d\d-\d\d (?<time>[^-]+)-(?<offset>\d\d(?::\d\d)?)$/;

/** `9:00-10:00` is an hour long, but `17:00-05:00` is a time in New York. */
function readsAsRange(word: string): boolean {
  if (!RANGE.test(word)) return false;
  const groups = DATE_TIME_OFFSET.exec(word)?.groups;
  if (!groups) return true;
  const start = take(groups.time, TIME_FORMS).value ?? 0;
  const [hours, minutes = 0] = groups.offset.split(":").map(Number);
  // Few live under three hours west of UTC, and many ranges end by three.
  return hours * HOUR + minutes * MINUTE > start || hours < 3;
}

/** Refuses by name what has the form of a moment, but two meanings. */
function refuseAmbiguous(word: string): void {
  if (readsAsRange(word)) {
    refuse(
      "it reads as a range, so use one time, or ISO 8601 with its T for an offset",
    );
  }
  if (/^\d\d?$/.test(word)) {
    refuse("add am, pm or the minutes, as in 5pm or 17:30");
  }
  const hours = /^(?<hours>[1-9]|1[0-2])h$/.exec(word)?.groups?.hours;
  if (hours) refuse(didYouMean([`timer ${hours}h`, `until ${hours}:00`]));
}

/** Words that people put between the parts, which mean nothing. */
const FILLERS = ["", "at", "on", "in", "this", "time"];

/** What is left once the day and time are taken can only be a zone. */
function zoneIn(rest: string): Zone | undefined {
  const name = rest.split(/[ ,]/).filter((word) => !FILLERS.includes(word))
    .join(" ");
  if (name === "") return undefined;
  const zone = findZone(name);
  if (zone) return zone;
  if (/\d/.test(name)) mismatch(MOMENT_ADVICE);
  refuseIfSlip(name, ["tomorrow", ...WEEKDAYS, ...cityNames()]);
  refuse(
    "name a city in its zone, as in Mumbai=Kolkata, or use --label for a caption",
  );
}

/** The parts of a moment. It has a day, a weekday or a time. */
interface Phrase {
  days?: Days;
  weekday?: number;
  time?: number;
  zone?: Zone;
}

function readPhrase(word: string): Phrase {
  refuseAmbiguous(word);
  // 2030-01-01t09:00 becomes two words.
  const withoutIsoT = word.replace(/(?<=\d)t(?=\d)/, " ");
  const days = take(withoutIsoT, DAY_FORMS);
  const weekday = take(days.rest, WEEKDAY_FORMS);
  const time = take(weekday.rest, TIME_FORMS);
  if ([days, weekday, time].every(({ value }) => value === undefined)) {
    refuseIfSlip(word, ["tomorrow", "midnight", ...WEEKDAYS]);
    mismatch(MOMENT_ADVICE);
  }
  const namesDay = days.value !== undefined || weekday.value !== undefined;
  if (namesDay && word.includes("midnight") && !word.includes("today")) {
    refuse("midnight could begin or end that day, so use 0:00 or 24:00");
  }
  return {
    days: days.value,
    weekday: weekday.value,
    time: time.value,
    zone: zoneIn(time.rest),
  };
}

/** The first time after `now` that a phrase means. A day alone is its start. */
function nextMoment(phrase: Phrase, zone: Zone, now: number): number {
  const { days, weekday, time = 0 } = phrase;
  const isOnWeekday = (day: number): boolean =>
    weekday === undefined || new Date(day).getUTCDay() === weekday;
  const today = dayAt(now, zone);
  // Eight days, since today's weekday may mean next week's.
  const candidates = days?.(today) ?? daysFrom(today, 8).filter(isOnWeekday);
  for (const day of candidates) {
    const moment = momentsOf(day + time, zone).find((moment) => moment > now);
    if (moment === undefined) continue;
    if (!isOnWeekday(day)) {
      refuse("that date is on another weekday, so leave one out");
    }
    return moment - now <= LONGEST
      ? moment
      : refuse("use one within 9999 days");
  }
  refuse("it is past, so use a later one");
}

/** The `Mumbai=` of `15:00 Mumbai=Kolkata`. */
const ZONE_LABEL = /(?<label>[^\s=]+)=/;
/** The `+02:00` or `Z` of ISO 8601, which fixes a time but names no place. */
const BARE_OFFSET = /[\dm.] *(?:z|[+-][\d:]+)$/;

/** A moment, and the zone that it names, if any, for telling when that is. */
function readMoment(
  text: string,
  defaultZone: Zone,
  now: number,
): { time: number; zone?: Zone } {
  const label = ZONE_LABEL.exec(text)?.groups?.label;
  const word = tidy(text.replace(ZONE_LABEL, "")).replace(/ +/g, " ");
  const phrase = readPhrase(word);
  const { zone } = phrase;
  if (label && !zone) mismatch(MOMENT_ADVICE);
  const time = nextMoment(phrase, zone ?? defaultZone, now);
  if (!zone || BARE_OFFSET.test(word)) return { time };
  return { time, zone: { ...zone, label: readText(label ?? "") } };
}

// Languages and date patterns

/** `pt-BR`, or `pt_BR.UTF-8` as in `LANG`. */
function readLocale(text: string): string {
  const tag = text.trim().replace(/[.@].*/, "").replaceAll("_", "-");
  const locale = ifValid(() => Intl.DateTimeFormat.supportedLocalesOf(tag)[0]);
  if (locale) return locale;
  const names = new Intl.DisplayNames("en", {
    type: "language",
    fallback: "none",
  });
  const language = ifValid(() => names.of(tag.split("-")[0]));
  if (language) {
    refuse(`Deno lacks ${language}, so use another language, such as en`);
  }
  refuse("use a language tag such as de or pt-BR");
}

/** What `format` and the names can fill. Anything else it would garble. */
const FIELDS =
  "yyyy yy MMMM MMM MM M dd d EEEE EEE HH H hh h mm m ss s SSS SS S a"
    .split(" ");

/** `'quoted text'`, a run of one letter, or any other character. */
const PIECE =
  /'(?<quoted>(?:[^']|'')*)'|(?<field>(?<letter>[A-Za-z])\k<letter>*)|[^]/g;

const PATTERN_ADVICE =
  "use a form such as yyyy-MM-dd, EEE d MMM or %F, and 'quote' words";

function piecesOf(text: string): Pattern {
  return [...text.matchAll(PIECE)].map((match) => {
    const { quoted, field }: Groups = match.groups!;
    // Two quotes in a row stand for one, inside quotes or not.
    if (quoted !== undefined) {
      return { text: quoted.replaceAll("''", "'") || "'" };
    }
    if (field && FIELDS.includes(field)) return { field };
    const [piece] = match;
    return field || piece === "'" ? refuse(PATTERN_ADVICE) : { text: piece };
  });
}

/** A field, by the letters of the fields beside it and the text before it. */
interface FieldInPlace {
  field: string;
  previous: string;
  next: string;
  textBefore: string;
}

function fieldsInPlace(pattern: Pattern): FieldInPlace[] {
  const fields: FieldInPlace[] = [];
  let textBefore = "";
  for (const { field, text = "" } of pattern) {
    textBefore += text;
    if (!field) continue;
    const last = fields.at(-1);
    if (last) last.next = field[0];
    fields.push({
      field,
      previous: last?.field[0] ?? "",
      next: "",
      textBefore,
    });
    textBefore = "";
  }
  return fields;
}

/** `yyyy-mm-dd`, `HH.MM`, `MM:ss` and `mm:SS` show what nobody meant. */
function hasWrongCase(
  { field, previous, next, textBefore }: FieldInPlace,
): boolean {
  const followsHour = previous === "H" || previous === "h";
  if (field.startsWith("m")) return !followsHour && next !== "s";
  if (field.startsWith("S")) return followsHour || previous === "m";
  if (field !== "M" && field !== "MM") return false;
  // In `HH MM/dd` the month starts a date, and in `HH.MM dd` it does not.
  const clingsToHour = ["", ":", ".", "h"].includes(textBefore);
  const startsDate = (next === "d" || next === "y") && !clingsToHour;
  return next === "s" || (followsHour && !startsDate);
}

/** The conversions of `date`, as patterns. */
const CONVERSIONS: Record<string, string> = {
  "%Y": "yyyy",
  "%y": "yy",
  "%B": "MMMM",
  "%b": "MMM",
  "%h": "MMM",
  "%m": "MM",
  "%-m": "M",
  "%d": "dd",
  "%-d": "d",
  "%e": "d",
  "%-e": "d",
  "%A": "EEEE",
  "%a": "EEE",
  "%H": "HH",
  "%-H": "H",
  "%k": "H",
  "%I": "hh",
  "%-I": "h",
  "%l": "h",
  "%M": "mm",
  "%-M": "m",
  "%S": "ss",
  "%-S": "s",
  "%p": "a",
  "%F": "yyyy-MM-dd",
  "%D": "MM/dd/yy",
  "%T": "HH:mm:ss",
  "%R": "HH:mm",
  "%r": "hh:mm:ss a",
  "%%": "%",
};

/** `%A %d-%m-%Y`, with or without the `+` that `date` wants before it. */
function piecesOfConversions(text: string): Pattern {
  const conversionOrCharacter = /%-?.|[^]/gu;
  const pieces = text.replace(/^\+/, "").match(conversionOrCharacter) ?? [];
  return pieces.flatMap((piece) => {
    if (piece === "%" || !piece.startsWith("%")) return { text: piece };
    const pattern = CONVERSIONS[piece] ??
      refuse(
        `there is no ${quote(piece)}, so use a form such as %A %d-%m-%Y %H:%M`,
      );
    return piecesOf(pattern);
  });
}

function readPattern(typed: string): Pattern {
  const text = readText(typed) || refuse(PATTERN_ADVICE);
  const unquoted = text.replace(/'[^']*'/g, " ");
  const hasConversion = /%(\w|-[A-Za-z])/.test(unquoted);
  if (hasConversion) return piecesOfConversions(text);
  const pattern = piecesOf(text);
  if (fieldsInPlace(pattern).some(hasWrongCase)) {
    refuse("letter case matters, so use yyyy-MM-dd or HH:mm:ss");
  }
  return pattern;
}

// ── Options: arguments → typed settings, and the help ──
// Touches nothing.

type CommandName = "clock" | "timer" | "until" | "stopwatch";

/** One row of the table of options. */
interface Option {
  name: string;
  short?: string;
  /** Another spelling, which the help leaves out. */
  alias?: string;
  /** The form of its value, if it takes one. */
  form?: string;
  help: string;
  /** The setting that `read` gives. Of rows that share one, the last wins. */
  sets: string;
  read: Reader<unknown>;
  /** Whether the setting is a list, which each use adds to. */
  repeats?: boolean;
  /** The commands that it applies to. Default: all. */
  commands?: readonly CommandName[];
  /** Whether it needs a display that stays on, which `--once` is not. */
  live?: boolean;
}

const ON = (): boolean => true;
const OFF = (): boolean => false;

const COUNTDOWNS = ["timer", "until"] as const;

const OPTIONS = [
  {
    name: "style",
    form: "STYLE",
    help: "led (the default), line, ascii or text",
    sets: "style",
    read: readStyle,
  },
  {
    name: "scale",
    form: "N",
    help: "a fixed size, 1 the smallest",
    sets: "scale",
    read: readCount,
  },
  {
    name: "at",
    form: "ROW,COL",
    help: "the top-left corner, from 1, instead of centred",
    sets: "at",
    read: readCorner,
    live: true,
  },
  {
    name: "center",
    short: "c",
    alias: "centre",
    help: "centred (the default)",
    sets: "at",
    read: () => undefined,
  },
  {
    name: "color",
    alias: "colour",
    short: "C",
    form: "COLOR",
    help: "red, bright-red, 0-255, #ff8800, 255,136,0 or default",
    sets: "color",
    read: readColor,
  },
  {
    name: "background",
    form: "COLOR",
    help: "the window's colour, in the same forms",
    sets: "background",
    read: readColor,
  },
  { name: "bold", short: "b", help: "bold", sets: "bold", read: ON },
  { name: "dim", help: "dim", sets: "dim", read: ON },
  {
    name: "ghost",
    help: "unlit segments glow faintly",
    sets: "ghost",
    read: ON,
  },
  {
    name: "blink",
    help: "the colons blink",
    sets: "blink",
    read: ON,
    live: true,
  },
  {
    name: "12h",
    short: "t",
    help: "12-hour time, with AM or PM",
    sets: "hour12",
    read: ON,
    commands: ["clock", "timer", "until"],
  },
  {
    name: "24h",
    help: "24-hour time (the default)",
    sets: "hour12",
    read: OFF,
  },
  { name: "no-seconds", help: "HH:MM", sets: "seconds", read: OFF },
  {
    name: "seconds",
    short: "s",
    help: "HH:MM:SS (the default)",
    sets: "seconds",
    read: ON,
  },
  {
    name: "date",
    short: "d",
    help: "the date, in your language",
    sets: "date",
    read: ON,
    commands: ["clock"],
  },
  {
    name: "date-format",
    short: "f",
    form: "P",
    help: 'the date by pattern: "EEE d MMM yyyy" or "%a %F"',
    sets: "datePattern",
    read: readPattern,
    commands: ["clock"],
  },
  {
    name: "locale",
    form: "L",
    help: "the language of the date, such as de or pt-BR",
    sets: "locale",
    read: readLocale,
    commands: ["clock"],
  },
  {
    name: "zone",
    short: "z",
    form: "[LABEL=]ZONE",
    help: "Tokyo, +05:30 or local; repeat for a world clock",
    sets: "zones",
    read: readZone,
    repeats: true,
    commands: ["clock", "until"],
  },
  {
    name: "utc",
    short: "u",
    help: "the same as --zone UTC",
    sets: "zones",
    read: () => readZone("UTC"),
    repeats: true,
    commands: ["clock", "until"],
  },
  {
    name: "label",
    short: "l",
    form: "TEXT",
    help: "a caption",
    sets: "label",
    read: readText,
  },
  {
    name: "repeat",
    form: "N",
    help: "run a timer's steps N times",
    sets: "rounds",
    read: readRounds,
    commands: ["timer"],
  },
  {
    name: "warn",
    form: "DURATION",
    help: "turn red for that last stretch of each step",
    sets: "warning",
    read: readDuration,
    commands: COUNTDOWNS,
  },
  {
    name: "overtime",
    help: "at zero, flash and count on",
    sets: "overtime",
    read: ON,
    commands: COUNTDOWNS,
    live: true,
  },
  {
    name: "notify",
    help: "a desktop notification at each step and at zero",
    sets: "notify",
    read: ON,
    commands: COUNTDOWNS,
    live: true,
  },
  {
    name: "no-bell",
    help: "no bell at each step and at zero",
    sets: "bell",
    read: OFF,
    commands: COUNTDOWNS,
    live: true,
  },
  {
    name: "title",
    help: "keep the time and label in the window's title",
    sets: "title",
    read: ON,
    live: true,
  },
  {
    name: "once",
    help: "print one frame and exit",
    sets: "once",
    read: ON,
    commands: ["clock", "until"],
  },
  {
    name: "screensaver",
    short: "S",
    help: "any key quits",
    sets: "screensaver",
    read: ON,
    live: true,
  },
  { name: "help", short: "h", help: "print this help", sets: "help", read: ON },
  {
    name: "version",
    short: "V",
    help: "print the version",
    sets: "version",
    read: ON,
  },
] as const satisfies readonly Option[];

/** The same rows, for code that treats them all alike. */
const ALL_OPTIONS: readonly Option[] = OPTIONS;

type SettingOf<Row extends Option> = Row extends { repeats: true }
  ? ReturnType<Row["read"]>[]
  : ReturnType<Row["read"]>;

/** What the user asked for: a field for each `sets` of the table. */
type Settings = {
  readonly [Row in typeof OPTIONS[number] as Row["sets"]]?: SettingOf<Row>;
};

// Commands

/** What a command and its words ask for. */
type Task =
  | { kind: "clock"; zones: Zone[] }
  | { kind: "timer"; steps: Step[]; rounds: number }
  | { kind: "until"; end: number; zone: Zone }
  | { kind: "stopwatch" };

interface Command {
  usage: string;
  help: string;
  read(words: string[], settings: Settings, now: number): Task;
}

function zonesOf({ zones = [LOCAL] }: Settings, most: number): Zone[] {
  if (zones.length <= most) return zones;
  refuse(`Cannot use "--zone" ${zones.length} times: use at most ${most}`);
}

function readTimer(words: string[], { rounds = 1 }: Settings): Task {
  const isPlain = rounds === 1 && !words.some((word) => word.includes("="));
  if (isPlain) {
    const length = readAs("duration", words.join(" "), readDuration);
    return { kind: "timer", steps: [{ label: "", length }], rounds };
  }
  const texts = words.length > 0 ? groupSteps(words) : [""];
  if (texts.length > MOST_STEPS) {
    refuse(`Cannot use ${texts.length} steps: use at most ${MOST_STEPS}`);
  }
  const steps = texts.map((text) => readAs("step", text, readStep));
  if (lengthOfSteps(steps) * rounds > LONGEST) {
    refuse(`Cannot run ${quote(texts.join(" "))}: use at most 9999d in all`);
  }
  return { kind: "timer", steps, rounds };
}

/** Its end is told in the zone of `--zone`, or else in the one that it names. */
function readUntil(words: string[], settings: Settings, now: number): Task {
  const [given] = zonesOf(settings, 1);
  const { time, zone: named } = readAs(
    "time",
    words.join(" "),
    (text) => readMoment(text, given, now),
  );
  const zone = settings.zones ? given : named ?? LOCAL;
  return { kind: "until", end: time, zone };
}

function readNoWords(command: CommandName, words: string[]): void {
  const text = words.join(" ");
  if (text) readAs(`${command} value`, text, () => mismatch("use none"));
}

const COMMANDS: Record<CommandName, Command> = {
  clock: {
    usage: "[clock] [options]",
    help: "the time",
    read(words, settings) {
      readNoWords("clock", words);
      return { kind: "clock", zones: zonesOf(settings, 24) };
    },
  },
  timer: {
    usage: "timer <duration> [options]",
    help: "count down: 90, 1h30m, Work=25m",
    read: readTimer,
  },
  until: {
    usage: "until <time> [options]",
    help: "count down to 17:30, fri 5pm UTC",
    read: readUntil,
  },
  stopwatch: {
    usage: "stopwatch [options]",
    help: "count up",
    read(words) {
      readNoWords("stopwatch", words);
      return { kind: "stopwatch" };
    },
  },
};

const COMMAND_NAMES = Object.keys(COMMANDS) as CommandName[];

/** What the words of a command line ask for. With none, that is the clock. */
function readWords(
  [first = "clock", ...rest]: string[],
  settings: Settings,
  now: number,
): Task {
  const name = readAs(
    "command",
    first,
    (text) => readChoice(text, COMMAND_NAMES),
  );
  return COMMANDS[name].read(rest, settings, now);
}

// The help

/** A line of the help: what to type, and what it does. */
interface HelpRow {
  name: string;
  help: string;
}

function helpTable(rows: HelpRow[]): string[] {
  const width = Math.max(...rows.map(({ name }) => name.length));
  return rows.map(({ name, help }) => `${name.padEnd(width)}  ${help}`);
}

/** `--color COLOR`. */
function usageOf({ name, form }: Option): string {
  return form ? `--${name} ${form}` : `--${name}`;
}

function helpText(keys: HelpRow[]): string {
  const commands = Object.values(COMMANDS).map(({ usage, help }) => {
    return { name: `segclock ${usage}`, help };
  });
  const options = ALL_OPTIONS.map((option) => {
    const short = option.short ? `-${option.short},` : "   ";
    return { name: `${short} ${usageOf(option)}`, help: option.help };
  });
  return `A seven-segment clock for the terminal.

Usage: ${helpTable(commands).join("\n       ")}

Options:
  ${helpTable(options).join("\n  ")}

Keys:
  ${helpTable(keys).join("\n  ")}

Examples:
  segclock --date --ghost --color red
  segclock -z Home=local -z Tokyo -z New_York
  segclock timer 25m --label Focus && notify-send Break
  segclock timer Work=25m Break=5m --repeat 4
  segclock until 17:30 --warn 5m --overtime
`;
}

// Arguments → settings

/** Loading this is a fifth of the start-up, so the plain clock goes without. */
const isPlainClock = import.meta.main && Deno.args.length === 0;
const util = isPlainClock ? undefined : await import("node:util");

/** An option as it was typed, and as `parseArgs` took it apart. */
interface Use {
  typed: string;
  name: string;
  value?: string;
}

function namesOf({ name, alias }: Option): string[] {
  return alias ? [name, alias] : [name];
}

/** The value that the user meant, where `parseArgs` sees another. */
function valueOf(
  token: { rawName: string; value?: string; inlineValue?: boolean },
): string | undefined {
  const { rawName, value, inlineValue } = token;
  // In -l=Focus, the label is Focus.
  if (inlineValue) {
    return rawName.startsWith("--") ? value : value?.replace(/^=/, "");
  }
  // In --label --bold, it is missing.
  return /^--?[a-z]/i.test(value ?? "") ? undefined : value;
}

function splitArguments(args: string[]): { uses: Use[]; words: string[] } {
  if (!util) return { uses: [], words: [] };
  const overlong = args.find(({ length }) => length > LONGEST_ARGUMENT);
  if (overlong) refuse(`Cannot read argument ${quote(overlong)}: ${TOO_LONG}`);
  const options: NonNullable<ParseArgsConfig["options"]> = {};
  for (const { name, alias, short, form } of ALL_OPTIONS) {
    const type = form ? "string" : "boolean";
    options[name] = short ? { type, short } : { type };
    if (alias) options[alias] = { type };
  }
  // Not strict, for messages of our own and so that -z -05:00 has a value.
  const config = { args, options, strict: false, tokens: true } as const;
  const { positionals, tokens } = util.parseArgs(config);

  const uses = tokens.filter((token) => token.kind === "option")
    .map((token) => {
      return {
        typed: args[token.index],
        name: token.name,
        value: valueOf(token),
      };
    });
  return { uses, words: positionals };
}

function optionNamed(name: string): Option | undefined {
  return ALL_OPTIONS.find((option) => namesOf(option).includes(name));
}

/** A name that has the word in it, or that ends it, unless as its opposite. */
function overlappingName(word: string, names: string[]): string | undefined {
  if (word.length < 2 || word.startsWith("no-")) return undefined;
  return names.find((name) => name.includes(word)) ??
    names.find((name) => name.length > 3 && word.endsWith(name));
}

/** What `--gost`, `--back`, `--timezone`, `--timer` or `-v` may be meant for. */
function nearestOption(typed: string): string | undefined {
  const [word] = typed.replace(/^-+/, "").toLowerCase().split("=");
  if (COMMAND_NAMES.some((name) => name === word)) return word;
  const byLetter = ALL_OPTIONS.find(({ short }) =>
    short?.toLowerCase() === word
  );
  const names = ALL_OPTIONS.flatMap(namesOf);
  const name = byLetter?.name ?? nearestName(word, names) ??
    overlappingName(word, names);
  return name && `--${name}`;
}

/** The row that a use means, if it has a value just when the row takes one. */
function optionOf({ typed, name, value }: Use): Option {
  const option = optionNamed(name);
  // -label would otherwise be read as -l abel.
  const [afterOneDash] = typed.slice(1).split("=");
  if (!option || optionNamed(afterOneDash)) {
    const guess = nearestOption(typed);
    refuse(guess ? didYouMean([guess]) : "see --help for the options");
  }
  if (option.form && value === undefined) {
    refuse(`use ${usageOf(option)} (${option.help})`);
  }
  if (!option.form && value !== undefined) refuse(`use --${name} alone`);
  return option;
}

/** The settings, and the rows that had the last word on them. */
function readOptions(uses: Use[]): { settings: Settings; given: Option[] } {
  const settings: Record<string, unknown> = {};
  const given = new Map<string, Option>();
  for (const use of uses) {
    const option = readAs("option", use.typed, () => optionOf(use));
    const value = readAs(`--${option.name}`, use.value ?? "", option.read);
    const earlier = settings[option.sets] as unknown[] | undefined;
    settings[option.sets] = option.repeats ? [...earlier ?? [], value] : value;
    given.set(option.sets, option);
  }
  return { settings, given: [...given.values()] };
}

function checkApplies(
  option: Option,
  command: CommandName,
  settings: Settings,
): void {
  const clash = (other: string): never =>
    refuse(`Cannot use "--${option.name}" with ${other}: leave one out`);
  if (option.commands && !option.commands.includes(command)) clash(command);
  if (option.live && settings.once) clash("--once");
}

// What else would read these words?

function isRead(reader: () => unknown): boolean {
  try {
    reader();
    return true;
  } catch (error) {
    if (error instanceof UsageError) return false;
    throw error;
  }
}

/** A word as it would be typed in a shell. */
function forShell(text: string): string {
  return /[ #]/.test(text) ? `'${text}'` : text;
}

/** `5m` is read by `timer`, `5pm` by `until`, and `17:30` by both. */
function asCountdowns(values: string[], now: number): string[] {
  return COUNTDOWNS.map((name) => [name, ...values])
    .filter((words) => isRead(() => readWords(words, {}, now)))
    .map((words) => words.join(" "));
}

/** `ghost` is an option, and `Tokyo` or `red` the value of one. */
function asOptions(text: string): string[] {
  if (optionNamed(text)) return [`--${text}`];
  return ["zone", "style", "color"]
    .filter((name) => isRead(() => readAs(name, text, optionNamed(name)!.read)))
    .map((name) => `--${name} ${forShell(text)}`);
}

/** `10m pasta` and `pasta 10m` are read without the words at one end. */
function asLabel(command: string, values: string[], now: number): string[] {
  for (let count = 1; count <= values.length; count++) {
    const splits = [
      { kept: values.slice(0, -count), label: values.slice(-count) },
      { kept: values.slice(count), label: values.slice(0, count) },
    ];
    for (const { kept, label } of splits) {
      // `5 weeks`, `1h 90` and `A=5 B=x` are bad values, not labels.
      const endsInNumber = /^[\d.,]+$/.test(kept.at(-1) ?? "");
      const isLikeValue = /^\d|=/.test(label.join(" "));
      if (endsInNumber || isLikeValue) continue;
      const words = [command, ...kept];
      if (!isRead(() => readWords(words, {}, now))) continue;
      return [`${words.join(" ")} --label ${forShell(label.join(" "))}`];
    }
  }
  return [];
}

/** More words than this are no slip, and would be slow to rearrange. */
const MOST_WORDS_TO_GUESS = 20;

/** What words that no command reads were most likely meant to be. */
function guessesFor(words: string[], now: number): string[] {
  if (words.length > MOST_WORDS_TO_GUESS) return [];
  const command = COMMAND_NAMES.find((name) => name === tidy(words[0]));
  const values = command ? words.slice(1) : words;
  const isClock = !command || command === "clock";
  // As in `countdown 5m` and `timer until 5pm`.
  const startsWithWord = /^\p{L}+$/u.test(values[0] ?? "");
  const likeliestFirst = [
    asCountdowns(values, now),
    isClock ? asOptions(values.join(" ")) : [],
    command ? asLabel(command, values, now) : [],
    startsWithWord ? asCountdowns(values.slice(1), now) : [],
  ];
  return likeliestFirst.find((guesses) => guesses.length > 0) ?? [];
}

// The whole command line

function readTask(words: string[], settings: Settings, now: number): Task {
  try {
    return readWords(words, settings, now);
  } catch (error) {
    if (!(error instanceof Mismatch)) throw error;
    const guesses = guessesFor(words, now);
    if (guesses.length === 0) throw error;
    refuse(`${error.subject}: ${didYouMean(guesses)}`);
  }
}

function readCommandLine(
  args: string[],
  now: number,
): { settings: Settings; task: Task } {
  const { uses, words } = splitArguments(args);
  const isHelpCommand = tidy(words[0] ?? "") === "help";
  if (isHelpCommand) uses.push({ typed: "help", name: "help" });
  const { settings, given } = readOptions(uses);
  if (settings.help || settings.version) {
    return { settings, task: { kind: "clock", zones: [LOCAL] } };
  }
  const task = readTask(words, settings, now);
  for (const option of given) checkApplies(option, task.kind, settings);
  return { settings, task };
}

// ── Modes: settings → a clock, countdown or stopwatch, and its keys ──
// Touches nothing: modes are given the time.

type Ending =
  | "done"
  | "quit"
  | "readerGone"
  | "SIGINT"
  | "SIGHUP"
  | "SIGQUIT"
  | "SIGTERM";

/** What a shell reports of a program that an ending cuts short. */
const STATUSES: Record<Ending, number> = {
  done: 0,
  quit: 1,
  SIGHUP: 129,
  SIGINT: 130,
  SIGQUIT: 131,
  readerGone: 141,
  SIGTERM: 143,
};

/** A clock or stopwatch has no end, so it is no failure to be stopped. */
function statusWithoutEnd(ending: Ending): number {
  const wasAskedToStop = ["quit", "SIGINT", "readerGone"].includes(ending);
  return wasAskedToStop ? 0 : STATUSES[ending];
}

/** The readings at which the display last changed, and next changes. */
interface Flips {
  last: number;
  next: number;
}

function evenFlips(reading: number, period: number, origin = 0): Flips {
  const last = origin + floorTo(reading - origin, period);
  return { last, next: last + period };
}

/** How a mode calls for attention: red digits, or the whole window red. */
type Alarm = "red" | "flash";

/**
 * A mode is a dial that runs forward, and flips on its whole seconds. A clock's
 * reading is the time since 1970, a stopwatch's the time since it started, and
 * a countdown's is negative until the end.
 */
interface Mode {
  readonly dial: Dial;
  /** Its keys, beside those of every mode. */
  readonly keys: readonly Key[];
  faces(reading: number, now: Now): Face[];
  /** What a pipe gets each second. With none, it gets a single frame. */
  pipedLine?(reading: number): string;
  isOver(reading: number): boolean;
  /** What it leaves on the normal screen. */
  partingLines(ending: Ending, now: Now): string[];
  status(ending: Ending): number;

  /** Where it flips, if not on the dial's own whole periods. */
  flips?(reading: number, period: number): Flips;
  alarm?(reading: number): Alarm | undefined;
  /** What has come to pass since it was last asked, if that should ring. */
  news?(reading: number): string | undefined;

  // What its keys do.
  restart?(now: Now): void;
  skip?(now: Now): void;
  lengthen?(by: number, now: Now): void;
  lap?(now: Now): void;
}

/** How the time is shown. It starts from the settings, and keys change it. */
interface View {
  seconds: boolean;
  hour12: boolean;
  date: boolean;
  color: Color;
  blink: boolean;
  keysShown: boolean;
  /** Whether a zone on another day than the local one says so. */
  dayGaps: boolean;
}

/** What was asked for, and what has happened since. */
interface Run {
  readonly settings: Settings;
  readonly began: Now;
  readonly view: View;
  readonly mode: Mode;
}

/** A reading that follows one of the clocks, unless it is paused. */
class Dial {
  readonly #clock: keyof Now;
  /** What that clock says when the dial reads zero. */
  #zero: number;
  #pausedAt?: number;

  constructor(clock: keyof Now, zero: number) {
    this.#clock = clock;
    this.#zero = zero;
  }

  get paused(): boolean {
    return this.#pausedAt !== undefined;
  }

  read(now: Now): number {
    return this.#pausedAt ?? now[this.#clock] - this.#zero;
  }

  /** When it reads zero by the system clock, if it runs on from now. */
  zeroTime(now: Now): number {
    return this.#clock === "system" ? this.#zero : now.system - this.read(now);
  }

  /** Turns it to a reading. If it is paused, it stays so. */
  set(reading: number, now: Now): void {
    if (this.paused) this.#pausedAt = reading;
    else this.#zero = now[this.#clock] - reading;
  }

  togglePause(now: Now): void {
    const reading = this.read(now);
    if (this.paused) {
      this.#pausedAt = undefined;
      this.set(reading, now);
    } else {
      this.#pausedAt = reading;
    }
  }
}

// Keys

const ESC = "\x1b";
const CTRL_C = "\x03";
const CTRL_L = "\x0c";

/** What a key may ask of the events, which own the terminal. */
type KeyRequest = "quit" | "interrupt" | "repaint";

/** One row of the table of keys. */
interface Key extends HelpRow {
  /** What the keyboard sends. */
  presses: string[];
  /** Its words on the line that `?` shows. */
  hint?: string;
  /** Whether it works in every mode, or only in those that list it. */
  everyMode?: boolean;
  /** Whether this system cannot do what it does. */
  unavailable?: boolean;
  action(run: Run, now: Now, press: string): KeyRequest | void;
}

const KEYS = {
  quit: {
    presses: ["q", "Q", ESC],
    name: "q, Q, Esc",
    help: "quit",
    hint: "q quit",
    everyMode: true,
    action: () => "quit",
  },
  interrupt: {
    presses: [CTRL_C],
    name: "Ctrl-C",
    help: "interrupt",
    everyMode: true,
    action: () => "interrupt",
  },
  pause: {
    presses: [" "],
    name: "Space",
    help: "pause a timer or stopwatch",
    hint: "Space pause",
    action: ({ mode }, now) => mode.dial.togglePause(now),
  },
  restart: {
    presses: ["r"],
    name: "r",
    help: "restart a timer or stopwatch",
    hint: "r restart",
    action: ({ mode }, now) => mode.restart?.(now),
  },
  skip: {
    presses: ["n"],
    name: "n",
    help: "skip to a timer's next step",
    hint: "n next",
    action: ({ mode }, now) => mode.skip?.(now),
  },
  longer: {
    presses: ["+", "="],
    name: "+, =",
    help: "add a minute to a timer",
    hint: "+/- minute",
    action: ({ mode }, now) => mode.lengthen?.(MINUTE, now),
  },
  shorter: {
    presses: ["-"],
    name: "-",
    help: "take a minute from a timer",
    action: ({ mode }, now) => mode.lengthen?.(-MINUTE, now),
  },
  lap: {
    presses: ["l"],
    name: "l",
    help: "take a lap",
    hint: "l lap",
    action: ({ mode }, now) => mode.lap?.(now),
  },
  hours: {
    presses: ["t"],
    name: "t",
    help: "12 or 24 hours",
    hint: "t 12/24",
    action({ view }) {
      view.hour12 = !view.hour12;
    },
  },
  date: {
    presses: ["d"],
    name: "d",
    help: "the date",
    hint: "d date",
    action({ view }) {
      view.date = !view.date;
    },
  },
  seconds: {
    presses: ["s"],
    name: "s",
    help: "seconds",
    hint: "s seconds",
    everyMode: true,
    action({ view }) {
      view.seconds = !view.seconds;
    },
  },
  color: {
    presses: [..."01234567"],
    name: "0-7",
    help: "colour",
    hint: "0-7 colour",
    everyMode: true,
    action({ view }, _now, press) {
      view.color = COLORS[HUES[Number(press)]];
    },
  },
  repaint: {
    presses: [CTRL_L],
    name: "Ctrl-L",
    help: "repaint",
    hint: "^L repaint",
    everyMode: true,
    action: () => "repaint",
  },
  suspend: {
    // The tty turns this key into a signal, so it is never read.
    presses: [],
    name: "Ctrl-Z",
    help: "suspend",
    hint: "^Z suspend",
    unavailable: !CAN_SIGNAL_SELF,
    everyMode: true,
    action() {},
  },
  keys: {
    presses: ["?"],
    name: "?",
    help: "show the keys",
    everyMode: true,
    action({ view }) {
      view.keysShown = !view.keysShown;
    },
  },
} satisfies Record<string, Key>;

const ALL_KEYS = Object.values<Key>(KEYS).filter((key) => !key.unavailable);

function keysOf(mode: Mode): Key[] {
  return ALL_KEYS.filter((key) => key.everyMode || mode.keys.includes(key));
}

// What modes say

/** The texts that are not empty, with `separator` between them. */
function joinTexts(texts: (string | undefined)[], separator = " "): string {
  return texts.filter(Boolean).join(separator);
}

/** Between the things that share a caption. */
const CAPTION_GAP = "   ";

function timeOfDay(wall: number, { seconds, hour12 }: View): Face {
  const rest = seconds ? ":mm:ss" : ":mm";
  if (!hour12) return { digits: formatWall(wall, `HH${rest}`) };
  // A blank first digit keeps the others in place.
  const digits = formatWall(wall, `hh${rest}`).replace(/^0/, " ");
  return { digits, suffix: formatWall(wall, "a") };
}

/** The smallest unit that a view shows of a length, and the pattern for it. */
function precisionOf({ seconds }: View): { unit: number; pattern: string } {
  return seconds
    ? { unit: SECOND, pattern: "HH:mm:ss" }
    : { unit: MINUTE, pattern: "HH:mm" };
}

function formatDays(days: number): string {
  return days === 1 ? "1 day" : `${days} days`;
}

/** Under an hour it is MM:SS, so hours and minutes must say what they are. */
function lengthDigits(length: number, { seconds }: View): Face {
  if (!seconds) return { digits: formatWall(length, "HH:mm"), suffix: "h:min" };
  return { digits: formatWall(length, length < HOUR ? "mm:ss" : "HH:mm:ss") };
}

/** `3d 0h59m`, `1h30m`, `24m` or `45s`, and then its first unit alone. */
function roughLengths(length: number): { rough: string; roughest: string } {
  const days = `${Math.floor(length / DAY)}d`;
  const hours = `${Math.floor(length / HOUR) % 24}h`;
  const minutes = `${Math.floor(length / MINUTE) % 60}m`;
  const seconds = `${Math.floor(length / SECOND) % 60}s`;
  if (length >= DAY) {
    return { rough: `${days} ${hours}${minutes}`, roughest: days };
  }
  if (length >= HOUR) return { rough: hours + minutes, roughest: hours };
  const rough = length >= MINUTE ? minutes : seconds;
  return { rough, roughest: rough };
}

/** What a timer or stopwatch shows. */
interface Tally {
  length: number;
  paused: boolean;
  /** A minus sign, for time past the end. */
  sign?: string;
  /** What follows the days and "Paused" in the caption. */
  caption?: string;
  /** A few words that stand for that when there is only one line. */
  note?: string;
}

/** Whole days go into the caption, and are the last to go from a brief. */
function tallyFace(tally: Tally, view: View): Face {
  const { length, paused, sign = "", caption, note } = tally;
  const { digits, suffix } = lengthDigits(length, view);
  const days = Math.floor(length / DAY);
  const state = paused ? "Paused" : "";
  const exact = joinTexts([days > 0 ? `${days}d` : "", digits, suffix]);
  const { rough, roughest } = roughLengths(length);
  const brief = [
    joinTexts([exact, state, note]),
    joinTexts([exact, state]),
    joinTexts([rough, state]),
    rough,
    roughest,
  ];
  const texts = [days > 0 ? formatDays(days) : "", state, caption];
  return {
    digits: sign + digits,
    suffix,
    captions: [joinTexts(texts, CAPTION_GAP)],
    brief: brief.map((line) => sign + line),
  };
}

function labelled(line: string, { label }: Settings): string {
  return joinTexts([label, line], ": ");
}

// The clock

/** `+1 day` for a zone that is already in the local tomorrow. */
function dayGapOf(wall: number, localDay: number): string {
  const days = daysAfter(localDay, wall);
  if (days === 0) return "";
  return (days > 0 ? "+" : "-") + formatDays(Math.abs(days));
}

class Clock implements Mode {
  readonly dial = new Dial("system", 0);
  readonly keys = [KEYS.hours, KEYS.date];
  readonly #settings: Settings;
  readonly #view: View;
  readonly #zones: Zone[];

  constructor(settings: Settings, view: View, zones: Zone[]) {
    this.#settings = settings;
    this.#view = view;
    this.#zones = zones;
  }

  faces(reading: number): Face[] {
    const localWall = wallAt(reading, LOCAL);
    return this.#zones.map((zone) => {
      const wall = zone.id ? wallAt(reading, zone) : localWall;
      return this.#faceOf(zone, wall, floorTo(localWall, DAY));
    });
  }

  isOver(): boolean {
    return false;
  }

  partingLines(ending: Ending): string[] {
    return this.status(ending) === 0 ? ["Goodbye!"] : [];
  }

  status(ending: Ending): number {
    return statusWithoutEnd(ending);
  }

  #faceOf(zone: Zone, wall: number, localDay: number): Face {
    const { datePattern, locale } = this.#settings;
    const { date, dayGaps } = this.#view;
    const name = zone.label || this.#zones.length > 1 ? zoneName(zone) : "";
    const dayGap = dayGaps && !date ? dayGapOf(wall, localDay) : "";
    const captions = [
      joinTexts([name, dayGap]),
      date ? formatDate(wall, datePattern, locale) : "",
    ];
    return {
      ...timeOfDay(wall, this.#view),
      captions: captions.filter(Boolean),
    };
  }
}

// The countdown

/** A step in one of its rounds. */
interface Stage extends Step {
  /** From 0, through all the rounds. */
  index: number;
  /** `Break 2/4`, or nothing for a plain timer. */
  name: string;
  /** The reading at which it ends: 0 for the last. */
  end: number;
}

/** Steps and rounds, laid end to end on a dial that reads zero after the last. */
class Plan {
  readonly length: number;
  readonly stageCount: number;
  readonly #steps: Step[];
  readonly #rounds: number;

  constructor(steps: Step[], rounds: number) {
    this.length = lengthOfSteps(steps) * rounds;
    this.stageCount = steps.length * rounds;
    this.#steps = steps;
    this.#rounds = rounds;
  }

  stage(index: number): Stage {
    const steps = this.#steps;
    const round = Math.floor(index / steps.length) + 1;
    const position = index % steps.length;
    const { label, length } = steps[position];
    const restOfRound = lengthOfSteps(steps.slice(position + 1));
    const laterRounds = (this.#rounds - round) * lengthOfSteps(steps);
    const name = joinTexts([
      label || (steps.length > 1 ? `Step ${position + 1}` : ""),
      this.#rounds > 1 ? `${round}/${this.#rounds}` : "",
    ]);
    return { label, length, index, name, end: -restOfRound - laterRounds };
  }

  /** The first stage before the start, and the last after the end. */
  indexAt(reading: number): number {
    if (reading >= 0) return this.stageCount - 1;
    const elapsed = Math.max(0, this.length + reading);
    const roundsDone = Math.floor(elapsed / lengthOfSteps(this.#steps));
    let index = Math.min(roundsDone, this.#rounds - 1) * this.#steps.length;
    while (this.stage(index).end <= reading) index++;
    return index;
  }
}

/** What makes a countdown a timer, or one that ends at a time of day. */
interface Course {
  dial: Dial;
  keys: Key[];
  plan: Plan;
  /** Where its end is told. */
  zone: Zone;
}

const NEAR_DAYS = new Map([[-1, "yesterday"], [0, "today"], [1, "tomorrow"]]);

/** A time in words. A day that is not near is a date in `time` instead. */
interface When {
  /** `yesterday`, `today` or `tomorrow`. */
  day?: string;
  /** `at 17:30:00`, `at 3:30 AM` or `at 2030-01-01 09:00:00`. */
  time: string;
}

function whenIs(time: number, seenAt: number, zone: Zone, view: View): When {
  const wall = wallAt(time, zone);
  const day = NEAR_DAYS.get(daysAfter(dayAt(seenAt, zone), wall));
  const date = day ? "" : formatWall(wall, "yyyy-MM-dd");
  const { digits, suffix } = timeOfDay(wall, view);
  return { day, time: joinTexts(["at", date, digits.trim(), suffix]) };
}

class Countdown implements Mode {
  readonly dial: Dial;
  readonly keys: Key[];
  readonly #settings: Settings;
  readonly #view: View;
  readonly #plan: Plan;
  readonly #zone: Zone;
  /**
   * The stage that keys last lengthened, and by how much. That turns the dial
   * back, but never into an earlier stage.
   */
  #stretch = { index: 0, by: 0 };
  /** How many stages were over when `news` was last asked for. */
  #stagesOver = 0;

  constructor(settings: Settings, view: View, course: Course) {
    this.dial = course.dial;
    this.keys = course.keys;
    this.#settings = settings;
    this.#view = view;
    this.#plan = course.plan;
    this.#zone = course.zone;
  }

  faces(reading: number, now: Now): Face[] {
    const { name, end, length } = this.#stageAt(reading);
    const { paused } = this.dial;
    const verb = reading > 0 ? "Ended" : "Ends";
    const when = this.#whenOver(reading, now);
    const caption = paused ? "" : `${verb} ${when.there}`;
    const tally = { ...this.#countAt(reading), paused, caption, note: name };
    const face = tallyFace(tally, this.#view);

    const captions = [...face.captions ?? []];
    if (name) captions.unshift(name);
    if (when.here) captions.push(`(${when.here} local time)`);
    const progress = 1 - (end - reading) / Math.max(length, 1);
    return [{ ...face, captions, progress }];
  }

  pipedLine(reading: number): string {
    const { sign } = this.#countAt(reading);
    const { label } = this.#stageAt(reading);
    return joinTexts([sign + this.#countText(reading), label]);
  }

  isOver(reading: number): boolean {
    return reading >= 0 && !this.#settings.overtime;
  }

  partingLines(_ending: Ending, now: Now): string[] {
    return [labelled(this.#outcome(now), this.#settings)];
  }

  status(ending: Ending): number {
    return ending === "quit" && this.#hasRunOut() ? 0 : STATUSES[ending];
  }

  /** A step may be no whole number of seconds, so each flips from its end. */
  flips(reading: number, period: number): Flips {
    const { end, length } = this.#stageAt(reading);
    const { last, next } = evenFlips(reading, period, end);
    // Its first flip is its start, unless the clock was set back past that.
    const start = Math.min(end - length, reading);
    return { last: Math.max(last, start), next };
  }

  alarm(reading: number): Alarm | undefined {
    const { overtime, warning } = this.#settings;
    if (overtime && reading >= 0) {
      // Every other second, which leaves each of them readable.
      const isEvenSecond = Math.floor(reading / SECOND) % 2 === 0;
      return isEvenSecond && !this.dial.paused ? "flash" : "red";
    }
    const left = this.#stageAt(reading).end - reading;
    return warning && left <= warning ? "red" : undefined;
  }

  news(reading: number): string | undefined {
    const { index, name } = this.#stageAt(reading);
    const before = this.#stagesOver;
    this.#stagesOver = reading >= 0 ? this.#plan.stageCount : index;
    if (this.#stagesOver <= before) return undefined;
    return labelled(this.#hasRunOut() ? "Time's up" : name, this.#settings);
  }

  restart(now: Now): void {
    this.#stretch = { index: 0, by: 0 };
    this.dial.set(-this.#plan.length, now);
  }

  /** The last step has no next, so only time can end a countdown. */
  skip(now: Now): void {
    const { index, end } = this.#stageAt(this.dial.read(now));
    if (index + 1 < this.#plan.stageCount) this.dial.set(end, now);
  }

  lengthen(by: number, now: Now): void {
    const reading = this.dial.read(now);
    const { index, end } = this.#stageAt(reading);
    const turned = reading - by;
    const wouldEndIt = by < 0 && turned > end - SECOND;
    const wouldBeTooLong = turned < -LONGEST;
    if (wouldEndIt || wouldBeTooLong) return;
    this.#stretch = { index, by: this.#stretchOf(index) + by };
    this.dial.set(turned, now);
  }

  #hasRunOut(): boolean {
    return this.#stagesOver === this.#plan.stageCount;
  }

  #stretchOf(index: number): number {
    return index === this.#stretch.index ? this.#stretch.by : 0;
  }

  #stageAt(reading: number): Stage {
    const index = Math.max(this.#plan.indexAt(reading), this.#stretch.index);
    const stage = this.#plan.stage(index);
    return { ...stage, length: stage.length + this.#stretchOf(index) };
  }

  /** What is left is rounded up, so that it says zero only at the end. */
  #countAt(reading: number): { length: number; sign: string } {
    const { unit } = precisionOf(this.#view);
    if (this.#settings.overtime && reading >= SECOND) {
      return { length: floorTo(reading, unit), sign: "-" };
    }
    const left = Math.max(0, this.#stageAt(reading).end - reading);
    return { length: Math.ceil(left / unit) * unit, sign: "" };
  }

  #countText(reading: number): string {
    const { length } = this.#countAt(reading);
    return formatLength(length, precisionOf(this.#view).pattern);
  }

  /** When the stage ends in the countdown's zone and, if that is another, here. */
  #whenOver(reading: number, now: Now): { there: string; here?: string } {
    const zero = this.dial.zeroTime(now);
    const end = zero + this.#stageAt(reading).end;
    const whenIn = (zone: Zone): When =>
      whenIs(end, zero + reading, zone, this.#view);
    const { day, time } = whenIn(this.#zone);
    // That it is today goes without saying.
    const there = joinTexts([day === "today" ? "" : day, time]);
    if (!this.#zone.id) return { there };
    const local = whenIn(LOCAL);
    return {
      there: `${there} ${zoneName(this.#zone)}`,
      here: joinTexts([local.day, local.time]),
    };
  }

  #outcome(now: Now): string {
    const reading = this.dial.read(now);
    if (!this.#hasRunOut()) {
      const { name } = this.#stageAt(reading);
      const left = `Stopped, ${this.#countText(reading)} left`;
      return name ? `${left} of ${name}` : left;
    }
    const over = Math.max(0, reading);
    const timeIsUp = `Time's up ${this.#whenOver(over, now).there}`;
    if (!this.#settings.overtime) return timeIsUp;
    return `${timeIsUp}, ${formatLength(over, "HH:mm:ss")} over`;
  }
}

function timerCourse(plan: Plan, now: Now): Course {
  const keys: Key[] = [
    KEYS.pause,
    KEYS.restart,
    KEYS.longer,
    KEYS.shorter,
    KEYS.hours,
  ];
  if (plan.stageCount > 1) keys.push(KEYS.skip);
  const dial = new Dial("steady", now.steady + plan.length);
  return { dial, keys, plan, zone: LOCAL };
}

/** It follows the system clock, so no key can pause or move it. */
function untilCourse(end: number, zone: Zone, now: Now): Course {
  const plan = new Plan([{ label: "", length: end - now.system }], 1);
  return { dial: new Dial("system", end), keys: [KEYS.hours], plan, zone };
}

// The stopwatch

const HUNDREDTH = SECOND / 100;

function formatHundredths(length: number): string {
  return formatLength(length, "HH:mm:ss.SS");
}

class Stopwatch implements Mode {
  readonly dial = new Dial("steady", 0);
  readonly keys = [KEYS.pause, KEYS.restart, KEYS.lap];
  readonly #settings: Settings;
  readonly #view: View;
  /** The readings at which laps were taken. */
  #laps: number[] = [];

  constructor(settings: Settings, view: View) {
    this.#settings = settings;
    this.#view = view;
  }

  faces(reading: number): Face[] {
    const length = floorTo(reading, precisionOf(this.#view).unit);
    const tally: Tally = { length, paused: this.dial.paused };
    const laps = this.#laps.length;
    if (laps > 0) {
      tally.caption = this.#lapLine(laps - 1);
      tally.note = `Lap ${laps}`;
    }
    return [tallyFace(tally, this.#view)];
  }

  pipedLine(reading: number): string {
    return formatLength(reading, precisionOf(this.#view).pattern);
  }

  isOver(): boolean {
    return false;
  }

  partingLines(_ending: Ending, now: Now): string[] {
    const laps = this.#laps.map((_, index) => this.#lapLine(index));
    const total = `Total  ${formatHundredths(this.dial.read(now))}`;
    return [...laps, labelled(total, this.#settings)];
  }

  status(ending: Ending): number {
    return statusWithoutEnd(ending);
  }

  restart(now: Now): void {
    this.dial.set(0, now);
    this.#laps = [];
  }

  lap(now: Now): void {
    // In the hundredths that are shown, so that laps add up to their total.
    this.#laps.push(floorTo(this.dial.read(now), HUNDREDTH));
  }

  #lapLine(index: number): string {
    const total = this.#laps[index];
    const before = index > 0 ? this.#laps[index - 1] : 0;
    const lap = formatHundredths(total - before);
    return `Lap ${index + 1}  ${lap}  (${formatHundredths(total)})`;
  }
}

// From a command line to a run

function modeOf(task: Task, settings: Settings, view: View, now: Now): Mode {
  switch (task.kind) {
    case "clock":
      return new Clock(settings, view, task.zones);
    case "timer": {
      const plan = new Plan(task.steps, task.rounds);
      return new Countdown(settings, view, timerCourse(plan, now));
    }
    case "until":
      return new Countdown(
        settings,
        view,
        untilCourse(task.end, task.zone, now),
      );
    case "stopwatch":
      return new Stopwatch(settings, view);
  }
}

function viewOf(settings: Settings): View {
  return {
    seconds: settings.seconds ?? true,
    hour12: settings.hour12 ?? false,
    date: Boolean(settings.date || settings.datePattern),
    color: settings.color ?? COLORS.yellow,
    blink: settings.blink ?? false,
    keysShown: false,
    dayGaps: true,
  };
}

/** Reads a command line at the time `now`, or throws a `UsageError`. */
export function parse(args: string[], now: number): Run {
  const { settings, task } = readCommandLine(args, now);
  const began = { system: now, steady: 0 };
  const view = viewOf(settings);
  return { settings, began, view, mode: modeOf(task, settings, view, began) };
}

// ── Frames: a mode's faces and a window → a `Frame` ──
// Touches nothing.

interface Window {
  columns: number;
  rows: number;
}

/** How long blinking colons are lit, and how long they are dark. */
const BLINK = SECOND / 2;

/** Not from @std/fmt, where `NO_COLOR` would turn it off with the colours. */
function inverse(text: string): string {
  return `${ESC}[7m${text}${ESC}[27m`;
}

function paintOf({ settings, view }: Run, alarm?: Alarm): Paint {
  const { ink } = alarm ? COLORS.red : view.color;
  return (text) => {
    let painted = ink(settings.background?.paper(text) ?? text);
    if (settings.bold) painted = colors.bold(painted);
    if (settings.dim) painted = colors.dim(painted);
    return alarm === "flash" ? inverse(painted) : painted;
  };
}

/** The hints of a mode's keys, as many to a line as fit. */
function hintLines(mode: Mode, columns: number): string[] {
  const lines: string[] = [];
  for (const { hint } of keysOf(mode)) {
    if (!hint) continue;
    const line = lines.at(-1);
    const longer = line && `${line}  ${hint}`;
    if (longer && longer.length <= columns) lines[lines.length - 1] = longer;
    else lines.push(hint);
  }
  return lines;
}

function areColonsLit({ view, mode }: Run, reading: number): boolean {
  if (!view.blink || mode.dial.paused) return true;
  return reading - floorTo(reading, SECOND) < BLINK;
}

/** A label is the first caption, and the first thing to go from a brief. */
function withLabel(face: Face, label: string): Face {
  const { captions = [], brief } = face;
  return {
    ...face,
    captions: [label, ...captions],
    brief: brief && [`${brief[0]} ${label}`, ...brief],
  };
}

/** All the faces on one line, such as `20:48:30 Tokyo  06:48:30 New York`. */
function summaryOf(faces: Face[]): string {
  const lines = faces.map(({ digits, suffix, captions = [], brief }) =>
    brief?.[0] ?? joinTexts([digits.trim(), suffix, ...captions])
  );
  return lines.join("  ");
}

/** The one line of `--style text`, for a status bar. */
function statusLineOf(run: Run, reading: number, now: Now): string {
  const { mode, settings } = run;
  const time = mode.pipedLine?.(reading) ?? summaryOf(mode.faces(reading, now));
  const paint = paintOf(run, mode.alarm?.(reading));
  return paint(joinTexts([time, settings.label]));
}

function titleOf({ mode, settings }: Run, reading: number, now: Now): string {
  return joinTexts([summaryOf(mode.faces(reading, now)), settings.label]);
}

/** The picture of a run at a reading of its dial, in a window. */
export function frameOf(
  run: Run,
  reading: number,
  window: Window,
  now: Now = run.began,
): Frame {
  const { label, style, scale, at, ghost, background } = run.settings;
  const faces = run.mode.faces(reading, now);
  const footer: string[] = [];
  if (label && faces.length > 1) footer.push(label);
  else if (label) faces[0] = withLabel(faces[0], label);
  if (run.view.keysShown) footer.push(...hintLines(run.mode, window.columns));

  const alarm = run.mode.alarm?.(reading);
  const paint = paintOf(run, alarm);
  const colons = areColonsLit(run, reading);
  const fill = background !== undefined || alarm === "flash";
  const look = { style, scale, at, ghost, footer, paint, colons, fill };
  return new Frame(faces, { ...window, ...look });
}

// ── Terminal: the guard, writes, and keys as values ──
// May touch `Deno.stdin` and `Deno.stdout`.

const BELL = "\x07";
const CSI = `${ESC}[`;
const ALTERNATE_SCREEN = { on: `${CSI}?1049h`, off: `${CSI}?1049l` };
const CURSOR = { on: `${CSI}?25h`, off: `${CSI}?25l` };
const WRAPPING = { on: `${CSI}?7h`, off: `${CSI}?7l` };
const BRACKETED_PASTE = { on: `${CSI}?2004h`, off: `${CSI}?2004l` };
const RESET_COLORS = `${CSI}0m`;
const CLEAR_AND_HOME = `${CSI}2J${CSI}H`;

const ENTER = ALTERNATE_SCREEN.on + CURSOR.off + WRAPPING.off +
  BRACKETED_PASTE.on;
/** The reverse, after a clear for terminals that have only one screen. */
const LEAVE = RESET_COLORS + CLEAR_AND_HOME + BRACKETED_PASTE.off +
  WRAPPING.on + CURSOR.on + ALTERNATE_SCREEN.off;

const TITLE_STACK = { push: `${CSI}22;2t`, pop: `${CSI}23;2t` };

/** The text holds no control character that could end it: see `readText`. */
function operatingSystemCommand(code: number, text: string): string {
  return `${ESC}]${code};${text}${ESC}\\`;
}

function setTitle(title: string): string {
  return operatingSystemCommand(2, title);
}

/** Text that began with a number would be one of the sub-commands of OSC 9. */
function notification(text: string): string {
  return operatingSystemCommand(9, `segclock: ${text}`);
}

// Writes

const NEVER_WOKEN = new Int32Array(new SharedArrayBuffer(4));

/** Waits with the whole process: no timer or listener runs meanwhile. */
function sleep(length: number): void {
  if (length > 0) Atomics.wait(NEVER_WOKEN, 0, 0, length);
}

class WriteError extends Error {
  constructor(cause: unknown) {
    const reason = cause instanceof Error ? cause.message : cause;
    super(`Cannot write to standard output: ${reason}`, { cause });
  }
}

/** An earlier program may have left the tty non-blocking. */
function wouldBlock(error: unknown): boolean {
  return error instanceof Deno.errors.WouldBlock;
}

/** How long to wait before a tty that would block is tried again. */
const RETRY = { write: 2, read: 20 };

/** The count of bytes written, or nothing if the tty is full for now. */
function tryWrite(bytes: Uint8Array): number | undefined {
  try {
    return Deno.stdout.writeSync(bytes);
  } catch (cause) {
    if (!wouldBlock(cause)) throw new WriteError(cause);
    sleep(RETRY.write);
    return undefined;
  }
}

const LINE_FEED = 0x0a;
/** The size of the line buffer that Deno keeps before standard output. */
const LINE_BUFFER = 1024;

/**
 * Writes some of the bytes, and returns how many. Deno buffers a short,
 * unfinished line before it finds the tty full, and to send that again would
 * double it: it is only flushed.
 */
function writeSome(bytes: Uint8Array): number {
  const written = tryWrite(bytes);
  if (written !== undefined) return written;
  const wasBuffered = bytes.length < LINE_BUFFER && !bytes.includes(LINE_FEED);
  if (!wasBuffered) return 0;
  const nothing = new Uint8Array();
  while (tryWrite(nothing) === undefined) continue;
  return bytes.length;
}

const encoder = new TextEncoder();

function write(text: string): void {
  // If a tty takes part of a line, Deno cannot say how much. A line feed that
  // goes by itself is either written or not.
  const isLinesForTty = text.includes("\n") && Deno.stdout.isTerminal();
  for (const piece of isLinesForTty ? text.split(/(\n)/) : [text]) {
    let bytes = encoder.encode(piece);
    while (bytes.length > 0) bytes = bytes.subarray(writeSome(bytes));
  }
}

// The window

/** For a pipe, which has no size, and a serial line, which says 0. */
const DEFAULT_WINDOW: Window = { columns: 80, rows: 24 };

/** Throws if the window has been closed. */
function windowSize(): Window {
  const { columns, rows } = Deno.consoleSize();
  return {
    columns: columns || DEFAULT_WINDOW.columns,
    rows: rows || DEFAULT_WINDOW.rows,
  };
}

/** Owns every change to the terminal, and undoes them when it is disposed. */
class Guard implements Disposable {
  readonly hasKeyboard = Deno.stdin.isTerminal();
  #hasScreen = false;
  /** What is on the screen, if that is known. */
  #shown?: Frame;
  /** The window's title, once it is no longer the user's own. */
  #title?: string;

  get hasScreen(): boolean {
    return this.#hasScreen;
  }

  /** In the background, this stops the job until it is in the foreground. */
  takeKeyboard(): void {
    // With cbreak, which Windows lacks, Ctrl-C and Ctrl-Z are still signals.
    if (this.hasKeyboard) Deno.stdin.setRaw(true, { cbreak: !IS_WINDOWS });
  }

  releaseKeyboard(): void {
    if (this.hasKeyboard) Deno.stdin.setRaw(false);
  }

  takeScreen(): void {
    this.forgetScreen();
    if (this.#hasScreen) return;
    this.#hasScreen = true;
    write(ENTER);
  }

  releaseScreen(): void {
    if (!this.#hasScreen) return;
    this.#hasScreen = false;
    // A terminal with no title stack is left with no title, not a stale time.
    const oldTitle = this.#title === undefined
      ? ""
      : setTitle("") + TITLE_STACK.pop;
    this.#title = undefined;
    write(oldTitle + LEAVE);
  }

  /** The bytes that show a frame, which the caller must then write. */
  bytesFor(frame: Frame): string {
    const bytes = frame.diff(this.#shown);
    this.#shown = frame;
    return bytes;
  }

  /** The same for a title. The first one saves the user's own. */
  bytesForTitle(title: string): string {
    if (title === this.#title) return "";
    const save = this.#title === undefined ? TITLE_STACK.push : "";
    this.#title = title;
    return save + setTitle(title);
  }

  /** Makes the next frame a full repaint. */
  forgetScreen(): void {
    this.#shown = undefined;
  }

  [Symbol.dispose](): void {
    try {
      this.releaseScreen();
    } finally {
      this.releaseKeyboard();
    }
  }
}

// The keyboard

/** After Esc, `[1;5` of Ctrl-Right, or `[[` of the Linux console's F1. */
const PARAMETERS = /\[\[?[ -?]*/.source;
/** What follows Esc in `[1;5C`, in `OB`, or in the `q` of Alt-Q. */
const AFTER_ESC = `${PARAMETERS}[@-~]?|O.?|[^]`;
/** One key's bytes: an escape sequence, whole or not yet, or a character. */
const PRESS = RegExp(`${ESC}+(?:${AFTER_ESC})?|[^]`, "g");
const UNFINISHED_PRESS = RegExp(`^${ESC}+(?:${PARAMETERS}|O)?$`);

/** Only this much silence tells Esc from the start of an arrow key. */
const ESC_SILENCE = 50;

/** Some bytes from the keyboard, a character each, or none once it is gone. */
async function readKeyboard(): Promise<string | undefined> {
  const buffer = new Uint8Array(256);
  while (true) {
    try {
      const count = await Deno.stdin.read(buffer);
      if (count) return String.fromCharCode(...buffer.subarray(0, count));
      // A Windows console turns Ctrl-Z into a read of nothing.
      if (!IS_WINDOWS || !Deno.stdin.isTerminal()) return undefined;
    } catch (error) {
      if (!wouldBlock(error)) throw error;
    }
    await new Promise((retry) => setTimeout(retry, RETRY.read));
  }
}

const PASTE = { start: `${CSI}200~`, end: `${CSI}201~` };
/** A paste whose end was lost must not leave the keyboard dead. */
const PASTE_SILENCE = 2 * SECOND;

/** Calls `onPress` for each key that was not pasted, until the keyboard ends. */
async function readKeys(onPress: (press: string) => void): Promise<void> {
  let unfinished = "";
  let isPasting = false;

  function accept(press: string): void {
    if (press.endsWith(PASTE.start)) isPasting = true;
    else if (press.endsWith(PASTE.end)) isPasting = false;
    else if (!isPasting) onPress(press);
  }

  function onSilence(): void {
    if (unfinished) accept(unfinished.endsWith(ESC) ? ESC : unfinished);
    unfinished = "";
    isPasting = false;
  }

  while (true) {
    const silence = isPasting ? PASTE_SILENCE : ESC_SILENCE;
    const timer = setTimeout(onSilence, silence);
    const text = await readKeyboard();
    clearTimeout(timer);
    if (text === undefined) return;
    const presses = [...(unfinished + text).match(PRESS)!];
    unfinished = UNFINISHED_PRESS.test(presses.at(-1)!) ? presses.pop()! : "";
    presses.forEach(accept);
  }
}

// ── Events: ticks, signals and keys → frames → an ending and its status ──
// May touch the ticker, signals and the exit.

// Ticks

/** Timers fire a few milliseconds late, so a tick is set this much early. */
const LEAD = 5;

/** Where the readings of a dial go: to the screen, or down a pipe. */
interface Output {
  /** From one flip to the next. */
  period: number;
  isReady(): boolean;
  bytesFor(reading: number, now: Now): string;
}

/**
 * Shows what is due, and says how long to wait for the next tick. Close to a
 * flip, it builds the frame first and sleeps the rest of the way.
 */
function tick(mode: Mode, output: Output): number | "done" {
  const { dial } = mode;
  const { period } = output;
  const timeUntil = (reading: number): number =>
    reading - dial.read(readClocks());

  const now = readClocks();
  const lookAhead = dial.paused ? 0 : 2 * LEAD;
  const soon = dial.read(now) + lookAhead;
  const { last, next } = mode.flips?.(soon, period) ?? evenFlips(soon, period);
  const bytes = output.bytesFor(last, now);
  sleep(Math.min(timeUntil(last), lookAhead));
  write(bytes);

  if (mode.isOver(last)) return "done";
  if (dial.paused) return period;
  return Math.max(0, Math.min(timeUntil(next) - LEAD, period));
}

/** Follows every event with a tick, until one of them ends the run. */
class Loop {
  readonly #mode: Mode;
  readonly #output: Output;
  readonly #ending = Promise.withResolvers<Ending>();
  #ticker?: ReturnType<typeof setInterval>;
  #isOver = false;

  constructor(mode: Mode, output: Output) {
    this.#mode = mode;
    this.#output = output;
  }

  get ending(): Promise<Ending> {
    return this.#ending.promise;
  }

  end(ending: Ending): void {
    this.#isOver = true;
    this.#ending.resolve(ending);
  }

  fail(error: unknown): void {
    this.#isOver = true;
    this.#ending.reject(error);
  }

  /** Every event is an action, then a tick. An error ends the run. */
  react(action?: () => void): void {
    // Listeners outlive the guard, and must not take the terminal again.
    if (this.#isOver) return;
    try {
      action?.();
      if (!this.#isOver && this.#output.isReady()) this.#tick();
    } catch (error) {
      this.fail(error);
    }
  }

  #tick(): void {
    const delay = tick(this.#mode, this.#output);
    if (delay === "done") return this.end("done");
    // An interval left alone slips, so each tick sets it anew.
    clearInterval(this.#ticker);
    this.#ticker = setInterval(() => this.react(), delay);
  }
}

// Signals

const listeners = new Map<Deno.Signal, () => void>();

function listen(signal: Deno.Signal, loop: Loop, action: () => void): void {
  if (listeners.has(signal)) return;
  const listener = (): void => loop.react(action);
  try {
    Deno.addSignalListener(signal, listener);
    listeners.set(signal, listener);
  } catch (error) {
    // Which signals Deno has on Windows depends on its version.
    if (!IS_WINDOWS) throw error;
  }
}

function stopListening(signal: Deno.Signal): void {
  const listener = listeners.get(signal);
  if (listener) Deno.removeSignalListener(signal, listener);
  listeners.delete(signal);
}

const ENDING_SIGNALS = ["SIGHUP", "SIGINT", "SIGQUIT", "SIGTERM"] as const;

function listenForEndings(loop: Loop): void {
  for (const signal of ENDING_SIGNALS) {
    listen(signal, loop, () => loop.end(signal));
  }
  if (IS_WINDOWS) listen("SIGBREAK", loop, () => loop.end("SIGQUIT"));
}

/**
 * A stopped process runs no listener, and either step on the keyboard may stop
 * it. So the signals that end it are caught only in between, and otherwise
 * left to kill it: that is how `timeout` and `kill %1` work.
 */
function takeTerminal(guard: Guard, loop: Loop): void {
  guard.takeKeyboard();
  listenForEndings(loop);
  guard.takeScreen();
}

function lendTerminal(guard: Guard): void {
  guard.releaseScreen();
  ENDING_SIGNALS.forEach(stopListening);
  guard.releaseKeyboard();
}

/** Long enough for a signal that is on its way to arrive. */
const SIGNAL_GRACE = 20;

/** Ctrl-Z gives the terminal back and stops the process; `fg` takes it again. */
function followJobControl(guard: Guard, loop: Loop): void {
  let stopping: ReturnType<typeof setTimeout> | undefined;
  // Under a script the shell takes the tty back at once, and a read of the
  // keyboard would then stop us with the screen not yet restored.
  if (CAN_SIGNAL_SELF) listen("SIGTTIN", loop, () => {});
  listen("SIGTSTP", loop, () => {
    if (!CAN_SIGNAL_SELF || !guard.hasScreen) return;
    lendTerminal(guard);
    // Restoring the tty can stop us too. The SIGCONT is then already on its
    // way, and calls this off.
    stopping = setTimeout(() => Deno.kill(Deno.pid, "SIGSTOP"), SIGNAL_GRACE);
  });
  listen("SIGCONT", loop, () => {
    clearTimeout(stopping);
    // `kill %1` continues a job so that it can die. Let it, before it stops.
    sleep(SIGNAL_GRACE);
    takeTerminal(guard, loop);
  });
}

/** A shell ends a loop or a list only if its child died of the signal itself. */
function dieOfInterrupt(): void {
  if (!CAN_SIGNAL_SELF) return;
  stopListening("SIGINT");
  Deno.kill(Deno.pid, "SIGINT");
  // Another thread carries it out, and an exit must not overtake it.
  sleep(SECOND);
}

// Ways to show a run

function followKeys(run: Run, guard: Guard, loop: Loop): void {
  function onPress(press: string): void {
    const anyKeyQuits = run.settings.screensaver && press !== CTRL_C;
    const key: Key | undefined = anyKeyQuits
      ? KEYS.quit
      : keysOf(run.mode).find(({ presses }) => presses.includes(press));
    const request = key?.action(run, readClocks(), press);
    if (request === "quit") loop.end("quit");
    if (request === "interrupt") loop.end("SIGINT");
    if (request === "repaint") guard.forgetScreen();
  }
  // The keyboard ends when the window closes, which the next tick finds out.
  readKeys((press) => loop.react(() => onPress(press)))
    .then(() => loop.react(), (error) => loop.fail(error));
}

function alertOf({ mode, settings }: Run, reading: number): string {
  const news = mode.news?.(reading);
  if (news === undefined) return "";
  const { bell = true, notify } = settings;
  return (bell ? BELL : "") + (notify ? notification(news) : "");
}

function screenOutput(run: Run, guard: Guard): Output {
  return {
    period: run.view.blink ? BLINK : SECOND,
    isReady: () => guard.hasScreen,
    bytesFor(reading, now) {
      const frame = guard.bytesFor(frameOf(run, reading, windowSize(), now));
      const title = run.settings.title
        ? guard.bytesForTitle(titleOf(run, reading, now))
        : "";
      return frame + title + alertOf(run, reading);
    },
  };
}

/** Shows a run on the terminal, until something ends it. */
async function showLive(run: Run): Promise<Ending> {
  using guard = new Guard();
  const loop = new Loop(run.mode, screenOutput(run, guard));
  loop.react(() => {
    takeTerminal(guard, loop);
    listen("SIGWINCH", loop, () => guard.forgetScreen());
    if (!IS_WINDOWS) followJobControl(guard, loop);
  });
  if (guard.hasKeyboard) followKeys(run, guard, loop);
  return await loop.ending;
}

function pipeOutput(mode: Mode): Output {
  let printed: number | undefined;
  return {
    period: SECOND,
    isReady: () => true,
    bytesFor(reading) {
      if (reading === printed) return "";
      printed = reading;
      return `${mode.pipedLine?.(reading)}\n`;
    },
  };
}

/**
 * Leaves every signal to do what it does to `sleep`. Any listener would undo
 * `nohup`, and Deno adds one of its own if its event loop is let run.
 */
function tickWithoutListening(mode: Mode, output: Output): Ending {
  while (true) {
    const delay = tick(mode, output);
    if (delay === "done") return "done";
    sleep(delay);
  }
}

/** Prints a line a second, until something ends it. */
async function showLines({ mode }: Run): Promise<Ending> {
  const output = pipeOutput(mode);
  const mayDieOfSignals = !IS_WINDOWS &&
    ENDING_SIGNALS.every((signal) => mode.status(signal) === STATUSES[signal]);
  if (mayDieOfSignals) return tickWithoutListening(mode, output);
  const loop = new Loop(mode, output);
  loop.react(() => listenForEndings(loop));
  return await loop.ending;
}

/** Prints one frame where the cursor is. */
function showOnce(run: Run, onTerminal: boolean): void {
  const now = readClocks();
  const reading = run.mode.dial.read(now);
  if (run.settings.style === "text") {
    return write(`${statusLineOf(run, reading, now)}\n`);
  }
  run.view.blink = false;
  // A script that reads a piped frame gets the same captions at every hour.
  run.view.dayGaps = onTerminal;
  const window = onTerminal ? windowSize() : DEFAULT_WINDOW;
  write(`${frameOf(run, reading, window, now)}\n`);
}

function takeLeave({ mode }: Run, ending: Ending): void {
  const lines = mode.partingLines(ending, readClocks());
  write(lines.map((line) => `${line}\n`).join(""));
}

// The command

/** Does what the command line asked for. */
async function perform(run: Run, onTerminal: boolean): Promise<Ending> {
  const { help, version, once } = run.settings;
  const isOneFrame = once || (!onTerminal && !run.mode.pipedLine);
  if (help || version) {
    write(help ? helpText(ALL_KEYS) : `segclock ${VERSION}\n`);
    return "done";
  }
  if (isOneFrame) {
    showOnce(run, onTerminal);
    return "done";
  }
  if (!onTerminal) return await showLines(run);
  const ending = await showLive(run);
  takeLeave(run, ending);
  return ending;
}

/** The ending that an error stands for. Any other error is thrown on. */
function endingOf(error: unknown, onTerminal: boolean): Ending {
  if (onTerminal && !Deno.stdout.isTerminal()) return "SIGHUP";
  const cause = error instanceof WriteError ? error.cause : undefined;
  if (cause instanceof Deno.errors.BrokenPipe) return "readerGone";
  throw error;
}

/** Says in one line what went wrong, and returns the status for it. */
function report(error: unknown): number {
  const isUsage = error instanceof UsageError;
  if (!isUsage && !(error instanceof WriteError)) throw error;
  console.error("segclock: %s", error.message);
  return isUsage ? 2 : 1;
}

/** Runs the command and returns its exit status. */
async function main(args: string[]): Promise<number> {
  const onTerminal = Deno.stdout.isTerminal();
  colors.setColorEnabled(onTerminal);
  // A timer counts from this first look at the clocks.
  const run = parse(args, readClocks().system);
  const ending = await perform(run, onTerminal)
    .catch((error) => endingOf(error, onTerminal));
  const status = run.mode.status(ending);
  if (status === STATUSES.SIGINT) dieOfInterrupt();
  return status;
}

// The ticker and a read of the keyboard would keep the process alive.
if (import.meta.main) Deno.exit(await main(Deno.args).catch(report));
