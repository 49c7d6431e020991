/**
 * The segclock command: it reads the command line, takes the terminal, and
 * turns ticks, signals and keys into frames. What it exports is for its tests;
 * the library is `mod.ts`.
 *
 * @module
 */
import type { ParseArgsConfig } from "node:util";
import { format } from "jsr:@std/datetime@0.225.7/format";
import * as colors from "jsr:@std/fmt@1.0.10/colors";
import { type Face, Frame } from "./mod.ts";

const VERSION = "0.1.0";

const HELP = `A seven-segment clock for the terminal.

Usage: segclock [options]                   the time
       segclock timer <duration> [options]  count down: 90, 25m, 1h30m, 10:00
       segclock until <time> [options]      count down to 17:30, 5pm, 2030-01-01
       segclock stopwatch [options]         count up

Options:
      --style STYLE        led (the default), line or ascii
      --scale N            a fixed size, 1 the smallest
      --at ROW,COL         the top-left corner, from 1, instead of centred
  -C, --color COLOR        red, bright-red, 0-255, #ff8800 or 255,136,0
      --background COLOR   the window's colour, in the same forms
      --bold               bold
      --dim                dim
      --ghost              unlit segments glow faintly
      --blink              the colons blink
  -t, --12h                12-hour time, with AM or PM
      --no-seconds         HH:MM
  -d, --date               the date, in your language
  -f, --date-format P      the date by pattern, such as "EEE d MMM yyyy"
      --locale L           the language of the date, such as de or pt-BR
  -z, --zone [LABEL=]ZONE  Asia/Tokyo, +05:30 or local; repeat for a world clock
  -u, --utc                the same as --zone UTC
  -l, --label TEXT         a caption
      --once               print one frame and exit
  -S, --screensaver        any key quits
  -h, --help               print this help
  -V, --version            print the version

Keys: q, Esc, Ctrl-C quit; Ctrl-Z suspends; Ctrl-L repaints; ? shows the keys;
      s seconds; t 12/24 hours; d date; 0-7 colour;
      Space pauses and r restarts a timer or stopwatch; l takes a lap

Examples:
  segclock --date --ghost --color red
  segclock -z Home=local -z Asia/Tokyo -z America/New_York
  segclock timer 25m --label Focus && notify-send Break
`;

const [SECOND, MINUTE, HOUR, DAY] = [1000, 60_000, 3_600_000, 86_400_000];
const LONGEST = 9999 * DAY;

// ── Words → values ──

/** A mistake on the command line. */
export class UsageError extends Error {}

function refuse(advice: string): never {
  throw new UsageError(advice);
}

/** Runs a reader, and adds to its refusal what was being read. */
function read<T>(what: string, text: string, reader: (text: string) => T): T {
  try {
    return reader(text);
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    const escape = (c: string) => `\\u{${c.codePointAt(0)!.toString(16)}}`;
    const value = text.replace(/[\p{C}\p{Zl}\p{Zp}]/gu, escape);
    refuse(`Cannot read ${what} "${value}": ${error.message}`);
  }
}

/** For the platform's parsers, which refuse with a RangeError. */
function attempt<T>(parser: () => T): T | undefined {
  try {
    return parser();
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
  }
}

function readText(text: string): string {
  if ([...text].length > 200) refuse("use at most 200 characters");
  return text.replace(/[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_C}]/gu, " ");
}

function oneOf<T extends string>(...choices: T[]): (text: string) => T {
  return (text) =>
    choices.find((choice) => choice === text.trim().toLowerCase()) ??
      refuse(`use ${choices.slice(0, -1).join(", ")} or ${choices.at(-1)}`);
}

function readCount(text: string, advice = "use a whole number from 1"): number {
  return /^ *0*[1-9]\d{0,8} *$/.test(text) ? Number(text) : refuse(advice);
}

function readCorner(text: string): { row: number; column: number } {
  const [row, column] = (/^(.*),(.*)$/.exec(text)?.slice(1) ?? [""])
    .map((count) => readCount(count, "use ROW,COL from 1, such as 2,10"));
  return { row, column };
}

type Paint = (text: string) => string;

/** In the terminal's order, which the keys 0 to 7 follow. */
const HUES = "black red green yellow blue magenta cyan white".split(" ");

function readColor(text: string, layer: "" | "bg" = ""): Paint {
  const word = text.trim().toLowerCase().replace(/^gr[ae]y$/, "bright-black")
    .replace(/^bright[-_ ]*/, "bright").replace(/^rgb\( *(.*,.*?) *\)$/, "$1");
  if (HUES.includes(word.replace(/^bright/, ""))) {
    return Object.entries(colors)
      .find(([name]) => name.toLowerCase() === layer + word)![1] as Paint;
  }
  // Three bare digits can only be an index: 256 and 007 are not taken for hex.
  if (/^(0|[1-9]\d*)$/.test(word) && +word <= 255) {
    return (s) => (layer ? colors.bgRgb8 : colors.rgb8)(s, +word);
  }
  const hex = /^(?:#|0x|(?!\d{3}$))((?:[\da-f]{3}){1,2})$/.exec(word)?.[1];
  const [r, g, b] = hex?.match(hex.length > 3 ? /../g : /./g)
    ?.map((digits) => parseInt(digits.padEnd(2, digits), 16)) ??
    /^(\d+) *, *(\d+) *, *(\d+)$/.exec(word)?.slice(1).map(Number) ?? [];
  if (Math.max(r, g, b) <= 255) {
    return (s) => (layer ? colors.bgRgb24 : colors.rgb24)(s, { r, g, b });
  }
  refuse(`use ${HUES.join(", ")}, bright-NAME, 0-255, #ff8800 or 255,136,0`);
}

const UNITS: [length: number, names: string][] = [
  [DAY, "d|days?"],
  [HOUR, "h|hrs?|hours?"],
  [MINUTE, "m|mins?|minutes?"],
  [SECOND, "s|secs?|seconds?"],
];

function readDuration(text: string): number {
  const word = text.trim().toLowerCase().replace(/^[\d.,]+$/, "$&s");
  if (/[1-9]\d*,\d{3}(?!\d)/.test(word)) {
    refuse("that comma could mark thousands or decimals, so use 1500 or 1.5");
  }
  const terms = UNITS.map(([, names]) =>
    `(?:(\\d*[.,]?\\d+) *(?:${names}) *)?`
  );
  const [, ...amounts] = RegExp(`^(?=.)${terms.join("")}$`).exec(word) ??
    /^()(?:(\d+):(?=[0-5]\d:))?(\d+):([0-5]\d)$/.exec(word) ??
    refuse("use a form such as 90, 25m, 1h30m or 10:00");
  const length = amounts.map((n = "0", i) => +n.replace(",", ".") * UNITS[i][0])
    .reduce((sum, term) => sum + term);
  return length <= LONGEST ? Math.round(length) : refuse("use at most 9999d");
}

/** A time zone: the local one, if it has no `id`. */
type Zone = { label?: string; id?: string };

function readZone(text: string): Zone {
  const advice = "use a form such as Asia/Tokyo, +05:30, UTC or local";
  const split = text.lastIndexOf("=");
  const label = readText(text.slice(0, Math.max(0, split)).trim());
  const name = text.slice(split + 1).trim().toLowerCase();
  if (name === "local") return { label };
  if (/^\w{1,3}[sd]t$/.test(name)) refuse(`it is ambiguous, so ${advice}`);
  const id = name.replace(/^z$/, "utc").replace(/^(utc|gmt) *(?=[+-])/, "")
    .replace(/^[+-](?=\d(:?\d\d)?$)/, "$&0").replace(/ +/g, "_");
  const zone = attempt(() => new Temporal.ZonedDateTime(0n, id));
  return { label, id: zone?.timeZoneId ?? refuse(advice) };
}

/** What a zone's clocks show at `time`, as if that were a time in UTC. */
function wallAt(time: number, { id }: Zone): number {
  // Temporal takes some forms of TZ for UTC, and Date does not.
  if (!id) return time - new Date(time).getTimezoneOffset() * MINUTE;
  const instant = Temporal.Instant.fromEpochMilliseconds(Math.floor(time));
  return time + instant.toZonedDateTimeISO(id).offsetNanoseconds / 1e6;
}

/** The reverse. A time may come twice, and one that is skipped comes late. */
function momentsOf(wall: number, zone: Zone): number[] {
  const near = [wall - DAY, wall + DAY]
    .map((time) => wall - (wallAt(time, zone) - time));
  const exact = near.filter((time) => wallAt(time, zone) === wall);
  return exact.length ? exact : [near[0]];
}

const DATE = /(\d{4}-\d\d-\d\d)(?:$|t(?=.)| +)/.source;
const TIME = /(\d\d?)(?::([0-5]\d)(?::([0-5]\d(?:[.,]\d+)?))?)?/.source;
const AFTER = / *(?:([ap])\.?m?\.?)? *(z|[+-][01]\d(?::?[0-5]\d)?)?/.source;
const MOMENT = RegExp(`^(?:${DATE})?(?:${TIME}${AFTER})?$`);

function readMoment(text: string, zone: Zone, now: number): number {
  const word = text.trim().toLowerCase().replace(/^noon$/, "12pm")
    .replace(/^midnight$/, "12am");
  const [, date, h, m, s = "0", half, offset] = MOMENT.exec(word) ?? [];
  const valid = h ? (half ? +h >= 1 && +h <= 12 : m && +h <= 23) : date;
  // With no date, 9:00-17:00 is more likely a range than an offset.
  if (!valid || offset && !date) {
    refuse("use a form such as 17:30, 5pm or 2030-01-01 09:00");
  }
  if (date && !attempt(() => Temporal.PlainDate.from(date))) {
    refuse("use a day that is in the calendar, as yyyy-MM-dd");
  }
  if (offset) zone = readZone(offset);
  const hours = half ? +h % 12 + (half === "p" ? 12 : 0) : +(h ?? 0);
  const time = hours * HOUR + +(m ?? 0) * MINUTE +
    Math.round(+s.replace(",", ".") * SECOND);
  const today = Math.floor(wallAt(now, zone) / DAY) * DAY;
  const next = (date ? [Date.parse(date)] : [today, today + DAY])
    .flatMap((day) => momentsOf(day + time, zone))
    .find((moment) => moment > now) ?? refuse("it is past, so use a later one");
  return next - now <= LONGEST ? next : refuse("use one within 9999 days");
}

function readLocale(text: string): string {
  const tag = text.trim().replace(/[.@].*/, "").replaceAll("_", "-");
  return attempt(() => Intl.DateTimeFormat.supportedLocalesOf(tag))?.[0] ??
    refuse("use a language tag such as de or pt-BR");
}

/** The pieces of a pattern: 'quoted text', and runs of one letter. */
const PIECE = /'((?:[^']|'')*)'|([A-Za-z])\2*/g;
const TOKEN = /^(yy|yyyy|M{1,4}|dd?|EEEE?|HH?|hh?|mm?|ss?|S{1,3}|a|'.*')$/;

/** Refuses what `format` would silently garble. */
function readPattern(text: string): string {
  const pattern = readText(text);
  const known = (pattern.match(PIECE) ?? []).every((run) => TOKEN.test(run));
  const outline = pattern.replace(PIECE, "$2");
  if (!pattern || !known || /'|%\w/.test(outline)) {
    refuse("use a form such as yyyy-MM-dd or EEE d MMM, and 'quote' words");
  }
  if (/(?<![Hh]\W*)m(?!\W*s)|[Hh]:M|:S/.test(outline)) {
    refuse("letter case matters, so use yyyy-MM-dd or HH:mm:ss");
  }
  return pattern;
}

// ── The command line → a state ──

const READERS = {
  style: oneOf("led", "line", "ascii"),
  scale: readCount,
  at: readCorner,
  color: readColor,
  background: (text: string) => readColor(text, "bg"),
  "date-format": readPattern,
  locale: readLocale,
  label: readText,
};
type Readers = typeof READERS;

/** What the command line asked for, and what keys have done since. */
type State = { [Name in keyof Readers]?: ReturnType<Readers[Name]> } & {
  mode: "clock" | "timer" | "until" | "stopwatch";
  /** The options that are on, by long name, and `keys` while they are shown. */
  on: Set<string>;
  zones: Zone[];
  /** How long a countdown is, and when the dial (see `readDial`) reads zero. */
  length: number;
  zero: number;
  /** The readings at which the dial is held, and at which laps were taken. */
  paused?: number;
  laps: number[];
};

/** The help is the one list of options. */
const OPTIONS: NonNullable<ParseArgsConfig["options"]> = {};
const HELP_LINE = /^ +(?:-(.), )?--(\S+)( \S)?/gm;
for (const [, short, name, value] of HELP.matchAll(HELP_LINE)) {
  OPTIONS[name] = { type: value ? "string" : "boolean", ...short && { short } };
}

const CLOCK_ONLY = ["date", "date-format", "locale", "once"];
const SENSELESS: Record<string, string[]> = {
  timer: [...CLOCK_ONLY, "zone", "utc"],
  until: CLOCK_ONLY,
  stopwatch: [...CLOCK_ONLY, "zone", "utc", "12h"],
  "--once": ["at", "blink", "screensaver"],
};

function checkOption(typed: string, name: string, value?: string): void {
  // -label would otherwise be read as -l abel.
  const oneDash = Object.hasOwn(OPTIONS, typed.slice(1).split("=")[0]);
  if (oneDash || !Object.hasOwn(OPTIONS, name)) {
    refuse(`use --${Object.keys(OPTIONS).join(", --")}`);
  }
  if ((OPTIONS[name].type === "string") === (value !== undefined)) return;
  const [, form, meaning] = HELP.match(`(--${name}(?: \\S+)?)  +(.*)`)!;
  refuse(`use ${form} ${value === undefined ? `(${meaning})` : "alone"}`);
}

/** Loading this is a fifth of the start-up, so the plain clock goes without. */
const plainClock = import.meta.main && Deno.args.length === 0;
const util = plainClock ? undefined : await import("node:util");

/** Reads the options into `state`, and returns the other words. */
function readOptions(args: string[], state: State): string[] {
  if (!util) return [];
  // Not strict, for messages of our own and so that -z -05:00 has a value.
  const config = { options: OPTIONS, strict: false, tokens: true } as const;
  const { positionals, tokens } = util.parseArgs({ args, ...config });
  for (const token of tokens.filter((token) => token.kind === "option")) {
    const { name, index, inlineValue } = token;
    // In --label --bold, the label is missing.
    const isOption = !inlineValue && /^--?[a-z]/i.test(token.value ?? "");
    const value = isOption ? undefined : token.value;
    read("option", args[index], (typed) => checkOption(typed, name, value));
    state.on.add(name);
    if (name === "utc") state.zones.push({ id: "UTC" });
    if (name === "zone") state.zones.push(read("--zone", value!, readZone));
    if (!(name in READERS)) continue;
    const reader = READERS[name as keyof Readers];
    Reflect.set(state, name, read<unknown>(`--${name}`, value!, reader));
  }
  return positionals;
}

/** Reads a command line at the time `now`, or throws a `UsageError`. */
export function parse(args: string[], now: number): State {
  const [on, zones] = [new Set<string>(), [] as Zone[]];
  const dial = { length: 0, zero: 0, laps: [] };
  const state: State = { mode: "clock", on, zones, ...dial };
  const [word, ...words] = readOptions(args, state);
  if (on.has("help") || on.has("version")) return state;

  const readMode = oneOf("timer", "until", "stopwatch");
  if (word !== undefined) state.mode = read("command", word, readMode);
  const { mode } = state;
  const context = mode === "clock" && on.has("once") ? "--once" : mode;
  const odd = SENSELESS[context]?.find((name) => on.has(name));
  if (odd) refuse(`Cannot use "--${odd}" with ${context}: leave one out`);
  const most = mode === "until" ? 1 : 24;
  if (zones.length > most) {
    refuse(`Cannot use "--zone" ${zones.length} times: use at most ${most}`);
  }
  if (!zones.length) zones.push({});
  if (on.has("date-format")) on.add("date");

  const value = words.join(" ");
  if (mode === "timer") state.length = read("duration", value, readDuration);
  else if (mode === "until") {
    state.zero = read("time", value, (text) => readMoment(text, zones[0], now));
    state.length = state.zero - now;
  } else if (value) read("stopwatch value", value, () => refuse("use none"));
  return state;
}

// ── Time → a reading ──

/** The system clock, finer than the milliseconds of `Date.now`. */
function systemTime(): number {
  return Number(Temporal.Now.instant().epochNanoseconds) / 1e6;
}

let [skew, slept] = [NaN, 0];

/**
 * Time that never goes back and includes sleep. The monotonic clock stands
 * still in sleep, which shows as the system clock leaping ahead of it.
 */
function steadyTime(): number {
  const awake = performance.now();
  const next = systemTime() - awake;
  if (next - skew > SECOND / 4) slept += next - skew;
  skew = next;
  return awake + slept;
}

const canPause = ({ mode }: State) => mode === "timer" || mode === "stopwatch";
const countsDown = ({ mode }: State) => mode === "timer" || mode === "until";

/**
 * Every mode is one dial that runs forward, in milliseconds, and flips on its
 * whole seconds. A clock's reads the time since 1970, a stopwatch's the time
 * since it started, and a countdown's is negative until the end.
 */
function readDial(state: State): number {
  if (!canPause(state)) return systemTime() - state.zero;
  return state.paused ?? steadyTime() - state.zero;
}

function runFrom(state: State, reading: number): void {
  state.zero = steadyTime() - reading;
  state.paused = undefined;
}

// ── A reading → a frame ──

/** Making a formatter costs far more than a frame, so each is made once. */
const formatters: Record<string, Intl.DateTimeFormat> = {};

function intl(options: object, locale?: string): Intl.DateTimeFormat {
  return formatters[locale + JSON.stringify(options)] ??= new Intl
    .DateTimeFormat(locale, { ...options, timeZone: "UTC" });
}

function formatUtc(time: number, pattern: string): string {
  // `format` would take AM or PM from local time.
  if (pattern === "a") return time % DAY < DAY / 2 ? "AM" : "PM";
  return format(new Date(time), pattern, { timeZone: "UTC" });
}

function formatDate(wall: number, state: State): string {
  const { "date-format": pattern, locale } = state;
  if (!pattern) return intl({ dateStyle: "full" }, locale).format(wall);
  const hasDay = pattern.replace(PIECE, "$2").includes("d");
  return pattern.replace(PIECE, (token, quoted?: string) => {
    if (quoted !== undefined) return quoted.replaceAll("''", "'") || "'";
    if (!/^(EEE|MMM)/.test(token)) return formatUtc(wall, token);
    const field = token[0] === "E" ? "weekday" : "month";
    const name = { calendar: "gregory", [field]: token[3] ? "long" : "short" };
    if (field === "month" && hasDay) {
      // Beside a day some languages inflect a month, and some make it a number.
      const inflected = intl({ ...name, day: "numeric" }, locale)
        .formatToParts(wall).find(({ type }) => type === field)?.value ?? "";
      if (/\p{L}/u.test(inflected)) return inflected;
    }
    return intl(name, locale).format(wall);
  });
}

function timeOfDay(wall: number, { on }: State): Face {
  const rest = on.has("no-seconds") ? ":mm" : ":mm:ss";
  if (!on.has("12h")) return { digits: formatUtc(wall, `HH${rest}`) };
  const digits = formatUtc(wall, `hh${rest}`).replace(/^0/, " ");
  return { digits, suffix: formatUtc(wall, "a") };
}

function zoneName({ label, id = "Local" }: Zone): string {
  return label || id.replace(/^[+-]/, "UTC$&").replace(/^(?!Etc).*\//, "")
    .replaceAll("_", " ");
}

function clockFace(state: State, reading: number, zone: Zone): Face {
  const wall = wallAt(reading, zone);
  const captions = zone.label || state.zones.length > 1 ? [zoneName(zone)] : [];
  if (state.on.has("date")) captions.push(formatDate(wall, state));
  return { ...timeOfDay(wall, state), captions };
}

/** A length of time, as `3d 04:00:00`. */
function span(length: number, pattern = "HH:mm:ss.SS"): string {
  const days = length < DAY ? "" : `${Math.floor(length / DAY)}d `;
  return days + formatUtc(length, pattern);
}

/** A countdown rounds up, so that it says zero only at the end. */
function count(state: State, reading: number): string {
  const [unit, pattern] = state.on.has("no-seconds")
    ? [MINUTE, "HH:mm"]
    : [SECOND, "HH:mm:ss"];
  const whole = Math.floor(reading / unit) * unit;
  return span(Math.max(0, countsDown(state) ? -whole : whole), pattern);
}

function lapLine({ laps }: State, index: number): string {
  const lap = laps[index] - (laps[index - 1] ?? 0);
  return `Lap ${index + 1}  ${span(lap)}  (${span(laps[index])})`;
}

/** When a countdown reaches zero, with the date if that is a day or more off. */
function endTime(state: State, reading: number): string {
  const { mode, zero, zones: [zone] } = state;
  const end = mode === "until" ? zero : systemTime() - readDial(state);
  const wall = wallAt(end, zone);
  const { digits, suffix } = timeOfDay(wall, state);
  const date = Math.abs(reading) >= DAY && formatUtc(wall, "yyyy-MM-dd");
  const words = [date, digits.trim(), suffix, zone.id && zoneName(zone)];
  return words.filter(Boolean).join(" ");
}

function timerFace(state: State, reading: number): Face {
  const { laps, length, paused } = state;
  const [digits, days] = count(state, reading).split("d ").reverse();
  const status = days ? [days === "1" ? "1 day" : `${days} days`] : [];
  if (paused !== undefined) status.push("Paused");
  else if (countsDown(state)) status.push(`Ends at ${endTime(state, reading)}`);
  if (laps.length) status.push(lapLine(state, laps.length - 1));
  const progress = countsDown(state) ? 1 + reading / (length || 1) : undefined;
  return { digits, progress, captions: [status.join("   ")] };
}

const KEYS = {
  clock: "t 12/24  d date",
  timer: "Space pause  r restart  t 12/24",
  until: "t 12/24",
  stopwatch: "Space pause  r restart  l lap",
  all: "s seconds  0-7 colour  ^L repaint  ^Z suspend",
};

/** The picture of a state at a reading of its dial, in a window. */
export function frameOf(state: State, reading: number, size: Window): Frame {
  const { mode, on, zones, label, style, scale, at, paused } = state;
  const faces = mode === "clock"
    ? zones.map((zone) => clockFace(state, reading, zone))
    : [timerFace(state, reading)];
  const footer: string[] = [];
  if (label && faces.length > 1) footer.push(label);
  else if (label) faces[0].captions = [label, ...faces[0].captions!];
  if (on.has("keys")) {
    const keys = `q quit  ${KEYS[mode]}  ${KEYS.all}`;
    const line = RegExp(`\\S.{0,${size.columns - 1}}(?=  |$)`, "g");
    footer.push(...keys.match(line) ?? []);
  }
  const paint = (text: string) => {
    text = (state.color ?? colors.yellow)(state.background?.(text) ?? text);
    if (on.has("bold")) text = colors.bold(text);
    return on.has("dim") ? colors.dim(text) : text;
  };
  const blinks = on.has("blink") && paused === undefined;
  const colons = !blinks || Math.floor(2 * reading / SECOND) % 2 === 0;
  const look = { style, scale, at, footer, paint, colons };
  return new Frame(faces, { ...size, ...look, ghost: on.has("ghost") });
}

/** The lines that a run leaves on the normal screen. */
function farewell(state: State, ending: Ending): string {
  if (state.mode === "clock") return STATUS[ending][0] ? "" : "Goodbye!\n";
  const reading = readDial(state);
  const laps = state.laps.map((_, index) => `${lapLine(state, index)}\n`);
  const start = laps.join("") + (state.label ? `${state.label}: ` : "");
  if (state.mode === "stopwatch") return `${start}Total  ${span(reading)}\n`;
  return ending === "done"
    ? `${BELL}${start}Time's up at ${endTime(state, reading)}\n`
    : `${start}Stopped, ${count(state, reading)} left\n`;
}

// ── The terminal ──

const [CTRL_C, BELL, CTRL_L, ESC] = ["\x03", "\x07", "\x0c", "\x1b"];
/** The alternate screen, no cursor, no wrapping. */
const ENTER = `${ESC}[?1049h${ESC}[?25l${ESC}[?7l`;
/** The reverse, after a clear for terminals that have only one screen. */
const LEAVE = `${ESC}[0m${ESC}[2J${ESC}[H${ESC}[?7h${ESC}[?25h${ESC}[?1049l`;

const WINDOWS = Deno.build.os === "windows";
const encoder = new TextEncoder();

function write(text: string): void {
  let bytes = encoder.encode(text);
  while (bytes.length) bytes = bytes.subarray(Deno.stdout.writeSync(bytes));
}

type Window = { columns: number; rows: number };

/** A pipe has no size, a serial line says 0, and a closed window throws. */
function windowSize(live: boolean): Window {
  const size = live ? Deno.consoleSize() : undefined;
  return { columns: size?.columns || 80, rows: size?.rows || 24 };
}

/** Owns every change to the terminal, and undoes them when it is disposed. */
class Guard implements Disposable {
  held = false;
  /** What is on the screen, if that is known. */
  shown?: Frame;
  readonly keyboard = Deno.stdin.isTerminal();

  take(): void {
    // First, since in the background this is what stops the job. With cbreak,
    // which Windows lacks, Ctrl-C and Ctrl-Z are still signals.
    if (this.keyboard) Deno.stdin.setRaw(true, { cbreak: !WINDOWS });
    this.shown = undefined;
    if (this.held) return;
    this.held = true;
    write(ENTER);
  }

  [Symbol.dispose](): void {
    if (!this.held) return;
    this.held = false;
    try {
      write(LEAVE);
    } finally {
      if (this.keyboard) Deno.stdin.setRaw(false);
    }
  }
}

/** One key's bytes: an escape sequence, whole or not yet, or a character. */
const KEY = RegExp(`${ESC}+(?:\\[\\[?[ -?]*[@-~]?|O.?|[^])?|[^]`, "g");
const UNFINISHED = RegExp(`^${ESC}+(?:\\[\\[?[ -?]*|O)?$`);

async function readKeys(onKey: (key: string) => void): Promise<void> {
  const buffer = new Uint8Array(256);
  let rest = "";
  while (true) {
    // Only silence tells Esc from the start of an arrow key.
    const silence = rest && setTimeout(() => {
      onKey(rest.endsWith(ESC) ? ESC : rest);
      rest = "";
    }, 50);
    const count = await Deno.stdin.read(buffer);
    if (silence) clearTimeout(silence);
    if (!count) return;
    const text = rest + String.fromCharCode(...buffer.subarray(0, count));
    const keys = [...text.match(KEY)!];
    rest = UNFINISHED.test(keys.at(-1)!) ? keys.pop()! : "";
    keys.forEach(onKey);
  }
}

// ── Events → frames ──

/** The exit status of each ending: for a clock or stopwatch, for a countdown. */
const STATUS = {
  done: [0, 0],
  quit: [0, 1],
  unread: [0, 141],
  SIGINT: [0, 130],
  SIGHUP: [129, 129],
  SIGQUIT: [131, 131],
  SIGTERM: [143, 143],
};
type Ending = keyof typeof STATUS;

function press(state: State, key: string): void {
  const { on, paused, laps } = state;
  const flag = { s: "no-seconds", t: "12h", d: "date", "?": "keys" }[key];
  if (flag && !on.delete(flag)) on.add(flag);
  if (/^[0-7]$/.test(key)) state.color = readColor(HUES[+key]);
  if (!canPause(state)) return;
  if (key === " " && paused !== undefined) runFrom(state, paused);
  else if (key === " ") state.paused = readDial(state);
  else if (key === "r") {
    runFrom(state, -state.length);
    laps.length = 0;
  } else if (key === "l" && state.mode === "stopwatch") {
    // In the hundredths that are shown, so that laps add up to their total.
    laps.push(Math.floor(readDial(state) / 10) * 10);
  }
}

type Listen = (signal: Deno.Signal, action: () => void) => void;

/** Ctrl-Z gives the terminal back and stops the process; `fg` takes it again. */
function followJobControl(on: Listen, guard: Guard): void {
  let stopping: ReturnType<typeof setTimeout> | undefined;
  // Before 2.8.1, Deno would prompt for permission to stop this process.
  const wouldAsk = /^2\.([0-7]\.|8\.0)/.test(Deno.version.deno) &&
    Deno.permissions.querySync({ name: "run" }).state !== "granted";
  // Under a script the shell takes the tty back at once, and a read of the
  // keyboard would then stop us with the screen not yet restored.
  if (!wouldAsk) on("SIGTTIN", () => {});
  on("SIGTSTP", () => {
    if (wouldAsk || !guard.held) return;
    guard[Symbol.dispose]();
    // Restoring the tty can stop us too. The SIGCONT is then already on its
    // way, and calls this off.
    stopping = setTimeout(() => Deno.kill(Deno.pid, "SIGSTOP"), 20);
  });
  on("SIGCONT", () => {
    clearTimeout(stopping);
    guard.take();
  });
}

/** Timers fire a few milliseconds late, so a tick is set this much early. */
const LEAD = 5;
const NEVER_WOKEN = new Int32Array(new SharedArrayBuffer(4));

/** Shows the dial until something ends it: on a terminal, or else as lines. */
async function run(state: State, live: boolean): Promise<Ending> {
  const { promise, resolve: end, reject } = Promise.withResolvers<Ending>();
  using guard = live ? new Guard() : undefined;
  const period = live && state.on.has("blink") ? SECOND / 2 : SECOND;
  let ticker: ReturnType<typeof setInterval> | undefined;
  let last: number | undefined;
  let over = false;

  function draw(reading: number): string {
    if (!guard) return reading === last ? "" : `${count(state, reading)}\n`;
    const before = guard.shown;
    guard.shown = frameOf(state, reading, windowSize(live));
    return guard.shown.diff(before);
  }

  /** Close to a flip, builds its frame first and sleeps the rest of the way. */
  function tick(): void {
    if (guard && !guard.held) return;
    const ahead = state.paused === undefined ? 2 * LEAD : 0;
    const due = Math.floor((readDial(state) + ahead) / period) * period;
    const bytes = draw(due);
    const wait = Math.min(due - readDial(state), ahead);
    if (wait > 0) Atomics.wait(NEVER_WOKEN, 0, 0, wait);
    write(bytes);
    last = due;
    if (countsDown(state) && due >= 0) return end("done");
    // An interval left alone slips, so each tick sets it from the dial.
    const delay = ahead ? due + period - readDial(state) - LEAD : period;
    clearInterval(ticker);
    ticker = setInterval(react, Math.max(0, Math.min(delay, period)));
  }

  /** Every event is an action, then a tick. An error ends the run. */
  function react(action?: () => void): void {
    if (over) return;
    try {
      action?.();
      tick();
    } catch (error) {
      reject(error);
    }
  }

  function onKey(key: string): void {
    const quits = key === "q" || key === ESC || state.on.has("screensaver");
    if (key === CTRL_C) end("SIGINT");
    else if (quits) end("quit");
    else if (key === CTRL_L) guard!.shown = undefined;
    else press(state, key);
  }

  const on: Listen = (signal, action) =>
    Deno.addSignalListener(signal, () => react(action));
  on("SIGINT", () => end("SIGINT"));
  on(WINDOWS ? "SIGBREAK" : "SIGQUIT", () => end("SIGQUIT"));
  if (!WINDOWS) {
    on("SIGHUP", () => end("SIGHUP"));
    on("SIGTERM", () => end("SIGTERM"));
    if (guard) on("SIGWINCH", () => guard.shown = undefined);
    if (guard) followJobControl(on, guard);
  }
  react(() => {
    guard?.take();
    if (canPause(state)) runFrom(state, -state.length);
  });
  if (guard?.keyboard) {
    readKeys((key) => react(() => onKey(key))).then(() => react(), reject);
  }
  // Listeners outlive the guard, and must not take the terminal again.
  return await promise.finally(() => over = true);
}

/** Runs the command and returns its exit status. */
async function main(args: string[]): Promise<number> {
  const live = Deno.stdout.isTerminal();
  colors.setColorEnabled(live);
  let state: State | undefined;
  let ending: Ending = "done";
  try {
    state = parse(args, systemTime());
    if (state.on.has("help")) write(HELP);
    else if (state.on.has("version")) write(`segclock ${VERSION}\n`);
    else if (state.on.has("once") || state.mode === "clock" && !live) {
      state.on.delete("blink");
      write(`${frameOf(state, systemTime(), windowSize(live))}\n`);
    } else {
      ending = await run(state, live);
      if (live) write(farewell(state, ending));
    }
  } catch (error) {
    if (error instanceof UsageError) {
      console.error("segclock: %s", error.message);
      return 2;
    }
    if (live && !Deno.stdout.isTerminal()) ending = "SIGHUP";
    else if (error instanceof Deno.errors.BrokenPipe) ending = "unread";
    else throw error;
  }
  return STATUS[ending][state && countsDown(state) ? 1 : 0];
}

// The ticker and a read of the keyboard would keep the process alive.
if (import.meta.main) Deno.exit(await main(Deno.args));
