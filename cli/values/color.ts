/** Reads a colour. */
import * as colors from "jsr:@std/fmt@1.0.10/colors";
import { normalize } from "./normalize.ts";
import { refuseOrSuggestCommand } from "./refusal.ts";
import { refuseIfTypo } from "./typos.ts";

type Paint = (text: string) => string;

/** `ink` colours text, and `paper` colours its background. */
export interface Color {
  ink: Paint;
  paper: Paint;
}

const unpainted: Paint = (text) => text;

/** One of the 256 colours, which more terminals have than 24-bit ones. */
export function colorAt(index: number): Color {
  return {
    ink: (text) => colors.rgb8(text, index),
    paper: (text) => colors.bgRgb8(text, index),
  };
}

/** The first eight are in the terminal's order. */
export const COLORS = {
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
  "orange": colorAt(208),
  "amber": colorAt(214),
  "purple": colorAt(129),
  "pink": colorAt(211),
  "default": { ink: unpainted, paper: unpainted },
} satisfies Record<string, Color>;

type ColorName = keyof typeof COLORS;

/** `red`, `bright-red`, `bright_red` or `brightred`. */
function namedColor(word: string): Color | undefined {
  const name = word.replace(/^bright[-_ ]*/, "bright-");
  return Object.hasOwn(COLORS, name) ? COLORS[name as ColorName] : undefined;
}

/** `208`, with no leading zero. */
function indexedColor(word: string): Color | undefined {
  const index = Number(word);
  if (!/^(0|[1-9]\d*)$/.test(word) || index > 255) return undefined;
  return colorAt(index);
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

export function readColor(text: string): Color {
  const word = normalize(text);
  const color = namedColor(word) ?? indexedColor(word) ?? hexColor(word) ??
    decimalColor(word);
  if (color) return color;
  refuseIfTypo(word, Object.keys(COLORS));
  const names = Object.keys(COLORS).slice(0, 8).join(", ");
  // Hex is shown with no #, which would start a comment in a shell.
  refuseOrSuggestCommand(
    `use ${names}, bright-red, 0-255, ff8800 or 255,136,0`,
  );
}
