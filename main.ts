/**
 * The segclock command: it reads the command line, takes the terminal, and
 * turns ticks, signals and keys into frames. What it exports is for its tests;
 * the library is `mod.ts`.
 *
 * @module
 */
import { parseArgs } from "node:util";
import { format } from "jsr:@std/datetime@0.225.7/format";
import * as colors from "jsr:@std/fmt@1.0.10/colors";
import { type Face, Frame, type FrameOptions, type Style } from "./mod.ts";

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

function refuse(action: string, value: string, advice: string): never {
  const message = `Cannot ${action} "${value}": ${advice}`;
  const escape = (c: string) => `\\u{${c.codePointAt(0)!.toString(16)}}`;
  throw new UsageError(message.replace(/[\p{C}\p{Zl}\p{Zp}]/gu, escape));
}

/** For the platform's parsers, which say no by throwing. */
function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
  }
}

function readText(option: string, text: string): string {
  if ([...text].length > 200) {
    refuse(`use ${option}`, text, "use at most 200 characters");
  }
  return text.replace(/[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_C}]/gu, " ");
}

function readCounts(option: string, text: string, example: string): number[] {
  const counts = text.trim().split(/\s*,\s*/);
  const valid = counts.length === example.split(",").length &&
    counts.every((count) => /^0*[1-9]\d{0,8}$/.test(count));
  if (valid) return counts.map(Number);
  refuse(`read ${option}`, text, `count from 1, as in ${option} ${example}`);
}

function readStyle(text: string): Style {
  const style = text.trim().toLowerCase();
  if (style === "led" || style === "line" || style === "ascii") return style;
  refuse("read --style", text, "use led, line or ascii");
}

type Paint = (text: string) => string;

/** In the terminal's order, which the keys 0 to 7 follow. */
const HUES = "black red green yellow blue magenta cyan white".split(" ");

function readColor(option: string, text: string): Paint {
  const back = option === "--background";
  const word = text.trim().toLowerCase().replace(/^gr[ae]y$/, "bright-black");
  const name = word.replace(/^bright[-_ ]*/, "bright");
  if (HUES.includes(name.replace(/^bright/, ""))) {
    const key = back ? `bg${name}` : name;
    return Object.entries(colors).find(([k]) =>
      k.toLowerCase() === key
    )![1] as Paint;
  }
  // Three bare digits are an index, so 256 and 007 are not hex.
  if (/^(0|[1-9]\d{0,2})$/.test(word) && +word <= 255) {
    return (s) => (back ? colors.bgRgb8 : colors.rgb8)(s, +word);
  }
  const hex = /^(?:#|0x|(?!\d{3}$))((?:[\da-f]{3}){1,2})$/.exec(word)?.[1];
  const list = word.replace(/^rgb\((.*)\)$/, "$1").trim();
  const [r, g, b] = hex?.match(hex.length > 3 ? /../g : /./g)
    ?.map((digits) => parseInt(digits.padEnd(2, digits), 16)) ??
    /^(\d+) *, *(\d+) *, *(\d+)$/.exec(list)?.slice(1).map(Number) ?? [];
  if (Math.max(r, g, b) <= 255) {
    return (s) => (back ? colors.bgRgb24 : colors.rgb24)(s, { r, g, b });
  }
  const forms = "bright-red and so on, 0-255, #ff8800 or 255,136,0";
  refuse(`read ${option}`, text, `use ${HUES.join(", ")}, ${forms}`);
}

const UNITS: [length: number, names: string][] = [
  [DAY, "d|days?"],
  [HOUR, "h|hrs?|hours?"],
  [MINUTE, "m|mins?|minutes?"],
  [SECOND, "s|secs?|seconds?|(?<=^[\\d.,]+)$"],
];

function readDuration(text: string): number {
  const fail = (advice: string) => refuse("read duration", text, advice);
  const word = text.trim().toLowerCase();
  if (/[1-9]\d*,\d{3}(?!\d)/.test(word)) {
    fail("that comma could mark thousands or decimals, so use 1500 or 1.5");
  }
  const units = UNITS.map(([, names]) =>
    `(?:(\\d*[.,]?\\d+) *(?:${names}) *)?`
  );
  const amounts = RegExp(`^(?=.)${units.join("")}$`).exec(word) ??
    /^()(?:(\d+):(?=[0-5]\d:))?(\d+):([0-5]\d)$/.exec(word) ??
    fail("use a form such as 90, 25m, 1h30m or 10:00");
  const length = UNITS.reduce((sum, [unit], index) => {
    return sum + unit * Number(amounts[index + 1]?.replace(",", ".") ?? 0);
  }, 0);
  return length <= LONGEST ? Math.round(length) : fail("use at most 9999d");
}

/** A labelled time zone. With no `id` it is the local one. */
interface Zone {
  label?: string;
  id?: string;
}

function readZone(text: string): Zone {
  const split = text.lastIndexOf("=");
  const name = text.slice(split + 1).trim();
  const label = split < 0
    ? undefined
    : readText("--zone", text.slice(0, split));
  if (name.toLowerCase() === "local") return { label };
  const fail = (why = "") =>
    refuse("read --zone", text, `${why}use Asia/Tokyo, +05:30, UTC or local`);
  if (/^[a-z]{1,3}[sd]t$/i.test(name)) fail("abbreviations are ambiguous, so ");
  const [, sign, hours, minutes = "00"] =
    /^(?:utc|gmt)? *([+-]) *(\d\d?)(?::?(\d\d))?$/i.exec(name) ?? [];
  const id = sign
    ? `${sign}${hours.padStart(2, "0")}:${minutes}`
    : name.replace(/^z$/i, "UTC").replace(/ +/g, "_");
  const zone = attempt(() => new Temporal.ZonedDateTime(0n, id)) ?? fail();
  return { label, id: zone.timeZoneId };
}

function offsetAt(time: number, { id }: Zone): number {
  // Temporal takes some forms of TZ for UTC, and Date does not.
  if (!id) return -new Date(time).getTimezoneOffset() * MINUTE;
  return new Temporal.ZonedDateTime(BigInt(Math.floor(time)) * 1_000_000n, id)
    .offsetNanoseconds / 1e6;
}

/** When a zone's clocks show `wall`: twice if they repeat it, late if they skip it. */
function momentsOf(wall: number, zone: Zone): number[] {
  const guesses = [-DAY, DAY].map((day) => wall - offsetAt(wall + day, zone));
  const exact = guesses.filter((time) => time + offsetAt(time, zone) === wall);
  return exact.length ? exact : [guesses[0]];
}

const MOMENT = RegExp(
  "^(?:(\\d{4}-\\d\\d-\\d\\d)(?:$|t(?=.)| +))?" +
    "(?:(\\d\\d?)(?::([0-5]\\d)(?::([0-5]\\d(?:[.,]\\d+)?))?)?" +
    " *(?:([ap])\\.?m?\\.?)? *(z|[+-][01]\\d(?::?[0-5]\\d)?)?)?$",
);

function readMoment(text: string, zone: Zone, now: number): number {
  const fail = (advice: string) => refuse("count down to", text, advice);
  const word = text.trim().toLowerCase().replace(/^noon$/, "12pm")
    .replace(/^midnight$/, "12am");
  const [, date, h, m, s = "0", half, offset] = MOMENT.exec(word) ?? [];
  const valid = h ? (half ? +h >= 1 && +h <= 12 : m && +h <= 23) : date;
  // With no date, 9:00-17:00 is more likely a range than an offset.
  if (!valid || offset && !date) {
    fail("use a form such as 17:30, 5pm or 2030-01-01 09:00");
  }
  if (date && !attempt(() => Temporal.PlainDate.from(date))) {
    fail("use a day that is in the calendar, as yyyy-MM-dd");
  }
  if (offset) zone = readZone(offset);
  const hours = half ? +h % 12 + (half === "p" ? 12 : 0) : +(h ?? 0);
  const time = hours * HOUR + +(m ?? 0) * MINUTE +
    Math.round(+s.replace(",", ".") * SECOND);
  const today = Math.floor((now + offsetAt(now, zone)) / DAY) * DAY;
  const next = (date ? [Date.parse(date)] : [today, today + DAY])
    .flatMap((day) => momentsOf(day + time, zone))
    .find((moment) => moment > now) ??
    fail("it has passed, so use a later one");
  return next - now <= LONGEST ? next : fail("use a time within 9999 days");
}

function readLocale(text: string): string {
  const tag = text.trim().replace(/[.@].*/, "").replaceAll("_", "-");
  return attempt(() => Intl.DateTimeFormat.supportedLocalesOf(tag))?.[0] ??
    refuse("read --locale", text, "use a language tag such as de or pt-BR");
}

/** A pattern is made of 'quoted text' and runs of one letter. */
const PIECE = /'((?:[^']|'')*)'|([A-Za-z])\2*/g;
const TOKEN = /^(yy|yyyy|M{1,4}|dd?|EEEE?|HH?|hh?|mm?|ss?|S{1,3}|a|'.*')$/;

/** Refuses what `format` would garble without a word. */
function readPattern(text: string): string {
  const fail = (advice: string) => refuse("read --date-format", text, advice);
  const pattern = readText("--date-format", text);
  const known = (pattern.match(PIECE) ?? []).every((run) => TOKEN.test(run));
  const outline = pattern.replace(PIECE, "$2");
  if (!known || /'|%\w/.test(outline)) {
    fail("use a form such as yyyy-MM-dd or EEE d MMM, with words in 'quotes'");
  }
  if (/(?<![Hh]\P{Lu}?\W*)m(?!\W*s)|[Hh]:M|:S/u.test(outline)) {
    fail("letter case matters, so use yyyy-MM-dd or HH:mm:ss");
  }
  return pattern;
}

// ── The command line → a state ──

/** What the command line asked for, and what keys have done since. */
export interface State {
  mode: "clock" | "timer" | "until" | "stopwatch";
  /** How long a countdown is, and when the dial (see `readDial`) reads zero. */
  length: number;
  zero: number;
  /** The reading at which the dial is held. */
  paused?: number;
  laps: number[];
  zones: Zone[];
  /** The options that are on, by long name, and `keys` while they are shown. */
  on: Set<string>;
  label?: string;
  pattern?: string;
  locale?: string;
  color: Paint;
  background: Paint;
  layout: Pick<FrameOptions, "style" | "scale" | "at">;
}

/** The help is the one list of options. */
const OPTIONS = Object.fromEntries(
  [...HELP.matchAll(/^ +(?:-(\w), )?--(\S+)( \S)?/gm)].map((
    [, short, name, value],
  ) => [
    name,
    { type: value ? "string" : "boolean", ...short && { short } } as const,
  ]),
);

const CLOCK_ONLY = ["date", "date-format", "locale", "once"];
const SENSELESS: Record<string, string[]> = {
  timer: [...CLOCK_ONLY, "zone", "utc"],
  until: CLOCK_ONLY,
  stopwatch: [...CLOCK_ONLY, "zone", "utc", "12h"],
  "--once": ["at", "blink", "screensaver"],
};

/** Splits a command line into its words and its options' names and values. */
function scan(args: string[]): [string[], [string, string][]] {
  // Not strict, for messages of our own and so that -z -05:00 is a value.
  const { positionals, tokens } = parseArgs({
    args,
    options: OPTIONS,
    strict: false,
    tokens: true,
  });
  const given = tokens.filter((token) => token.kind === "option");
  return [
    positionals,
    given.map(({ name, value, index, inlineValue }) => {
      const fail = (advice: string) =>
        refuse("use option", args[index], advice);
      const oneDash = Object.hasOwn(
        OPTIONS,
        args[index].slice(1).split("=")[0],
      );
      if (oneDash || !Object.hasOwn(OPTIONS, name)) {
        fail(`use --${Object.keys(OPTIONS).join(", --")}`);
      }
      if (OPTIONS[name].type === "boolean") {
        if (value !== undefined) fail(`use --${name} with no value`);
      } else if (
        value === undefined || !inlineValue && /^--?[a-z-]/i.test(value)
      ) {
        fail(
          `give it a value: ${
            HELP.match(`--${name} .*`)![0].replace(/  +/, ", ")
          }`,
        );
      }
      return name === "utc" ? [name, "UTC"] : [name, value ?? ""];
    }),
  ];
}

/** Reads a command line at the time `now`, or throws a `UsageError`. */
export function parse(args: string[], now: number): State {
  const [[word, ...words], given] = scan(args);
  const on = new Set(given.map(([name]) => name));
  const state: State = {
    mode: "clock",
    length: 0,
    zero: 0,
    laps: [],
    zones: [],
    on,
    color: colors.yellow,
    background: String,
    layout: {},
  };
  if (on.has("help") || on.has("version")) return state;

  for (const [name, text] of given) {
    const option = `--${name}`;
    if (name === "color" || name === "background") {
      state[name] = readColor(option, text);
    }
    if (name === "style") state.layout.style = readStyle(text);
    if (name === "scale") [state.layout.scale] = readCounts(option, text, "3");
    if (name === "at") {
      const [row, column] = readCounts(option, text, "2,10");
      state.layout.at = { row, column };
    }
    if (name === "label") state.label = readText(option, text);
    if (name === "locale") state.locale = readLocale(text);
    if (name === "date-format") state.pattern = readPattern(text);
    if (name === "zone" || name === "utc") {
      const most = word?.toLowerCase() === "until" ? 1 : 24;
      if (state.zones.push(readZone(text)) > most) {
        refuse("add --zone", text, `use at most ${most}`);
      }
    }
  }
  if (!state.zones.length) state.zones.push({});

  const [mode, value] = [word?.toLowerCase(), words.join(" ")];
  if (mode === "timer" || mode === "until" || mode === "stopwatch") {
    state.mode = mode;
  } else if (word !== undefined) {
    refuse("run", word, "use timer, until, stopwatch or options alone");
  }
  const context = mode ?? (on.has("once") ? "--once" : "");
  const odd = SENSELESS[context]?.find((name) => on.has(name));
  if (odd) {
    refuse(
      "use option",
      `--${odd}`,
      `it does not go with ${context}, so leave one out`,
    );
  }
  if (mode === "stopwatch" && words.length) {
    refuse("start stopwatch with", value, "use options only");
  }
  if (mode === "timer") state.length = readDuration(value);
  if (mode === "until") {
    state.zero = readMoment(value, state.zones[0], now);
    state.length = state.zero - now;
  }
  if (on.has("date-format")) on.add("date");
  return state;
}

// ── Time → a reading ──

/** The system clock, finer than the milliseconds of `Date.now`. */
function wallTime(): number {
  return Number(Temporal.Now.instant().epochNanoseconds) / 1e6;
}

let [skew, slept] = [NaN, 0];

/**
 * Time that never goes back and includes sleep. The monotonic clock stands
 * still in sleep, which shows as the system clock leaping ahead of it.
 */
function steadyTime(): number {
  const awake = performance.now();
  const next = wallTime() - awake;
  if (next - skew > SECOND / 4) slept += next - skew;
  skew = next;
  return awake + slept;
}

function pausable({ mode }: State): boolean {
  return mode === "timer" || mode === "stopwatch";
}

function countsDown({ mode }: State): boolean {
  return mode === "timer" || mode === "until";
}

/**
 * Every mode is one dial that runs forward, in milliseconds, and flips on its
 * whole seconds. A clock's reads the time since 1970, a stopwatch's the time
 * since it started, and a countdown's is negative until the end.
 */
function readDial(state: State): number {
  return state.paused ??
    (pausable(state) ? steadyTime() : wallTime()) - state.zero;
}

function runFrom(state: State, reading: number): void {
  state.zero = steadyTime() - reading;
  state.paused = undefined;
}

// ── A reading → faces ──

const formatters = new Map<string, Intl.DateTimeFormat>();

/** Making a formatter costs far more than a frame, so each is made once. */
function localized(
  locale: string | undefined,
  options: Intl.DateTimeFormatOptions,
): Intl.DateTimeFormat {
  const key = JSON.stringify([locale, options]);
  return formatters.get(key) ?? formatters
    .set(key, new Intl.DateTimeFormat(locale, { ...options, timeZone: "UTC" }))
    .get(key)!;
}

/** Writes `wall`, a time with its zone's offset added, by a checked pattern. */
function formatWall(wall: number, pattern: string, locale?: string): string {
  const date = new Date(wall);
  return pattern.replace(PIECE, (token, quoted?: string) => {
    if (quoted !== undefined) return quoted.replaceAll("''", "'") || "'";
    // `format` would take this from local time.
    if (token === "a") return date.getUTCHours() < 12 ? "AM" : "PM";
    if (!/^(EEE|MMM)/.test(token)) {
      return format(date, token, { timeZone: "UTC" });
    }
    const field = token[0] === "E" ? "weekday" : "month";
    const options = {
      calendar: "gregory",
      [field]: token[3] ? "long" : "short",
    };
    // Beside a day some languages inflect the month, and some make it a number.
    const inflected = field === "month" &&
      pattern.replace(PIECE, "$2").includes("d") &&
      localized(locale, { ...options, day: "numeric" }).formatToParts(date)
        .find(({ type, value }) => type === field && /\p{L}/u.test(value))
        ?.value;
    return inflected || localized(locale, options).format(date);
  });
}

function timeOfDay(wall: number, { on }: State): Face {
  const seconds = on.has("no-seconds") ? "" : ":ss";
  const pattern = (on.has("12h") ? "h:mm" : "HH:mm") + seconds;
  const time = format(new Date(wall), pattern, { timeZone: "UTC" });
  const digits = time.padStart(5 + seconds.length);
  return { digits, suffix: on.has("12h") ? formatWall(wall, "a") : "" };
}

/** A span of time as its whole days and the rest. */
function span(length: number, pattern = "HH:mm:ss"): [number, string] {
  return [Math.floor(length / DAY), formatWall(length % DAY, pattern)];
}

function inLine([days, rest]: [number, string]): string {
  return days ? `${days}d ${rest}` : rest;
}

/** What a timer shows. A countdown rounds up, so it says zero only at the end. */
function counted(state: State, reading: number): [number, string] {
  const coarse = state.on.has("no-seconds");
  const unit = coarse ? MINUTE : SECOND;
  const whole = Math.floor(reading / unit) * unit;
  return span(
    Math.max(0, countsDown(state) ? -whole : whole),
    coarse ? "HH:mm" : undefined,
  );
}

function lapLine({ laps }: State, index: number): string {
  const [lap, total] = [laps[index] - (laps[index - 1] ?? 0), laps[index]]
    .map((length) => inLine(span(length, "HH:mm:ss.SS")));
  return `Lap ${index + 1}  ${lap}  (${total})`;
}

function zoneName({ label, id = "Local" }: Zone): string {
  if (/^[+-]/.test(id)) return label ?? `UTC${id}`;
  return label ?? id.replace(/^(?!Etc).*\//, "").replaceAll("_", " ");
}

function clockFace(state: State, reading: number, zone: Zone): Face {
  const { on, zones, pattern, locale } = state;
  const wall = reading + offsetAt(reading, zone);
  const captions = zone.label || zones.length > 1 ? [zoneName(zone)] : [];
  if (on.has("date")) {
    captions.push(
      pattern === undefined
        ? localized(locale, { dateStyle: "full" }).format(wall)
        : formatWall(wall, pattern, locale),
    );
  }
  return { ...timeOfDay(wall, state), captions };
}

/** When a countdown that is at `reading` reaches zero. */
function endTime(state: State, reading: number): string {
  const [zone] = state.zones;
  const end = state.mode === "until"
    ? state.zero
    : wallTime() - readDial(state);
  const wall = end + offsetAt(end, zone);
  const { digits, suffix } = timeOfDay(wall, state);
  const date = reading <= -DAY && formatWall(wall, "yyyy-MM-dd");
  return [date, digits.trim(), suffix, zone.id && zoneName(zone)].filter(
    Boolean,
  ).join(" ");
}

function timerFace(state: State, reading: number): Face {
  const { laps, length, paused } = state;
  const [days, digits] = counted(state, reading);
  const status = [
    days && `${days} day${days > 1 ? "s" : ""}`,
    paused !== undefined
      ? "Paused"
      : countsDown(state) && `Ends at ${endTime(state, reading)}`,
    laps.length && lapLine(state, laps.length - 1),
  ];
  const progress = countsDown(state) ? 1 + reading / (length || 1) : undefined;
  return { digits, progress, captions: [status.filter(Boolean).join("   ")] };
}

const KEYS: Record<State["mode"], string> = {
  clock: "t 12/24  d date",
  timer: "Space pause  r restart  t 12/24",
  until: "t 12/24",
  stopwatch: "Space pause  r restart  l lap",
};

/** The picture of a state at a reading of its dial, in a window. */
export function frameOf(
  state: State,
  reading: number,
  columns: number,
  rows: number,
): Frame {
  const { mode, on, zones, label, color, background } = state;
  const faces = mode === "clock"
    ? zones.map((zone) => clockFace(state, reading, zone))
    : [timerFace(state, reading)];
  const footer: string[] = [];
  if (label && faces.length > 1) footer.push(label);
  else if (label) faces[0].captions = [label, ...faces[0].captions!];
  if (on.has("keys")) {
    const keys = `q quit  ${
      KEYS[mode]
    }  s seconds  0-7 colour  ^L repaint  ^Z suspend`;
    footer.push(
      ...keys.match(RegExp(`\\S.{0,${columns - 1}}(?=  |$)`, "g")) ?? [],
    );
  }
  const paints = [color, background];
  if (on.has("bold")) paints.push(colors.bold);
  if (on.has("dim")) paints.push(colors.dim);
  const blinking = on.has("blink") && state.paused === undefined;
  return new Frame(faces, {
    ...state.layout,
    columns,
    rows,
    footer,
    ghost: on.has("ghost"),
    colons: !blinking || Math.floor(reading / (SECOND / 2)) % 2 === 0,
    paint: (text) => paints.reduce((painted, paint) => paint(painted), text),
  });
}

/** The lines that a run leaves on the normal screen. */
function farewell(state: State, ending: Ending): string {
  const reading = readDial(state);
  const label = state.label ? `${state.label}: ` : "";
  if (ending === "done") {
    return `${BELL}${label}Time's up at ${endTime(state, reading)}\n`;
  }
  if (countsDown(state)) {
    return `${label}Stopped with ${inLine(counted(state, reading))} left\n`;
  }
  if (state.mode === "clock") return STATUS[ending][0] ? "" : "Goodbye!\n";
  const laps = state.laps.map((_, index) => `${lapLine(state, index)}\n`);
  return `${laps.join("")}${label}Total  ${
    inLine(span(reading, "HH:mm:ss.SS"))
  }\n`;
}

// ── Keys → the state ──

const TOGGLES = new Map([["s", "no-seconds"], ["t", "12h"], ["d", "date"], [
  "?",
  "keys",
]]);

function press(state: State, key: string): void {
  const { on, paused } = state;
  const option = TOGGLES.get(key);
  if (option && !on.delete(option)) on.add(option);
  if (/^[0-7]$/.test(key)) state.color = readColor("--color", HUES[+key]);
  if (!pausable(state)) return;
  if (key === " " && paused !== undefined) runFrom(state, paused);
  else if (key === " ") state.paused = readDial(state);
  if (key === "r") {
    runFrom(state, -state.length);
    state.laps = [];
  }
  if (key === "l" && state.mode === "stopwatch") {
    // In the hundredths that are shown, so that laps add up to their total.
    state.laps.push(Math.floor(readDial(state) / 10) * 10);
  }
}

// ── The terminal ──

const [CTRL_C, BELL, CTRL_L, ESC] = ["\x03", "\x07", "\x0c", "\x1b"];
/** The alternate screen, no cursor, no wrapping. */
const ENTER = `${ESC}[?1049h${ESC}[?25l${ESC}[?7l`;
/** The reverse, after a clear for terminals that have only one screen. */
const LEAVE = `${ESC}[0m${ESC}[2J${ESC}[H${ESC}[?7h${ESC}[?25h${ESC}[?1049l`;

const encoder = new TextEncoder();

function write(text: string): void {
  let bytes = encoder.encode(text);
  while (bytes.length) bytes = bytes.subarray(Deno.stdout.writeSync(bytes));
}

/** Columns and rows. A pipe has none, and a serial line reports zeros. */
function windowSize(): [number, number] {
  const size = Deno.stdout.isTerminal() ? Deno.consoleSize() : undefined;
  return [size?.columns || 80, size?.rows || 24];
}

/** Owns every change to the terminal, and undoes them when it is disposed. */
class Guard implements Disposable {
  held = false;
  readonly #keyboard = Deno.stdin.isTerminal();

  take(): void {
    // First, since in the background this is what stops the job. With cbreak,
    // which Windows lacks, Ctrl-C and Ctrl-Z are still signals.
    const cbreak = Deno.build.os !== "windows";
    if (this.#keyboard) Deno.stdin.setRaw(true, { cbreak });
    if (!this.held) write(ENTER);
    this.held = true;
  }

  [Symbol.dispose](): void {
    try {
      if (this.held) write(LEAVE);
    } finally {
      this.held = false;
      if (this.#keyboard) Deno.stdin.setRaw(false);
    }
  }
}

/** One key's bytes: an escape sequence, whole or not yet, or a character. */
const KEY = RegExp(`${ESC}+(?:\\[\\[?[ -?]*[@-~]?|O.?|[^])?|[^]`, "gu");
const UNFINISHED = RegExp(`^${ESC}+(?:\\[\\[?[ -?]*|O)?$`);

async function readKeys(onKey: (key: string) => void): Promise<void> {
  const [buffer, decoder] = [new Uint8Array(256), new TextDecoder()];
  let [rest, timeout] = [
    "",
    undefined as ReturnType<typeof setTimeout> | undefined,
  ];
  while (true) {
    const count = await Deno.stdin.read(buffer);
    if (!count) return;
    clearTimeout(timeout);
    const text = rest + decoder.decode(buffer.subarray(0, count));
    const keys: string[] = text.match(KEY) ?? [];
    rest = UNFINISHED.test(keys.at(-1)!) ? keys.pop()! : "";
    keys.forEach(onKey);
    // Only silence tells Esc from the start of an arrow key.
    timeout = setTimeout(() => {
      if (rest) onKey(rest.endsWith(ESC) ? ESC : rest);
      rest = "";
    }, 50);
  }
}

/** Before 2.8.1, Deno would prompt for permission to signal this process. */
function canSuspend(): boolean {
  return !/^2\.([0-7]\.|8\.0)/.test(Deno.version.deno) ||
    Deno.permissions.querySync({ name: "run" }).state === "granted";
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

/** Timers fire a few milliseconds late, so a tick is set this much early. */
const LEAD = 5;
const NEVER_WOKEN = new Int32Array(new SharedArrayBuffer(4));

/** Shows the dial until something ends it: on a terminal, or else as lines. */
async function run(state: State, live: boolean): Promise<Ending> {
  const { promise, resolve: end, reject } = Promise.withResolvers<Ending>();
  using cleanup = new DisposableStack();
  const guard = live ? cleanup.use(new Guard()) : undefined;
  const period = live && state.on.has("blink") ? SECOND / 2 : SECOND;
  let shown: Frame | undefined;
  let second: number | undefined;
  let ticker: ReturnType<typeof setInterval> | undefined;
  let stopper: ReturnType<typeof setTimeout> | undefined;
  cleanup.defer(() => clearInterval(ticker));

  function draw(reading: number): string {
    if (!guard) {
      const repeat = second === (second = Math.floor(reading / SECOND));
      return repeat ? "" : `${inLine(counted(state, reading))}\n`;
    }
    const before = shown;
    shown = frameOf(state, reading, ...windowSize());
    return shown.diff(before);
  }

  /** Close to a flip, builds its frame first and sleeps the rest of the way. */
  function tick(): void {
    if (live && !Deno.stdout.isTerminal()) return end("SIGHUP");
    if (guard && !guard.held) return;
    const running = state.paused === undefined;
    const now = readDial(state);
    const due = Math.floor((now + (running ? 2 * LEAD : 0)) / period) * period;
    const bytes = draw(due);
    const wait = Math.min(due - readDial(state), 2 * LEAD);
    if (wait > 0) Atomics.wait(NEVER_WOKEN, 0, 0, wait);
    write(bytes);
    if (countsDown(state) && due >= 0) return end("done");
    // An interval left alone slips, so each tick sets it from the dial.
    const delay = running ? due + period - readDial(state) - LEAD : period;
    clearInterval(ticker);
    ticker = setInterval(react(), Math.min(delay, period));
  }

  /** Every event is an action, then a tick. An error ends the run. */
  function react<T>(action?: (event: T) => void): (event?: T) => void {
    return (event) => {
      try {
        action?.(event!);
        tick();
      } catch (error) {
        reject(error);
      }
    };
  }

  const signals: Partial<Record<Deno.Signal, () => void>> = {
    SIGINT: () => end("SIGINT"),
  };
  if (Deno.build.os === "windows") signals.SIGBREAK = () => end("SIGQUIT");
  else {
    for (const name of ["SIGHUP", "SIGQUIT", "SIGTERM"] as const) {
      signals[name] = () => end(name);
    }
    if (guard) {
      signals.SIGWINCH = () => shown = undefined;
      signals.SIGTSTP = () => {
        if (!canSuspend()) return;
        guard[Symbol.dispose]();
        // Under a script, restoring the tty can be what stops us: then the
        // SIGCONT is already on its way, and calls this off.
        clearTimeout(stopper);
        stopper = setTimeout(() => Deno.kill(Deno.pid, "SIGSTOP"), 20);
      };
      signals.SIGCONT = () => {
        clearTimeout(stopper);
        guard.take();
        shown = undefined;
      };
    }
  }
  for (const [name, action] of Object.entries(signals)) {
    Deno.addSignalListener(name as Deno.Signal, react(action));
  }

  guard?.take();
  if (guard && Deno.stdin.isTerminal()) {
    readKeys(react((key) => {
      if (key === CTRL_C) end("SIGINT");
      else if (key === "q" || key === ESC || state.on.has("screensaver")) {
        end("quit");
      } else if (key === CTRL_L) shown = undefined;
      else press(state, key);
    })).then(react(), reject);
  }
  if (pausable(state)) runFrom(state, -state.length);
  tick();
  return await promise;
}

/** Runs the command and returns its exit status. */
async function main(args: string[]): Promise<number> {
  const live = Deno.stdout.isTerminal();
  colors.setColorEnabled(live);
  let state: State | undefined;
  let ending: Ending = "done";
  try {
    state = parse(args, wallTime());
    if (state.on.has("help")) write(HELP);
    else if (state.on.has("version")) write(`segclock ${VERSION}\n`);
    else if (state.on.has("once") || state.mode === "clock" && !live) {
      state.on.delete("blink");
      write(`${frameOf(state, wallTime(), ...windowSize())}\n`);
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

// A read of the keyboard is still pending, and would keep the process alive.
if (import.meta.main) Deno.exit(await main(Deno.args));
