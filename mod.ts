/**
 * A seven-segment display for the terminal: a BCD nibble lights segments,
 * segments cover cells, and cells become the bytes that change the screen.
 * Nothing here reads a clock or touches a terminal, and each section uses only
 * those above it.
 *
 * ```ts
 * import { Frame } from "./mod.ts";
 *
 * console.log(new Frame([{ digits: "-3.14" }], { scale: 2 }).toString());
 * ```
 *
 * @module
 */
import { dim } from "jsr:@std/fmt@1.0.10/colors";

// ── Decoder: a nibble → segments ──
// Uses nothing.

/**
 * The name of a segment.
 *
 * ```text
 *  aaa
 * f   b
 *  ggg
 * e   c
 *  ddd
 * ```
 */
export type Segment = "a" | "b" | "c" | "d" | "e" | "f" | "g";

type Gate = (A: boolean, B: boolean, C: boolean, D: boolean) => boolean;

/** The Karnaugh-minimised gates over the nibble's bits: A is 8, ' is not. */
const GATES: Record<Segment, Gate> = {
  // a = A + C + BD + B'D'
  a: (A, B, C, D) => A || C || (B && D) || (!B && !D),
  // b = B' + C'D' + CD
  b: (_, B, C, D) => !B || (!C && !D) || (C && D),
  // c = B + C' + D
  c: (_, B, C, D) => B || !C || D,
  // d = A + B'D' + B'C + CD' + BC'D
  d: (A, B, C, D) =>
    A || (!B && !D) || (!B && C) || (C && !D) || (B && !C && D),
  // e = B'D' + CD'
  e: (_, B, C, D) => (!B && !D) || (C && !D),
  // f = A + BC' + BD' + C'D'
  f: (A, B, C, D) => A || (B && !C) || (B && !D) || (!C && !D),
  // g = A + BC' + B'C + CD'
  g: (A, B, C, D) => A || (B && !C) || (!B && C) || (C && !D),
};

const SEGMENTS = Object.keys(GATES) as Segment[];

/**
 * Decodes one BCD digit.
 *
 * ```ts
 * import { assertEquals } from "jsr:@std/assert@1.0.19";
 * import { decode } from "./mod.ts";
 *
 * assertEquals(decode(7), ["a", "b", "c"]);
 * ```
 *
 * @param byte The digit in the lower four bits; the rest are ignored.
 * @returns The lit segments, in order. Codes 10 to 15 light none.
 */
export function decode(byte: number): Segment[] {
  const [A, B, C, D] = [8, 4, 2, 1].map((bit) => (byte & bit) !== 0);
  // The gates treat codes 10 to 15 as "don't care", so AB + AC blanks them.
  if ((A && B) || (A && C)) return [];
  return SEGMENTS.filter((name) => GATES[name](A, B, C, D));
}

/** The segments that a digit, a minus sign, the d of days or a blank lights. */
function segmentsOf(character: string): Segment[] {
  if (character === " ") return [];
  if (character === "-") return ["g"];
  if (character === "d") return ["b", "c", "d", "e", "g"];
  return decode(Number(character));
}

// ── Geometry: segments → square pixels, two to a cell ──
// Uses the names of the segments.

/** How digits are drawn: half blocks, box lines, 7-bit characters or text. */
export type Style = "led" | "line" | "ascii" | "text";

type SegmentStyle = Exclude<Style, "text">;

/** A digit's dimensions in a style, in pixels. */
interface Size {
  style: SegmentStyle;
  /** From 1, or 0 for the compact sizes. */
  scale: number;
  width: number;
  height: number;
  /** Of a stroke, and of a dot. */
  thickness: number;
  /** Between two characters. */
  gap: number;
  /** From the top of a digit to the upper dot of a colon. */
  colonInset: number;
}

/** A real display's proportions, in widths of a digit. */
const DIGIT_HEIGHT = 1.9;
const GAPS_TO_A_WIDTH = 4.5;

function floorTo(value: number, step: number): number {
  return Math.floor(value / step) * step;
}

function sizeOf(style: SegmentStyle, scale: number): Size {
  // Only half blocks can start or end a stroke in the middle of a cell.
  const step = style === "led" ? 1 : 2;
  const width = style === "led" ? scale + 5 : scale + 4;
  const gap = Math.floor(width / GAPS_TO_A_WIDTH);
  const thickness = style === "line" ? 1 : Math.max(1, floorTo(gap, step));

  // A bar that is a whole number of cells thick is sharpest on a cell's edge.
  const barStep = thickness % 2 === 0 ? 2 : step;
  const idealBarToBar = (DIGIT_HEIGHT * width - thickness) / 2;
  const barToBar = Math.round(idealBarToBar / barStep) * barStep;
  const height = 2 * barToBar + thickness;
  const colonInset = Math.ceil(barToBar / 2 / step) * step;
  return { style, scale, width, height, thickness, gap, colonInset };
}

/** The solid digits below scale 1 of `led`, largest first. */
const COMPACT_SIZES: Size[] = [
  { width: 5, height: 9, colonInset: 2 },
  { width: 4, height: 7, colonInset: 1 },
  { width: 3, height: 5, colonInset: 1 },
].map((box) => ({ ...box, style: "led", scale: 0, thickness: 1, gap: 1 }));

/** How many rows of cells a digit takes. */
function rowsOf(size: Size): number {
  return Math.ceil(size.height / 2);
}

/** How many whole pixels `position` is from the centre of `length` pixels. */
function offCentre(position: number, length: number): number {
  return Math.floor(Math.abs(position - (length - 1) / 2));
}

/**
 * The segment that covers a pixel of a digit. Segments are cut at 45° to a tip
 * at each end, so neighbours meet in a mitre and never share a cell.
 */
function segmentAt(size: Size, x: number, y: number): Segment | undefined {
  const { width, height, thickness } = size;

  // A digit is symmetrical, so measure from the nearer side and the nearer end.
  const isLeft = x < width / 2;
  const isUpper = y < height / 2;
  const fromSide = isLeft ? x : width - 1 - x;
  const fromEnd = isUpper ? y : height - 1 - y;
  const fromMiddle = offCentre(y, height);

  const tip = Math.floor(thickness / 2);
  // The tips at the corners are moved outward, which rounds the digit.
  const cornerTip = Math.floor(thickness / 4);
  const joint = Math.floor(thickness / 8);
  const insideCut = (pastTip: number, offAxis: number): boolean =>
    pastTip > Math.abs(offAxis) + joint;

  if (fromEnd < thickness && insideCut(fromSide - cornerTip, fromEnd - tip)) {
    return isUpper ? "a" : "d";
  }
  if (fromMiddle < thickness / 2 && insideCut(fromSide - tip, fromMiddle)) {
    return "g";
  }
  const inUpright = fromSide < thickness &&
    insideCut(fromEnd - tip, fromSide - cornerTip) &&
    insideCut(fromMiddle, offCentre(fromSide, thickness));
  if (!inUpright) return undefined;
  if (isUpper) return isLeft ? "f" : "b";
  return isLeft ? "e" : "c";
}

/** A compact digit has no room for mitres: neighbours share a corner pixel. */
function coversCompact(
  size: Size,
  segment: Segment,
  x: number,
  y: number,
): boolean {
  const right = size.width - 1;
  const bottom = size.height - 1;
  const middle = bottom / 2;
  const covers: Record<Segment, boolean> = {
    a: y === 0,
    b: x === right && y <= middle,
    c: x === right && y >= middle,
    d: y === bottom,
    e: x === 0 && y >= middle,
    f: x === 0 && y <= middle,
    g: y === middle,
  };
  return covers[segment];
}

// ── Text: characters → columns ──
// Uses the names of the styles.

/** Text that takes one column a character on every terminal. */
const SINGLE_WIDTH = /^[ -~━─▀▄█░┃●·]*$/;

// The patterns for other text are made inside their functions, when needed.
// Up here, they would add a millisecond to the plain clock's start.

function widthOfCharacter(character: string): number {
  // Marks and joiners, except the emoji selector and the soft hyphen.
  const zeroWidth = /(?!\ufe0f|\xad)[\p{Mn}\p{Me}\p{Cf}]/u;
  // The vowel and last consonant of a decomposed Hangul syllable join its first.
  const hangulEnding = /[\u1160-\u11ff\ud7b0-\ud7ff]/;
  // Two regional indicators make a flag.
  const halfOfFlag = /\p{Regional_Indicator}/u;
  // Emoji and East Asian scripts. Where terminals differ, wide is safer.
  const doubleWidth =
    /[\p{Emoji_Presentation}\u1100-\u115f\u2329\u232a\u2e80-\ua4cf\ua960-\ua97f\uac00-\ud7a3\uf900-\ufaff\ufe10-\ufe6f\uff01-\uff60\uffe0-\uffe6\u{16fe0}-\u{1b2ff}\u{1f200}-\u{1f2ff}\u{20000}-\u{3ffff}]/u;
  if (zeroWidth.test(character) || hangulEnding.test(character)) return 0;
  return doubleWidth.test(character) && !halfOfFlag.test(character) ? 2 : 1;
}

function widthOf(text: string): number {
  if (SINGLE_WIDTH.test(text)) return text.length;
  let width = 0;
  for (const character of text) width += widthOfCharacter(character);
  return width;
}

/** Terminals differ on the width of `❤️`, but agree on `Café` and `東京`. */
function hasUnsureWidth(text: string): boolean {
  if (SINGLE_WIDTH.test(text)) return false;
  const emoji = /[\p{Extended_Pictographic}\p{Emoji_Presentation}]/u;
  const marksJoinersAndUnknown = /[\p{M}\p{C}]/u;
  const combiningHangul = /[\u1100-\u11ff\ua960-\ua97f\ud7b0-\ud7ff]/;
  return emoji.test(text) || marksJoinersAndUnknown.test(text) ||
    combiningHangul.test(text);
}

/** What taking the accents off does not make ASCII. */
const TWINS: Record<string, string> = {
  "Ł": "L",
  "ł": "l",
  "Ø": "O",
  "ø": "o",
  "ı": "i",
  "’": "'",
};

/** `Zürich lørdag 東京` becomes `Zurich lordag ??`. */
function toAscii(text: string): string {
  const unaccented = text.normalize("NFKD").replace(/\p{M}/gu, "");
  return unaccented.replace(/[^ -~]/gu, (character) => TWINS[character] ?? "?");
}

/** Removes what could control the terminal, or change the cells beside it. */
function printable(text: string, style: Style): string {
  const isAscii = /^[ -~]*$/.test(text);
  if (isAscii) return text;
  const controls = /[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_C}]/gu;
  // A mark, or the ending of a Hangul syllable, would join the cell before it.
  const leadingMarks = /^[\p{M}\p{Cf}\u1160-\u11ff\ud7b0-\ud7ff]+/u;
  const safe = text.replace(controls, " ").replace(leadingMarks, "");
  return style === "ascii" ? toAscii(safe) : safe;
}

/** `22`, `-1`, `10:00:02` or `2026-12-25`. */
const NUMBER = /[+-]?\p{Nd}+(?:[:.,/-]\p{Nd}+)*/gu;

/** Drops a number that was cut in two: `Room 12` of `Room 1204` is `Room `. */
function withoutCutNumber(start: string, text: string): string {
  const cut = [...text.matchAll(NUMBER)].find(({ index, 0: number }) =>
    index < start.length && index + number.length > start.length
  );
  return start.slice(0, cut?.index);
}

/** Makes text printable, and cuts it to `room` columns. */
function clip(text: string, room: number, style: Style): string {
  const whole = printable(text, style);
  if (widthOf(whole) <= room) return whole;
  let kept = "";
  let width = 0;
  const flagOrCharacter = /\p{Regional_Indicator}{2}|./gu;
  for (const [character] of whole.matchAll(flagOrCharacter)) {
    width += widthOf(character);
    if (width >= room) break;
    kept += character;
  }
  const ellipsis = style === "ascii" ? "~" : "…";
  return withoutCutNumber(kept, whole).trimEnd() + ellipsis;
}

// ── Cells: pixels and text → glyphs at places ──
// Uses the decoder, the geometry and the width of text.

interface Place {
  row: number;
  column: number;
}

/** A glyph at a place. A line with wide or combining text is one glyph. */
interface Cell extends Place {
  glyph: string;
  width: number;
  faint: boolean;
}

function cellAt(row: number, column: number, glyph: string): Cell {
  return { row, column, glyph, width: widthOf(glyph), faint: false };
}

/** The glyph of a cell, by which of its two pixels are lit. */
interface Glyphs {
  upper?: string;
  lower?: string;
  both: string;
  /** For an unlit segment. It differs from the others even with no colour. */
  ghost: string;
}

/** The glyphs of bars, uprights and dots. */
interface GlyphSet {
  bar: Glyphs;
  upright: Glyphs;
  dot: Glyphs;
}

function solid(glyph: string, ghost: string): Glyphs {
  return { upper: glyph, lower: glyph, both: glyph, ghost };
}

function uniformGlyphs(glyphs: Glyphs): GlyphSet {
  return { bar: glyphs, upright: glyphs, dot: glyphs };
}

const HALF_BLOCKS = { upper: "▀", lower: "▄", both: "█" };

/** A style may look different once its strokes are thicker than one pixel. */
const GLYPH_SETS: Record<SegmentStyle, { thin: GlyphSet; thick?: GlyphSet }> = {
  led: {
    thin: uniformGlyphs({ ...HALF_BLOCKS, ghost: "·" }),
    thick: uniformGlyphs({ ...HALF_BLOCKS, ghost: "░" }),
  },
  line: {
    thin: {
      bar: solid("━", "·"),
      upright: { both: "┃", ghost: "·" },
      dot: solid("●", "·"),
    },
  },
  ascii: {
    thin: {
      bar: solid("-", "."),
      upright: { both: "|", ghost: "." },
      dot: solid("o", "."),
    },
    thick: uniformGlyphs(solid("#", ".")),
  },
};

function glyphSetOf({ style, thickness }: Size): GlyphSet {
  const { thin, thick = thin } = GLYPH_SETS[style];
  return thickness > 1 ? thick : thin;
}

/** The cells of a segment or a dot, in each of its states. */
interface Stroke {
  lit: Cell[];
  ghost: Cell[];
  dark: Cell[];
}

/** What covers a pixel, if anything does. */
type Cover<T> = (x: number, y: number) => T | undefined;

/** A cell, and what covers each of its two pixels. */
interface CoveredCell<T> extends Place {
  upper?: T;
  lower?: T;
}

/** The cells that `cover` touches, in a box as high as a digit. */
function coveredCells<T>(
  size: Size,
  width: number,
  cover: Cover<T>,
): CoveredCell<T>[] {
  const cells: CoveredCell<T>[] = [];
  for (let y = 0; y < size.height; y += 2) {
    for (let x = 0; x < width; x++) {
      const upper = cover(x, y);
      const lower = y + 1 < size.height ? cover(x, y + 1) : undefined;
      if (upper || lower) cells.push({ row: y / 2, column: x, upper, lower });
    }
  }
  return cells;
}

function strokeOf(cells: CoveredCell<unknown>[], glyphs: Glyphs): Stroke {
  const stroke: Stroke = { lit: [], ghost: [], dark: [] };
  for (const { row, column, upper, lower } of cells) {
    const half = upper ? glyphs.upper : glyphs.lower;
    const glyph = upper && lower ? glyphs.both : half;
    if (!glyph) continue;
    stroke.lit.push({ row, column, glyph, width: 1, faint: false });
    stroke.dark.push({ row, column, glyph: " ", width: 1, faint: false });
    stroke.ghost.push({
      row,
      column,
      glyph: glyphs.ghost,
      width: 1,
      faint: true,
    });
  }
  return stroke;
}

/** A stroke of a digit, and whether that digit lights it. */
interface Piece {
  stroke: Stroke;
  isLit: boolean;
}

/** Gives the pieces of a digit that lights these segments. */
type Tracer = (lit: Segment[]) => Piece[];

/** Each segment is a stroke, which all the digits share. */
function mitredTracer(size: Size): Tracer {
  const { bar, upright } = glyphSetOf(size);
  const cells = coveredCells(size, size.width, (x, y) => segmentAt(size, x, y));
  const strokes = SEGMENTS.map((segment) => {
    const isBar = segment === "a" || segment === "d" || segment === "g";
    const own = cells.filter(({ upper, lower }) =>
      (upper ?? lower) === segment
    );
    return { segment, stroke: strokeOf(own, isBar ? bar : upright) };
  });
  return (lit) =>
    strokes.map(({ segment, stroke }) => ({
      stroke,
      isLit: lit.includes(segment),
    }));
}

/** Compact segments share cells, so a digit has a lit and an unlit stroke. */
function compactTracer(size: Size): Tracer {
  const { bar } = glyphSetOf(size);
  const cellsUnder = (segments: Segment[]): CoveredCell<boolean>[] =>
    coveredCells(
      size,
      size.width,
      (x, y) => segments.some((segment) => coversCompact(size, segment, x, y)),
    );
  const eight = cellsUnder(SEGMENTS);
  return (lit) => {
    const litCells = cellsUnder(lit);
    const rest = eight.filter(({ row, column }) =>
      !litCells.some((cell) => cell.row === row && cell.column === column)
    );
    return [
      { stroke: strokeOf(litCells, bar), isLit: true },
      { stroke: strokeOf(rest, bar), isLit: false },
    ];
  };
}

/** Square dots, each given by its top pixel. */
function traceDots(size: Size, tops: number[]): Stroke {
  const { thickness } = size;
  const cover: Cover<boolean> = (_x, y) =>
    tops.some((top) => y >= top && y < top + thickness);
  return strokeOf(coveredCells(size, thickness, cover), glyphSetOf(size).dot);
}

/** The strokes of one size. */
interface Font {
  size: Size;
  digits: Record<string, Piece[]>;
  colon: Stroke;
  point: Stroke;
}

function traceFont(size: Size): Font {
  const trace = size.scale > 0 ? mitredTracer(size) : compactTracer(size);
  const digits: Font["digits"] = {};
  for (const digit of "0123456789-d ") digits[digit] = trace(segmentsOf(digit));
  const baseline = size.height - size.thickness;
  return {
    size,
    digits,
    colon: traceDots(size, [size.colonInset, baseline - size.colonInset]),
    point: traceDots(size, [baseline]),
  };
}

/** Cached, so that a diff can skip an unchanged stroke by its identity. */
let latestFont: Font | undefined;

function fontOf(size: Size): Font {
  const latest = latestFont?.size;
  const isSame = latest?.style === size.style && latest.width === size.width;
  if (!latestFont || !isSame) latestFont = traceFont(size);
  return latestFont;
}

/** The gap after the d of days. Unlike a blank digit, it has no ghost. */
const DAY_GAP = "_";

/** The cells of a character, stroke by stroke. */
function cellsOfCharacter(
  character: string,
  font: Font,
  { ghost, colons }: { ghost: boolean; colons: boolean },
): Cell[][] {
  const unlit = ghost ? "ghost" : "dark";
  if (character === DAY_GAP) return [];
  if (character === ".") return [font.point.lit];
  if (character === ":") return [font.colon[colons ? "lit" : unlit]];
  return font.digits[character]
    .map(({ stroke, isLit }) => isLit ? stroke.lit : stroke[unlit]);
}

const BAR_GLYPHS = { filled: "━", empty: "─" };
const ASCII_BAR_GLYPHS = { filled: "=", empty: "." };

/** The cells of a line of text. The empty part of a progress bar is faint. */
function cellsOfText(text: string): Cell[] {
  const glyphs = SINGLE_WIDTH.test(text) ? [...text] : [text];
  return glyphs.map((glyph, column) => {
    return { ...cellAt(0, column, glyph), faint: glyph === BAR_GLYPHS.empty };
  });
}

// ── Measuring: faces and a size → the cells that they take ──
// Uses sizes and the width of text.

/** A row of digits and the text that goes with it. */
export interface Face {
  /**
   * Any of `0`–`9`, `:`, `.`, `-`, and space for a blank digit. A `d` and a
   * space set days off from the rest: `3d 11:48:15`. A lone count of days drops
   * its fraction and seconds before it falls back to text.
   */
  digits: string;
  /** A short text beside the digits, such as `PM`. */
  suffix?: string;
  /** A bar below the digits, filled from 0 to 1. */
  progress?: number;
  /** Lines of text below that. An empty one keeps its row. */
  captions?: readonly string[];
  /**
   * The whole face as one line, from longest to shortest, for a window with no
   * room for its bar and captions: `["24:59 Tea", "24:59", "24m"]`. A lone face
   * may stay in segments, with the words after its digits below or beside them.
   * Default: the digits, suffix and captions, less what does not fit.
   */
  brief?: readonly string[];
  /**
   * Replacements for a caption that is too wide, from longest to shortest:
   * `new Map([["Tuesday 22 May", ["22 May", ""]]])`. Default: it is cut.
   */
  shorter?: ReadonlyMap<string, readonly string[]>;
}

/** The window, and how faces look in it. */
export interface FrameOptions {
  /** The window's width. Default: 80. */
  columns?: number;
  /** The window's height. Default: 24. */
  rows?: number;
  /**
   * Default: `led`, which has three more sizes below scale 1. In a tall, narrow
   * window, `led` and `ascii` give a lone face a row for each part of its time.
   * Every style falls back to text.
   */
  style?: Style;
  /** The largest size to use, from 1. Default: what fits with a margin. */
  scale?: number;
  /** The top-left corner, from 1, kept on screen. Default: centred. */
  at?: { row: number; column: number };
  /** Whether unlit segments glow faintly. Default: false. */
  ghost?: boolean;
  /** Whether colons are lit. Default: true. */
  colons?: boolean;
  /** Lines of text below all the faces. Default: none. */
  footer?: readonly string[];
  /** Colours everything, as `red` of `@std/fmt/colors` does. Default: none. */
  paint?: (text: string) => string;
  /**
   * Whether a repaint writes every cell, so that the paint's background covers
   * the window on terminals that erase without it. Default: false.
   */
  fill?: boolean;
}

/** The options, with their defaults filled in. */
type Options =
  & FrameOptions
  & Required<Omit<FrameOptions, "scale" | "at" | "fill">>;

/** The cells that the largest face takes. */
interface Box {
  width: number;
  height: number;
  /** The row at which the bar and the captions begin. */
  textRow: number;
}

interface Layout extends Size {
  /** Whether hours, minutes and seconds each have a row of digits. */
  stacked?: boolean;
}

/** The space in `3d 11:48` is a narrow gap, not a blank digit. */
const DAY_MARK = "d ";

function withoutDayMark(digits: string): string {
  return digits.replace(DAY_MARK, "");
}

function withoutSeconds(digits: string): string {
  return digits.replace(/(?<minutes>:\d\d):\d\d$/, "$<minutes>");
}

/** From the start of a character to the start of the next. */
function advance(character: string, size: Size): number {
  if (character === DAY_GAP) return Math.ceil(size.width * 2 / 3);
  const isDot = character === ":" || character === ".";
  return (isDot ? size.thickness : size.width) + size.gap;
}

/** A face's digits and suffix as text. */
function plainText({ digits, suffix }: Face, colons = true): string {
  const text = colons ? digits : digits.replaceAll(":", " ");
  return suffix ? `${text} ${suffix}` : text;
}

function digitRowsOf({ digits }: Face, size: Layout): string[] {
  if (!size.stacked) return [digits.replace(DAY_MARK, `d${DAY_GAP}`)];
  return digits.replace(DAY_MARK, "d:").split(":");
}

/** Includes the gap after the last character. */
function digitsWidth(digits: string, size: Size): number {
  let width = 0;
  for (const character of digits) width += advance(character, size);
  return width;
}

function widestDigits(face: Face, size: Layout): number {
  const rows = digitRowsOf(face, size);
  return Math.max(...rows.map((digits) => digitsWidth(digits, size)));
}

function faceWidth(face: Face, size?: Layout): number {
  if (!size) return widthOf(plainText(face));
  const width = widestDigits(face, size);
  return face.suffix ? width + widthOf(face.suffix) : width - size.gap;
}

/** From the top of one row of stacked digits to the top of the next. */
function stackPitch(size: Size): number {
  return rowsOf(size) + size.gap;
}

function digitsHeight(face: Face, size?: Layout): number {
  if (!size) return 1;
  const rowsAbove = digitRowsOf(face, size).length - 1;
  return rowsAbove * stackPitch(size) + rowsOf(size);
}

function linesBelow({ progress, captions = [] }: Face): number {
  return progress === undefined ? captions.length : captions.length + 1;
}

/** The space around a face. Small sizes have none, to fit more windows. */
function paddingOf(size?: Layout): number {
  return size && size.scale > 1 ? size.gap : 0;
}

/** The columns that keep faces apart, side by side. */
function gutterOf(size?: Size): number {
  return 4 * (size?.gap ?? 1);
}

function measure(faces: readonly Face[], size?: Layout): Box {
  const width = Math.max(...faces.map((face) => faceWidth(face, size)));
  const lines = Math.max(...faces.map(linesBelow));
  const digitRows = Math.max(...faces.map((face) => digitsHeight(face, size)));
  const hasBlankRow = lines > 0 && paddingOf(size) > 0;
  const textRow = hasBlankRow ? digitRows + 1 : digitRows;
  return { width, height: textRow + lines, textRow };
}

// ── Shortening: a face's words and a width → the words that fit ──
// Uses faces and the width of text.

/** A caption and what may stand in for it, from longest to shortest. */
function formsOf(caption: string, { shorter }: Face): string[] {
  return [caption, ...shorter?.get(caption) ?? []];
}

/** A word needs a space, a character and an ellipsis to be worth showing. */
const SHORTEST_CUT_WORD = 3;

/** The longest line that fits, or a longer one if its cut word would show. */
function briefLine(brief: readonly string[], room: number): string {
  const index = brief.findIndex((line) => widthOf(line) <= room);
  if (index === -1) return brief.at(-1)!;
  if (index === 0) return brief[0];
  const fitting = brief[index];
  const longer = brief[index - 1];
  const hasRoomForMore = widthOf(fitting) + SHORTEST_CUT_WORD <= room;
  return hasRoomForMore && longer.startsWith(`${fitting} `) ? longer : fitting;
}

/** The longest form of a caption that fits, or else the shortest. */
function captionWithin(caption: string, face: Face, room: number): string {
  const forms = formsOf(caption, face);
  return forms.find((form) => widthOf(form) <= room) ?? forms.at(-1)!;
}

/** The captions, each in a form for the room that those before it leave. */
function captionsInLine(face: Face, room: number): string[] {
  let left = room;
  return (face.captions ?? []).map((caption) => {
    const form = captionWithin(caption, face, left - 1);
    if (form) left -= 1 + widthOf(form);
    return form;
  });
}

/** As room runs out, this drops the captions, the suffix, then the seconds. */
function defaultLine(face: Face, room: number, colons: boolean): string {
  const width = faceWidth(face);
  const captions = width + SHORTEST_CUT_WORD <= room
    ? captionsInLine(face, room - width)
    : [];
  const suffix = width <= room ? face.suffix : undefined;
  const digits = face.digits.length <= room
    ? face.digits
    : withoutSeconds(face.digits);
  const words = [plainText({ digits, suffix }, colons), ...captions];
  return words.filter(Boolean).join(" ");
}

function oneLine(face: Face, room: number, options: Options): string {
  const { digits, brief } = face;
  const { colons } = options;
  const line = brief?.length
    ? briefLine(brief, room).replace(digits, plainText({ digits }, colons))
    : defaultLine(face, room, colons);
  return clip(line, room, options.style);
}

/** What a face's briefs say after its digits: the `Tea` of `24:59 Tea`. */
function notesOf(face: Face): string[] {
  const time = plainText(face);
  return (face.brief ?? []).filter((line) => line.startsWith(time))
    .map((line) => line.slice(time.length).trim());
}

/** The longest note that fits, or as much of one as is worth showing. */
function noteWithin(
  notes: readonly string[],
  room: number,
  options: Options,
): string {
  const texts = notes.filter(Boolean);
  if (texts.length === 0 || room < SHORTEST_CUT_WORD) return "";
  return clip(briefLine(texts, room), room, options.style);
}

// ── Fitting: faces and a window → a grid ──
// Uses measuring and shortening.

/** Faces in rows. With no `size`, their digits are plain text. */
interface Grid extends Box {
  faces: readonly Face[];
  facesAcross: number;
  size?: Layout;
  /** Notes to go beside a lone face's digits, from longest to shortest. */
  aside?: readonly string[];
}

/** The narrowest grid in which the faces fit at one size, if there is one. */
function gridAt(
  faces: readonly Face[],
  options: Options,
  size?: Layout,
): Grid | undefined {
  const box = measure(faces, size);
  const padding = paddingOf(size);
  const margin = options.scale ? 0 : padding;
  // A size that we choose must fit to the right of `at` and below it. One that
  // `scale` fixes, and those up to scale 1, are moved to fit the window.
  const corner = margin > 0 && options.at ? options.at : { row: 1, column: 1 };
  const columns = options.columns - (corner.column - 1);
  const rows = options.rows - (corner.row - 1);

  for (let facesAcross = 1; facesAcross <= faces.length; facesAcross++) {
    const facesDown = Math.ceil(faces.length / facesAcross);
    const beside = facesAcross > 1 ? gutterOf(size) : 2 * margin;
    const below = facesDown > 1 ? Math.max(padding, 1) : margin;
    if (facesAcross * (box.width + beside) > columns) return undefined;
    if (facesDown * (box.height + below) <= rows) {
      return { ...box, faces, facesAcross, size };
    }
  }
  return undefined;
}

/** Room for a date in full, which is the most that a caption may claim. */
const LONG_CAPTION = 30;

/** The columns that faces side by side each need for their names. */
function nameRoomOf(faces: readonly Face[]): number {
  if (faces.length === 1) return 0;
  const shortest = faces.flatMap((face) =>
    (face.captions ?? []).map((caption) => formsOf(caption, face).at(-1)!)
  );
  const widest = shortest.map(widthOf).reduce((a, b) => Math.max(a, b), 0);
  return Math.min(widest, LONG_CAPTION);
}

/** A style, with its digits in a row or stacked. */
type Arrangement = Pick<Layout, "style" | "stacked">;

/** Larger digits would cost time and memory, and be no easier to read. */
const MOST_DIGIT_ROWS = 300;
/** For all the faces together. HH:MM:SS at 300 rows covers two thirds of it. */
const MOST_DIGIT_CELLS = 1_000_000;

function isTooLarge({ faces, width, textRow }: Grid, size: Size): boolean {
  const cells = faces.length * width * textRow;
  return rowsOf(size) > MOST_DIGIT_ROWS || cells > MOST_DIGIT_CELLS;
}

/** Tries each scale from 1 up, and then the compact sizes. */
function searchSizes(
  faces: readonly Face[],
  options: Options,
  { style, stacked }: Arrangement,
): Grid | undefined {
  const nameRoom = nameRoomOf(faces);
  function tryAt(size: Size): Grid | undefined {
    const grid = gridAt(faces, options, { ...size, stacked });
    if (!grid || isTooLarge(grid, size)) return undefined;
    if (grid.facesAcross === 1) return grid;
    const columnsEach = Math.floor(options.columns / grid.facesAcross);
    return columnsEach > nameRoom ? grid : undefined;
  }

  let largest: Grid | undefined;
  for (let scale = 1; scale <= (options.scale ?? Infinity); scale++) {
    const grid = tryAt(sizeOf(style, scale));
    if (!grid) break;
    largest = grid;
  }
  if (largest || style !== "led") return largest;
  return COMPACT_SIZES.map(tryAt).find(Boolean);
}

/** Everything that `searchSizes` depends on. Most ticks change none of it. */
function searchKey(
  faces: readonly Face[],
  options: Options,
  arrangement: Arrangement,
): string {
  const { columns, rows, scale, at } = options;
  const nameRoom = nameRoomOf(faces);
  const shapes = faces.map((face) => {
    const eights = face.digits.replace(/[^:.d]/g, "8");
    return [eights, face.suffix, linesBelow(face)];
  });
  const window = [columns, rows, scale, at];
  return JSON.stringify([window, arrangement, nameRoom, shapes]);
}

/** Cached, so that a tick does not measure every face at every size again. */
let latestSearch: { key: string; grid?: Grid } | undefined;

/** The grid at the largest size that fits and is allowed. */
function largestGrid(
  faces: readonly Face[],
  options: Options,
  arrangement: Arrangement,
): Grid | undefined {
  const key = searchKey(faces, options, arrangement);
  if (latestSearch?.key !== key) {
    latestSearch = { key, grid: searchSizes(faces, options, arrangement) };
  }
  return latestSearch.grid && { ...latestSearch.grid, faces };
}

/** `3d 11:48:15.2` may drop to `3d 11:48:15`, and then to `3d 11:48`. */
function largestRow(
  faces: readonly Face[],
  options: Options,
  style: SegmentStyle,
): Grid | undefined {
  const grid = largestGrid(faces, options, { style });
  const [face] = faces;
  const isCountOfDays = faces.length === 1 && face.digits.includes(DAY_MARK);
  if (grid || !isCountOfDays) return grid;
  const [wholeSeconds] = face.digits.split(".");
  const tryWith = (digits: string): Grid | undefined =>
    largestGrid([{ ...face, digits }], options, { style });
  return tryWith(wholeSeconds) ?? tryWith(withoutSeconds(wholeSeconds));
}

const WHOLE_TIME: Face = { digits: "00:00:00" };

/**
 * A stack is slower to read than a row, so it is only for narrow windows. The
 * window is measured by HH:MM:SS, so that MM:SS stacks where the clock does.
 */
function isNarrow({ columns }: Options, style: SegmentStyle): boolean {
  return faceWidth(WHOLE_TIME, sizeOf(style, 1)) > columns;
}

/**
 * A stack starts a new row at each colon. So `20:00.5` becomes `20:00:.5`, to
 * give the fraction its own row and keep the pairs in line.
 */
function withFractionApart(face: Face): Face {
  return { ...face, digits: face.digits.replace(".", ":.") };
}

/** In pixels, of which text has two. */
function digitHeightIn(grid?: Grid): number {
  return grid?.size?.height ?? 2;
}

/** Digits in a row, or stacked if that is allowed and doubles their height. */
function rowOrStack(
  faces: readonly Face[],
  options: Options,
  style: SegmentStyle,
): Grid | undefined {
  const row = largestRow(faces, options, style);
  // The stacks of several faces would run into each other.
  const mayStack = faces.length === 1 && style !== "line";
  if (!mayStack || !isNarrow(options, style)) return row;
  const stackable = faces.map(withFractionApart);
  const stack = largestGrid(stackable, options, { style, stacked: true });
  return digitHeightIn(stack) >= 2 * digitHeightIn(row) ? stack : row;
}

/** Lines share a row only if each gets this many columns. */
const SHORTEST_SHARED_LINE = 16;

/** The last resort: a line of text for each face that there is room for. */
function gridOfLines(faces: readonly Face[], options: Options): Grid {
  const { columns, rows } = options;
  const mostAcross = Math.max(1, Math.floor(columns / SHORTEST_SHARED_LINE));
  const facesAcross = Math.min(Math.ceil(faces.length / rows), mostAcross);
  const room = Math.floor(columns / facesAcross) - dividerOf(facesAcross);
  const lines = faces.slice(0, facesAcross * rows)
    .map((face) => oneLine(face, room, options));

  // Padding the lines to one width keeps their digits in a column. A line with
  // words is padded to the whole room, so that new words do not move it.
  const hasWords = faces.some(({ captions, brief }) =>
    captions?.length || brief?.length
  );
  const takesRoom = hasWords && !options.at;
  const width = takesRoom ? room : Math.max(...lines.map(widthOf));
  const padded = lines.map((line) => line + " ".repeat(width - widthOf(line)));
  return {
    faces: padded.map((line) => ({ digits: "", captions: [line] })),
    facesAcross,
    width,
    height: 1,
    textRow: 0,
  };
}

/** The column that is kept free between the texts of faces side by side. */
function dividerOf(facesAcross: number): number {
  return facesAcross > 1 ? 1 : 0;
}

/** Puts a lone face's notes in a spare row, or else beside its digits. */
function withNotes(grid: Grid, notes: string[], options: Options): Grid {
  const spareRows = options.rows - grid.height;
  if (spareRows === 0) return { ...grid, aside: notes };
  const hasBlankRow = paddingOf(grid.size) > 0 && spareRows > 1;
  const textRow = hasBlankRow ? grid.height + 1 : grid.height;
  const captions = [noteWithin(notes, options.columns, options)];
  return {
    ...grid,
    faces: [{ ...grid.faces[0], captions }],
    textRow,
    height: textRow + 1,
  };
}

/** Only a lone face has its notes shown. Others become lines of text. */
function hasNotes(faces: readonly Face[]): boolean {
  return faces.length === 1 && faces[0].brief !== undefined;
}

/** Segments with the bar and captions, or else one row of notes, or none. */
function gridOfSegments(
  faces: readonly Face[],
  options: Options,
): Grid | undefined {
  const { style, columns } = options;
  if (style === "text") return undefined;
  const withAllLines = rowOrStack(faces, options, style);
  if (withAllLines || !hasNotes(faces)) return withAllLines;
  const { digits, suffix } = faces[0];
  const captions = [noteWithin(notesOf(faces[0]), columns, options)];
  return rowOrStack([{ digits, suffix, captions }], options, style) ??
    rowOrStack([{ digits, suffix }], options, style);
}

/** Segments if they fit, or else text, or else a line for each face. */
function fit(faces: readonly Face[], options: Options): Grid {
  // In a single row, a brief says more than the digits as text do.
  const prefersBrief = hasNotes(faces) && options.rows === 1;
  let grid = gridOfSegments(faces, options);
  if (!grid && !prefersBrief) grid = gridAt(faces, options);
  if (!grid) return gridOfLines(faces, options);
  const lacksNotes = hasNotes(faces) && linesBelow(grid.faces[0]) === 0;
  return lacksNotes ? withNotes(grid, notesOf(faces[0]), options) : grid;
}

// ── Placing: a grid → parts at places in the window ──
// Uses the grid and the cells of characters.

/** A stroke's cells, or a line of text, at a place in the window. */
interface Part {
  top: number;
  left: number;
  shape: Cell[] | string;
}

/** The columns that a face or a footer may use, from a row downward. */
interface Slot {
  top: number;
  left: number;
  width: number;
}

function clamp(value: number, most: number): number {
  return Math.max(0, Math.min(value, most));
}

function centre(used: number, room: number): number {
  return Math.floor((room - used) / 2);
}

/** Things are centred, or left-aligned if `at` is given. */
function indent(used: number, room: number, { at }: Options): number {
  return at ? 0 : centre(used, room);
}

/** From one face to the next: spread over the window, or packed at `at`. */
function pitchOf(
  grid: Grid,
  options: Options,
): { across: number; down: number } {
  const { faces, facesAcross, size } = grid;
  const facesDown = Math.ceil(faces.length / facesAcross);
  const across = Math.floor(options.columns / facesAcross);
  const down = Math.floor(options.rows / facesDown);
  if (!options.at) return { across, down };

  // Faces side by side keep room for any caption that they may come to have.
  const width = facesAcross > 1
    ? Math.max(grid.width, LONG_CAPTION) + gutterOf(size)
    : grid.width;
  return {
    across: clamp(width, across),
    down: clamp(grid.height + (size?.gap ?? 1), down),
  };
}

/** An equal slot for each face, and one below them for a footer. */
function slotsOf(
  grid: Grid,
  hasFooter: boolean,
  options: Options,
): { faces: Slot[]; footer: Slot } {
  const { columns, rows, at } = options;
  const { faces, facesAcross } = grid;
  const pitch = pitchOf(grid, options);
  const facesDown = Math.ceil(faces.length / facesAcross);
  const gridHeight = (facesDown - 1) * pitch.down + grid.height;
  const height = clamp(hasFooter ? gridHeight + 1 : gridHeight, rows);
  const width = facesAcross * pitch.across;
  const top = at ? clamp(at.row - 1, rows - height) : centre(height, rows);
  const left = at ? clamp(at.column - 1, columns - width) : 0;
  const divider = dividerOf(facesAcross);

  function slotAt(index: number): Slot {
    const gridRow = Math.floor(index / facesAcross);
    const gridColumn = index % facesAcross;
    // A last row with fewer faces is centred too.
    const abreast = Math.min(facesAcross, faces.length - gridRow * facesAcross);
    const rowWidth = abreast * pitch.across - divider;
    const rowLeft = left + indent(rowWidth, columns, options);
    return {
      top: top + gridRow * pitch.down,
      left: rowLeft + gridColumn * pitch.across,
      width: facesAcross === 1 ? columns : pitch.across - divider,
    };
  }
  return {
    faces: faces.map((_, index) => slotAt(index)),
    footer: { top: top + height, left, width: columns },
  };
}

function placeLines(
  lines: readonly string[],
  slot: Slot,
  options: Options,
): Part[] {
  return lines.map((line, index) => {
    const shape = clip(line, slot.width, options.style);
    const width = widthOf(shape);
    const wanted = slot.left + indent(width, slot.width, options);
    const left = clamp(wanted, options.columns - width);
    return { top: slot.top + index, left, shape };
  });
}

/** Stacked rows are right-aligned, and the suffix follows the last. */
function placeDigits(
  face: Face,
  size: Layout,
  slot: Slot,
  options: Options,
): Part[] {
  const font = fontOf(size);
  const start = slot.left + indent(faceWidth(face, size), slot.width, options);
  const end = start + widestDigits(face, size);
  const parts: Part[] = [];
  digitRowsOf(face, size).forEach((digits, index) => {
    const top = slot.top + index * stackPitch(size);
    let left = end - digitsWidth(digits, size);
    for (const character of digits) {
      for (const shape of cellsOfCharacter(character, font, options)) {
        parts.push({ top, left, shape });
      }
      left += advance(character, size);
    }
  });
  const { suffix = "" } = face;
  const lastRow = slot.top + digitsHeight(face, size) - 1;
  const shape = clip(suffix, widthOf(suffix), options.style);
  return [...parts, { top: lastRow, left: end, shape }];
}

/** Centred digits move left, if need be, to leave this much room for notes. */
const ASIDE_ROOM = 16;

function placeWithAside(
  face: Face,
  size: Layout,
  aside: readonly string[],
  slot: Slot,
  options: Options,
): Part[] {
  const width = faceWidth(face, size);
  const usualLeft = slot.left + indent(width, slot.width, options);
  const left = options.at
    ? usualLeft
    : clamp(usualLeft, options.columns - width - ASIDE_ROOM);
  const digits = placeDigits(face, size, { ...slot, left, width }, options);
  const asideLeft = left + width + 1;
  const shape = noteWithin(aside, options.columns - asideLeft, options);
  const lastRow = slot.top + digitsHeight(face, size) - 1;
  return [...digits, { top: lastRow, left: asideLeft, shape }];
}

function progressBar(progress: number, width: number, style: Style): string {
  const { filled, empty } = style === "ascii" ? ASCII_BAR_GLYPHS : BAR_GLYPHS;
  return filled.repeat(clamp(progress * width, width)).padEnd(width, empty);
}

function placeFace(
  face: Face,
  grid: Grid,
  slot: Slot,
  options: Options,
): Part[] {
  if (grid.size && grid.aside) {
    return placeWithAside(face, grid.size, grid.aside, slot, options);
  }
  const digits = grid.size
    ? placeDigits(face, grid.size, slot, options)
    : placeLines([plainText(face, options.colons)], slot, options);
  const lines = (face.captions ?? []).map((caption) =>
    captionWithin(caption, face, slot.width)
  );
  if (face.progress !== undefined) {
    lines.unshift(progressBar(face.progress, grid.width, options.style));
  }
  const below = { ...slot, top: slot.top + grid.textRow };
  return [...digits, ...placeLines(lines, below, options)];
}

/** Everything in the window. */
function arrange(faces: readonly Face[], options: Options): Part[] {
  if (faces.length === 0) return [];
  // A footer may take the rows that faces cannot use, or else a quarter.
  const { rows } = options;
  const spareRows = Math.max(rows - faces.length, Math.floor(rows / 4));
  const footer = options.footer.slice(0, spareRows);
  const aboveFooter = { ...options, rows: rows - footer.length };

  const grid = fit(faces, aboveFooter);
  const slots = slotsOf(grid, footer.length > 0, aboveFooter);
  const parts = grid.faces.flatMap((face, index) =>
    placeFace(face, grid, slots.faces[index], options)
  );
  return [...parts, ...placeLines(footer, slots.footer, options)];
}

// ── Bytes: parts → what a terminal is sent ──
// Uses parts and their cells.

const CSI = "\x1b[";
const RESET = `${CSI}0m`;
const INVERSE = `${CSI}7m`;
/**
 * Erases from the second cell on, and then the first row. Many terminals copy
 * the screen into their history at `2J`, and some at `J` from the first cell.
 */
const CLEAR = `${CSI}1;2H${CSI}J${CSI}H${CSI}K`;
const BEGIN_UPDATE = `${CSI}?2026h`;
const END_UPDATE = `${CSI}?2026l`;

type Paint = (text: string) => string;

/** The letters that move the cursor. */
const MOVE = { up: "A", down: "B", right: "C", left: "D" };

/** Moves `count` cells `forward`, or `back` if the count is negative. */
function moveBy(count: number, forward: string, back: string): string {
  const letter = count < 0 ? back : forward;
  const distance = Math.abs(count);
  if (distance === 0) return "";
  const counted = distance === 1 ? CSI + letter : CSI + distance + letter;
  const canBackspace = letter === MOVE.left && distance < counted.length;
  return canBackspace ? "\b".repeat(distance) : counted;
}

/** The shortest way to a place, from where the cursor is if that is known. */
function moveTo(to: Place, cursor?: Place): string {
  if (cursor?.row === to.row && cursor.column === to.column) return "";
  const absolute = `${CSI}${to.row + 1};${to.column + 1}H`;
  if (!cursor) return absolute;
  const relative = moveBy(to.row - cursor.row, MOVE.down, MOVE.up) +
    moveBy(to.column - cursor.column, MOVE.right, MOVE.left);
  return relative.length < absolute.length ? relative : absolute;
}

/** The bytes that put cells on the screen. */
function encode(cells: Cell[], columns: number): string {
  let bytes = "";
  let cursor: Place | undefined;
  for (const cell of cells) {
    bytes += moveTo(cell, cursor) + cell.glyph;
    // Terminals disagree on where the cursor is after wide text or at the edge.
    const isOneColumn = cell.width === 1 && cell.glyph.length === 1 &&
      !hasUnsureWidth(cell.glyph);
    const next = { row: cell.row, column: cell.column + 1 };
    cursor = isOneColumn && next.column < columns ? next : undefined;
  }
  return bytes;
}

function blankRow(row: number, columns: number): Cell {
  return cellAt(row, 0, " ".repeat(columns));
}

/** The bytes that write a space into every cell of the window. */
function spaces({ columns, rows }: Options): string {
  // The rows share one string, since a window may be very large.
  const blank = blankRow(0, columns);
  const cells = Array.from({ length: rows }, (_, row) => ({ ...blank, row }));
  return encode(cells, columns);
}

/** The most columns or rows that a terminal can report. */
const LARGEST_WINDOW = 65_535;

/** The cells of parts, by their place in the window. */
function cellsOf(parts: Part[]): Map<number, Cell> {
  const cells = new Map<number, Cell>();
  for (const { top, left, shape } of parts) {
    for (const cell of typeof shape === "string" ? cellsOfText(shape) : shape) {
      const row = top + cell.row;
      const column = left + cell.column;
      const { glyph, width, faint } = cell;
      const placed = { row, column, glyph, width, faint };
      cells.set(row * LARGEST_WINDOW + column, placed);
    }
  }
  return cells;
}

/** The parts that differ from those at the same index of `others`. */
function partsNotIn(parts: Part[], others: Part[]): Part[] {
  return parts.filter(({ top, left, shape }, index) => {
    const other = others.at(index);
    return other?.shape !== shape || other.top !== top || other.left !== left;
  });
}

const BLANK = cellAt(0, 0, " ");

/** The cells to write, in order, to change `before` into `after`. */
function changedCells(before: Part[], after: Part[]): Cell[] {
  const leftovers = cellsOf(partsNotIn(before, after));
  const changed: Cell[] = [];
  cellsOf(partsNotIn(after, before)).forEach((cell, place) => {
    const old = leftovers.get(place) ?? BLANK;
    const coversOld = old.width === cell.width && !hasUnsureWidth(cell.glyph);
    if (coversOld) leftovers.delete(place);
    const isSame = old.glyph === cell.glyph && old.faint === cell.faint;
    if (!isSame) changed.push(cell);
  });
  // Blanks go first: writing over half of a wide glyph erases all of it.
  const blanks = [...leftovers.values()]
    .filter(({ glyph }) => glyph !== " ")
    .map(({ row, column, width }) => cellAt(row, column, " ".repeat(width)));
  return blanks.concat(changed);
}

/** The cells that are not blank, in the order of reading. */
function visibleCells(parts: Part[]): Cell[] {
  return [...cellsOf(parts).values()]
    .filter(({ glyph }) => glyph !== " ")
    .sort((a, b) => a.row - b.row || a.column - b.column);
}

/**
 * The changed cells, but a whole row where text such as `❤️ Rest` goes away.
 * Terminals differ on its width, so we cannot know which cells it covered.
 */
function cellsToWrite(before: Part[], after: Part[], columns: number): Cell[] {
  const changed = changedCells(before, after);
  const unsureLines = partsNotIn(before, after).filter(({ shape }) =>
    typeof shape === "string" && hasUnsureWidth(shape)
  );
  if (unsureLines.length === 0) return changed;
  const rows = new Set(unsureLines.map(({ top }) => top));
  return [
    ...[...rows].map((row) => blankRow(row, columns)),
    ...visibleCells(after).filter(({ row }) => rows.has(row)),
    ...changed.filter(({ row }) => !rows.has(row)),
  ];
}

/** One row's cells as text from column `left`. */
function lineOf(cells: Cell[], left: number, fade: Paint): string {
  let line = "";
  let end = left;
  for (const { column, glyph, width, faint } of cells) {
    line += " ".repeat(column - end);
    line += faint ? fade(glyph) : glyph;
    end = column + width;
  }
  return line;
}

// ── The frame: what the library is used through ──
// Uses `arrange` and the bytes.

function refuse(value: unknown, accepted: string): never {
  const quoted = JSON.stringify(String(value));
  throw new RangeError(`Cannot draw with ${quoted}: use ${accepted}`);
}

const MOST_FACES = 1000;
const LONGEST_DIGITS = 1000;

function checkCount(count: number, most: number, things: string): void {
  if (count > most) refuse(count, `at most ${most} ${things}`);
}

function withDefaults(options: FrameOptions): Options {
  const { columns = 80, rows = 24, style = "led", footer = [] } = options;
  const { ghost = false, colons = true, paint = String } = options;
  return { ...options, columns, rows, style, footer, ghost, colons, paint };
}

function check(faces: readonly Face[], options: Options): void {
  const { columns, rows, scale, at, style } = options;
  for (const count of [columns, rows, scale, at?.row, at?.column]) {
    if (count === undefined || (Number.isInteger(count) && count > 0)) continue;
    refuse(count, "1, 2, 3 and so on");
  }
  const isStyle = style === "text" || Object.hasOwn(GLYPH_SETS, style);
  if (!isStyle) refuse(style, "led, line, ascii or text");
  checkCount(columns, LARGEST_WINDOW, "columns");
  checkCount(rows, LARGEST_WINDOW, "rows");
  checkCount(faces.length, MOST_FACES, "faces");
  for (const { digits } of faces) {
    checkCount(digits.length, LONGEST_DIGITS, "characters of digits");
    const isDrawable = /^[\d:. -]*$/.test(withoutDayMark(digits));
    if (!isDrawable) refuse(digits, "0-9 : . - and space");
  }
}

/** The escape sequences that `paint` puts before its text. */
function penOf(paint: Paint): string {
  const marker = "\0";
  const [pen] = paint(marker).split(marker);
  return pen;
}

/** How faint cells are written while `pen` is on. */
function fadeOf(pen: string): Paint {
  // Under inverse, `dim` would darken a cell's background and not its glyph.
  if (pen.includes(INVERSE)) return (text) => text;
  // Ending `dim` ends `bold` too, so the pen is set again.
  return (text) => dim(text) + pen;
}

/**
 * One picture of a window: faces, laid out as large as they fit.
 *
 * The digits keep their size and place from frame to frame, for as long as a
 * face keeps its pattern of digits, its suffix and its count of lines. Words
 * get the room that is left, and are never cut inside a number. There are two
 * exceptions: faces side by side leave room for each caption's shortest form,
 * and if `at` is given, a one-line face moves left to show its words.
 *
 * ```ts
 * import { assertEquals } from "jsr:@std/assert@1.0.19";
 * import { Frame } from "./mod.ts";
 *
 * const tiny = { columns: 5, rows: 1 };
 * const before = new Frame([{ digits: "12:34" }], tiny);
 * const after = new Frame([{ digits: "12:35" }], tiny);
 *
 * assertEquals(after.toString(), "12:35");
 * assertEquals(after.diff(before), "\x1b[1;5H5");
 * ```
 */
export class Frame {
  readonly #options: Options;
  readonly #parts: Part[];
  readonly #pen: string;
  readonly #fade: Paint;

  /**
   * Lays out faces. Control characters in their text become spaces. Digits stop
   * growing at 300 rows, or sooner if they would cover a million cells in all.
   *
   * @throws {RangeError} For unknown digits or styles, sizes below 1, and more
   * than 65,535 columns or rows, 1,000 faces or 1,000 characters in `digits`.
   */
  constructor(faces: readonly Face[], options: FrameOptions = {}) {
    this.#options = withDefaults(options);
    check(faces, this.#options);
    this.#parts = arrange(faces, this.#options);
    this.#pen = penOf(this.#options.paint);
    this.#fade = fadeOf(this.#pen);
  }

  /**
   * The bytes that turn a terminal showing `before` into this frame. They touch
   * only the cells of the digits and lines of text that changed, except that:
   *
   * - Where a line with an emoji, a joiner or a combining mark changes or goes,
   *   its row of the window is blanked and written again, since terminals
   *   differ on which cells it covered.
   * - With no `before`, or one whose window or paint differs, the whole screen
   *   is erased and repainted.
   *
   * The paint is left on, and the next diff relies on that.
   */
  diff(before?: Frame): string {
    if (before && this.#canPatch(before)) return this.#patch(before.#parts);
    const filling = this.#options.fill ? spaces(this.#options) : "";
    const blankWindow = RESET + this.#pen + CLEAR + filling;
    return BEGIN_UPDATE + blankWindow + this.#patch([]) + END_UPDATE;
  }

  /** The frame as painted lines of text, without the empty space around it. */
  toString(): string {
    const visible = visibleCells(this.#parts);
    if (visible.length === 0) return "";
    const left = visible.reduce(
      (x, { column }) => Math.min(x, column),
      Infinity,
    );
    const cellsByRow = Map.groupBy(visible, ({ row }) => row);
    const lines: string[] = [];
    for (let row = visible[0].row; row <= visible.at(-1)!.row; row++) {
      const cells = cellsByRow.get(row);
      const line = cells &&
        this.#options.paint(lineOf(cells, left, this.#fade));
      lines.push(line ?? "");
    }
    return lines.join("\n");
  }

  /**
   * The whole window, for a program that places it itself: exactly `rows`
   * painted lines of exactly `columns` cells, which never move the cursor.
   *
   * ```ts
   * import { assertEquals } from "jsr:@std/assert@1.0.19";
   * import { Frame } from "./mod.ts";
   *
   * const frame = new Frame([{ digits: "10" }], { columns: 9, rows: 3 });
   *
   * assertEquals(frame.lines(), ["   █ █▀█ ", "   █ █ █ ", "   ▀ ▀▀▀ "]);
   * ```
   */
  lines(): string[] {
    const { columns, rows, paint } = this.#options;
    const cellsByRow = Map.groupBy(visibleCells(this.#parts), ({ row }) => row);
    return Array.from({ length: rows }, (_, row) => {
      const rightEdge = cellAt(row, columns, "");
      const cells = [...cellsByRow.get(row) ?? [], rightEdge];
      return paint(lineOf(cells, 0, this.#fade));
    });
  }

  #canPatch(before: Frame): boolean {
    return before.#pen === this.#pen &&
      before.#options.columns === this.#options.columns &&
      before.#options.rows === this.#options.rows;
  }

  #patch(shown: Part[]): string {
    const { columns } = this.#options;
    const cells = cellsToWrite(shown, this.#parts, columns);
    const bright = encode(cells.filter(({ faint }) => !faint), columns);
    const faint = encode(cells.filter(({ faint }) => faint), columns);
    return faint ? bright + this.#fade(faint) : bright;
  }
}
