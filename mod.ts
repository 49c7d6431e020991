/**
 * A seven-segment display for the terminal: a BCD nibble lights segments,
 * segments cover cells, and cells become the bytes that change the screen.
 * Nothing here reads a clock or touches a terminal.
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

// ── Nibble → segments ──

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
  a: (A, B, C, D) => A || C || B && D || !B && !D,
  // b = B' + C'D' + CD
  b: (_, B, C, D) => !B || !C && !D || C && D,
  // c = B + C' + D
  c: (_, B, C, D) => B || !C || D,
  // d = A + B'D' + B'C + CD' + BC'D
  d: (A, B, C, D) => A || !B && !D || !B && C || C && !D || B && !C && D,
  // e = B'D' + CD'
  e: (_, B, C, D) => !B && !D || C && !D,
  // f = A + BC' + BD' + C'D'
  f: (A, B, C, D) => A || B && !C || B && !D || !C && !D,
  // g = A + BC' + B'C + CD'
  g: (A, B, C, D) => A || B && !C || !B && C || C && !D,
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
  // The gates were minimised as if 10 to 15 never came: blank = AB + AC
  if (A && B || A && C) return [];
  return SEGMENTS.filter((name) => GATES[name](A, B, C, D));
}

/** The segments that each digit-wide character lights. */
const LIT: Record<string, Segment[]> = { " ": [], "-": ["g"] };
for (let digit = 0; digit <= 9; digit++) LIT[digit] = decode(digit);

// ── Segments → cells ──

/** How segments are drawn: half blocks, box lines, or 7-bit characters. */
export type Style = "led" | "line" | "ascii";

/**
 * Shapes are made of square pixels, two to a cell. A look is the glyphs for a
 * cell's upper pixel, its lower pixel and both, then the glyph of a ghost,
 * which differs so that telling it from a lit segment takes no colour. A style
 * may have a second set of looks, for strokes thicker than one pixel.
 */
const LOOKS = {
  led: [
    { across: "▀▄█·", down: "▀▄█·", dot: "▀▄█·" },
    { across: "▀▄█░", down: "▀▄█░", dot: "▀▄█░" },
  ],
  line: [{ across: "━━━·", down: "  ┃·", dot: "●●●·" }],
  ascii: [
    { across: "---.", down: "  |.", dot: "ooo." },
    { across: "###.", down: "###.", dot: "###." },
  ],
};

/** A style at a scale, in pixels. Strokes start and end on a `step`. */
interface Size {
  style: Style;
  scale: number;
  step: number;
  width: number;
  height: number;
  thickness: number;
  gap: number;
}

/** A real display's proportions: 1.9 high to 1 wide, with strokes of a fifth. */
function sizeOf(style: Style, scale: number): Size {
  const [step, width] = style === "led" ? [1, scale + 5] : [2, scale + 4];
  const gap = Math.floor(width / 4.5);
  const thickness = style === "line" ? 1 : gap - gap % step || 1;
  // A bar that is a whole number of cells thick is sharpest on a cell's edge.
  const unit = thickness % 2 ? step : 2;
  const half = unit * Math.round((1.9 * width - thickness) / 2 / unit);
  const height = 2 * half + thickness;
  return { style, scale, step, width, height, thickness, gap };
}

/**
 * The one geometry: what covers a pixel of a digit. Segments are cut at 45° to
 * a tip at each end, so neighbours meet in a mitre and never share a cell.
 */
function segmentAt(size: Size, x: number, y: number): Segment | undefined {
  const { width, height, thickness } = size;
  const [left, upper] = [x < width / 2, y < height / 2];
  const offCentre = (n: number, of: number) => Math.abs(2 * n - of + 1) >> 1;
  // How far the pixel is from the nearer side, the nearer end and the middle.
  const side = left ? x : width - 1 - x;
  const end = upper ? y : height - 1 - y;
  const middle = offCentre(y, height);
  // Tips at the corners lean outward, which rounds the digit.
  const [tip, lean, joint] = [thickness >> 1, thickness >> 2, thickness >> 3];
  const cut = (along: number, off: number) => along > Math.abs(off) + joint;

  if (end < 0) return;
  if (end < thickness && cut(side - lean, end - tip)) return upper ? "a" : "d";
  if (middle < thickness / 2 && cut(side - tip, middle)) return "g";
  if (side >= thickness) return;
  if (cut(end - tip, side - lean) && cut(middle, offCentre(side, thickness))) {
    return upper ? (left ? "f" : "b") : (left ? "e" : "c");
  }
}

/** A glyph at a place. Text that only the terminal can lay out is one glyph. */
interface Cell {
  row: number;
  column: number;
  glyph: string;
  width: number;
  faint: boolean;
}

function cell(row: number, column: number, glyph: string, faint = false): Cell {
  return { row, column, glyph, width: widthOf(glyph), faint };
}

/** The cells of each segment and dot at one size, in each of its states. */
type Font = Record<string, Record<"lit" | "ghost" | "dark", Cell[]>>;

/** The latest font. Frames share it, so a diff skips segments by identity. */
let latest: { key: string; font: Font } | undefined;

function fontOf(size: Size): Font {
  const { style, scale, step, width, height, thickness } = size;
  if (latest?.key === style + scale) return latest.font;
  const { across, down, dot } = LOOKS[style].at(thickness > 1 ? -1 : 0)!;
  const font: Font = {};

  function trace(width: number, at: (x: number, y: number) => string): void {
    for (let row = 0; 2 * row < height; row++) {
      for (let x = 0; x < width; x++) {
        const [upper, lower] = [at(x, 2 * row), at(x, 2 * row + 1)];
        const name = upper || lower;
        if (!name) continue;
        const look = "adg".includes(name) ? across : name in GATES ? down : dot;
        const glyph = look[!lower ? 0 : !upper ? 1 : 2];
        if (glyph === " ") continue;
        font[name] ??= { lit: [], ghost: [], dark: [] };
        font[name].lit.push(cell(row, x, glyph));
        font[name].ghost.push(cell(row, x, look[3], true));
        font[name].dark.push(cell(row, x, " "));
      }
    }
  }
  const traceDot = (name: string, top: number) =>
    trace(thickness, (_, y) => y >= top && y < top + thickness ? name : "");
  const base = height - thickness;
  const inset = step * Math.ceil(base / 4 / step);
  trace(width, (x, y) => segmentAt(size, x, y) ?? "");
  traceDot(":", inset);
  traceDot(":", base - inset);
  traceDot(".", base);
  latest = { key: style + scale, font };
  return font;
}

// ── Text → cells ──

/** Text that takes one column a character on every terminal. */
const SIMPLE = /^[ -~━─▀▄█░┃●·]*$/;
/** Where terminals differ, as on emoji, too wide is the safe guess. */
const UNSEEN = /(?!\ufe0f|\xad)[\p{Mn}\p{Me}\p{Cf}]/u;
const WIDE =
  /[\p{Emoji_Presentation}\u1100-\u115f\u2329\u232a\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe10-\ufe6f\uff01-\uff60\uffe0-\uffe6\u{16fe0}-\u{1b2ff}\u{1f200}-\u{1f2ff}\u{20000}-\u{3ffff}]/u;

function widthOf(text: string): number {
  if (SIMPLE.test(text)) return text.length;
  let width = 0;
  for (const c of text) width += UNSEEN.test(c) ? 0 : WIDE.test(c) ? 2 : 1;
  return width;
}

/** Makes text safe to print, and cuts it to `room` columns. */
function clip(text: string, room: number, style: Style): string {
  if (/[^ -~]/.test(text)) {
    // A leading mark would attach itself to whatever is in the cell before.
    text = text.replace(/[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_C}]/gu, " ")
      .replace(/^[\p{M}\p{Cf}]+/u, "");
    if (style === "ascii") {
      text = text.normalize("NFKD").replace(/\p{M}/gu, "")
        .replace(/[^ -~]/gu, "?");
    }
  }
  if (widthOf(text) <= room) return text;
  const kept = [...text].filter((c) => (room -= widthOf(c)) > 0);
  return kept.join("") + (style === "ascii" ? "~" : "…");
}

function spell(text: string): Cell[] {
  const glyphs = SIMPLE.test(text) ? [...text] : [text];
  return glyphs.map((glyph, column) => cell(0, column, glyph, glyph === "─"));
}

// ── Faces → a window ──

/** A row of digits and the text that goes with it. */
export interface Face {
  /** Any of `0`–`9`, `:`, `.`, `-`, and space for a blank digit. */
  digits: string;
  /** A short text beside the digits, such as `PM`. */
  suffix?: string;
  /** A bar below the digits, filled from 0 to 1. */
  progress?: number;
  /** Lines of text below that. An empty one keeps its row. */
  captions?: readonly string[];
}

/** The window, and how faces look in it. */
export interface FrameOptions {
  /** The window's width. Default: 80. */
  columns?: number;
  /** The window's height. Default: 24. */
  rows?: number;
  /** Default: `led`, which steps down to `line`. All step down to text. */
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
}

type Options = FrameOptions & { columns: number; rows: number; style: Style };

/** Faces in rows of `perRow`. With no `size`, their digits are plain text. */
interface Grid {
  faces: readonly Face[];
  perRow: number;
  size?: Size;
  /** Of the largest face, in cells, and the row where its text begins. */
  width: number;
  height: number;
  textRow: number;
}

function advance(character: string, size: Size): number {
  return (character in LIT ? size.width : size.thickness) + size.gap;
}

function plain({ digits, suffix }: Face, colons = true): string {
  const text = colons ? digits : digits.replaceAll(":", " ");
  return suffix ? `${text} ${suffix}` : text;
}

function faceWidth(face: Face, size?: Size): number {
  if (!size) return widthOf(plain(face));
  let width = face.suffix ? widthOf(face.suffix) : -size.gap;
  for (const character of face.digits) width += advance(character, size);
  return width;
}

/** The grid with the largest digits that fit, if even plain text does. */
function fit(faces: readonly Face[], options: Options): Grid | undefined {
  const { style, scale: fixed, at } = options;
  let lines = 0;
  for (const { progress, captions = [] } of faces) {
    lines = Math.max(lines, captions.length + +(progress !== undefined));
  }
  function attempt(size?: Size): Grid | undefined {
    // The smallest size gives up its margin, and its corner, to stay in use.
    const air = size && size.scale > 1 ? size.gap : 0;
    const margin = fixed ? 0 : air;
    const columns = options.columns - (margin && at ? at.column - 1 : 0);
    const rows = options.rows - (margin && at ? at.row - 1 : 0);
    const width = Math.max(...faces.map((face) => faceWidth(face, size)));
    const textRow = size ? Math.ceil(size.height / 2) + (lines && air && 1) : 1;
    const height = textRow + lines;
    for (let perRow = 1; perRow <= faces.length; perRow++) {
      const down = Math.ceil(faces.length / perRow);
      const gutter = perRow > 1 ? 4 * (size?.gap ?? 1) : 2 * margin;
      if (perRow * (width + gutter) > columns) return;
      if (down * (height + (down > 1 ? air || 1 : margin)) > rows) continue;
      return { faces, perRow, size, width, height, textRow };
    }
  }
  let best: Grid | undefined;
  for (let scale = 1; scale <= (fixed ?? Infinity); scale++) {
    const grid = attempt(sizeOf(style, scale));
    if (!grid) break;
    best = grid;
  }
  if (best || style !== "led") return best ?? attempt();
  return fit(faces, { ...options, style: "line" });
}

/** The last resort: a line of text for each face that there is room for. */
function squeeze(faces: readonly Face[], options: Options): Grid {
  const { columns, rows, colons, style } = options;
  const perRow = Math.min(Math.ceil(faces.length / rows), columns >> 4 || 1);
  const room = Math.floor(columns / perRow) - Math.sign(perRow - 1);
  const lines = faces.slice(0, perRow * rows).map((face) => {
    // What does not fit goes whole: the captions, the suffix, the seconds.
    let { digits, suffix, captions = [] } = face;
    if (faceWidth(face) + 3 > room) captions = [];
    if (faceWidth(face) > room) suffix = "";
    if (digits.length > room) digits = digits.replace(/(:\d\d):\d\d$/, "$1");
    const words = [plain({ digits, suffix }, colons), ...captions];
    return clip(words.filter(Boolean).join(" "), room, style);
  });
  const width = Math.max(...lines.map(widthOf));
  faces = lines.map((line) => {
    return { digits: "", captions: [line + " ".repeat(width - widthOf(line))] };
  });
  return { faces, perRow, width, height: 1, textRow: 0 };
}

/** A segment's cells, or a line of text, at a place in the window. */
type Part = { top: number; left: number; shape: Cell[] | string };

/** Lights a face's digits, with their corner at `top`, `left`. */
function light(
  { digits, suffix = "" }: Face,
  size: Size,
  [top, left]: number[],
  { ghost, colons = true }: Options,
): Part[] {
  const font = fontOf(size);
  const unlit = ghost ? "ghost" : "dark";
  const parts: Part[] = [];
  const put = (name: string, lit: boolean) =>
    parts.push({ top, left, shape: font[name][lit ? "lit" : unlit] });
  for (const character of digits) {
    if (character === ":") put(":", colons);
    else if (character === ".") put(".", true);
    else for (const name of SEGMENTS) put(name, LIT[character].includes(name));
    left += advance(character, size);
  }
  const shape = clip(suffix, widthOf(suffix), size.style);
  parts.push({ top: top + (size.height - 1 >> 1), left, shape });
  return parts;
}

function clamp(value: number, most: number): number {
  return Math.max(0, Math.min(value, most));
}

function bar(progress: number, width: number, style: Style): string {
  const [done, rest] = style === "ascii" ? "=." : "━─";
  return done.repeat(clamp(progress * width, width)).padEnd(width, rest);
}

/** Gives each face an equal slot: spread over the window, or packed at `at`. */
function arrange(given: readonly Face[], options: Options): Part[] {
  const { columns, rows, style, at } = options;
  // A footer may take the rows that faces cannot use, or else a quarter.
  const spare = Math.max(rows - given.length, rows >> 2);
  const footer = options.footer?.slice(0, spare) ?? [];
  const above = { ...options, rows: rows - footer.length };
  const grid = fit(given, above) ?? squeeze(given, above);
  const { faces, perRow, size, width, height, textRow } = grid;
  const down = Math.ceil(faces.length / perRow);
  const gutter = Math.sign(perRow - 1);

  let slot = Math.floor(columns / perRow);
  let pitch = Math.floor(above.rows / down);
  if (at) {
    const texts = faces.flatMap((face) => face.captions ?? []).map(widthOf);
    const gap = size?.gap ?? 1;
    slot = clamp(Math.max(width, ...texts) + 4 * gap * gutter, slot);
    pitch = clamp(height + gap, pitch);
  }
  const gridHeight = (down - 1) * pitch + height;
  const footerRow = clamp(gridHeight + Math.sign(footer.length), above.rows);
  const top = at
    ? clamp(at.row - 1, above.rows - footerRow)
    : above.rows - footerRow >> 1;
  const left = at ? clamp(at.column - 1, columns - perRow * slot) : 0;
  const indent = (room: number, used: number) => at ? 0 : room - used >> 1;

  const parts: Part[] = [];
  function say(text: string, top: number, start: number, room: number): void {
    const shape = clip(text, room, style);
    const left = start + indent(room, widthOf(shape));
    parts.push({ top, left: clamp(left, columns - widthOf(shape)), shape });
  }
  faces.forEach((face, index) => {
    const [rank, file] = [Math.floor(index / perRow), index % perRow];
    // A last row with fewer faces is centred too.
    const abreast = Math.min(perRow, faces.length - rank * perRow);
    const [row, room] = [top + rank * pitch, slot - gutter];
    const start = left + indent(columns, abreast * slot - gutter) + file * slot;
    if (size) {
      const column = start + indent(room, faceWidth(face, size));
      parts.push(...light(face, size, [row, column], options));
    } else say(plain(face, options.colons), row, start, room);
    const lines = [...face.captions ?? []];
    if (face.progress !== undefined) {
      lines.unshift(bar(face.progress, width, style));
    }
    lines.forEach((text, y) => say(text, row + textRow + y, start, room));
  });
  footer.forEach((text, y) => say(text, top + footerRow + y, left, columns));
  return parts;
}

// ── Cells → bytes ──

const CSI = "\x1b[";
const [RESET, CLEAR] = [`${CSI}0m`, `${CSI}2J`];
const [BEGIN_UPDATE, END_UPDATE] = [`${CSI}?2026h`, `${CSI}?2026l`];
/** Down a row. A tty would add a carriage return to a line feed. */
const INDEX = "\x1bD";
const BLANK = cell(0, 0, " ");

/** The cells of the parts that `others` does not have too, by their place. */
function cellsOf(parts: Part[], others: Part[] = []): Map<number, Cell> {
  const cells = new Map<number, Cell>();
  parts.forEach(({ top, left, shape }, index) => {
    const twin = others[index];
    if (twin?.shape === shape && twin.top === top && twin.left === left) return;
    for (const cell of typeof shape === "string" ? spell(shape) : shape) {
      const [row, column] = [top + cell.row, left + cell.column];
      cells.set(row << 16 | column, { ...cell, row, column });
    }
  });
  return cells;
}

function steps(count: number, one: string, code: string): string {
  return count * one.length < 4 ? one.repeat(count) : CSI + count + code;
}

/** The shortest way to a cell from just after the one written before it. */
function move(from: Cell | undefined, to: Cell): string {
  if (from?.row === to.row && from.column + 1 === to.column) return "";
  const absolute = `${CSI}${to.row + 1};${to.column + 1}H`;
  if (!from) return absolute;
  const [down, right] = [to.row - from.row, to.column - from.column - 1];
  const relative =
    (down < 0 ? steps(-down, `${CSI}A`, "A") : steps(down, INDEX, "B")) +
    (right < 0 ? steps(-right, "\b", "D") : steps(right, `${CSI}C`, "C"));
  return relative.length < absolute.length ? relative : absolute;
}

function write(cells: Cell[], columns: number): string {
  let bytes = "";
  let last: Cell | undefined;
  for (const cell of cells) {
    bytes += move(last, cell) + cell.glyph;
    // Terminals disagree on where the cursor is after wide text or at the edge.
    const sure = cell.width === 1 && cell.glyph.length === 1;
    last = sure && cell.column < columns - 1 ? cell : undefined;
  }
  return bytes;
}

function check(valid: boolean, value: unknown, accepted: string): void {
  if (valid) return;
  const quoted = JSON.stringify(String(value));
  throw new RangeError(`Cannot draw with ${quoted}: use ${accepted}`);
}

/**
 * One picture of a window: faces, laid out as large as they fit.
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
  /** The escape sequences with which `paint` begins. */
  readonly #pen: string;

  /**
   * Lays out faces. Control characters in their text become spaces.
   *
   * @throws {RangeError} For unknown digits or styles, and sizes below 1.
   */
  constructor(faces: readonly Face[], options: FrameOptions = {}) {
    const { columns = 80, rows = 24, style = "led", scale, at } = options;
    for (const n of [columns, rows, scale, at?.row, at?.column]) {
      const valid = n === undefined || Number.isInteger(n) && n > 0;
      check(valid, n, "1, 2, 3 and so on");
    }
    check(Object.hasOwn(LOOKS, style), style, "led, line or ascii");
    for (const { digits } of faces) {
      check(/^[\d:. -]*$/.test(digits), digits, "0-9 : . - and space");
    }
    this.#options = { ...options, columns, rows, style };
    this.#parts = faces.length ? arrange(faces, this.#options) : [];
    this.#pen = options.paint?.("\0").split("\0")[0] ?? "";
  }

  /**
   * The bytes that turn a terminal showing `before` into this frame: only the
   * cells that changed, or a full repaint if there is no `before` or its window
   * or paint differs. The paint is left on, and the next diff relies on that.
   */
  diff(before?: Frame): string {
    const { columns, rows } = this.#options;
    const pen = this.#pen;
    const kept = before && before.#pen === pen &&
      before.#options.columns === columns && before.#options.rows === rows;
    const shown = kept ? before.#parts : [];
    const old = cellsOf(shown, this.#parts);
    const bright: Cell[] = [];
    const faint: Cell[] = [];
    cellsOf(this.#parts, shown).forEach((now, place) => {
      const was = old.get(place) ?? BLANK;
      if (was.width === now.width) old.delete(place);
      if (was.glyph === now.glyph && was.faint === now.faint) return;
      (now.faint ? faint : bright).push(now);
    });
    // Leftovers go first: writing over half of a wide glyph erases all of it.
    const blanks = [...old.values()].filter(({ glyph }) => glyph !== " ")
      .map(({ row, column, width }) => cell(row, column, " ".repeat(width)));
    let bytes = write(blanks.concat(bright), columns);
    if (faint.length) bytes += dim(write(faint, columns)) + pen;
    if (kept) return bytes;
    return BEGIN_UPDATE + RESET + pen + CLEAR + bytes + END_UPDATE;
  }

  /** The frame as painted lines of text, without the empty space around it. */
  toString(): string {
    const cells = [...cellsOf(this.#parts).values()]
      .filter(({ glyph }) => glyph !== " ")
      .sort((a, b) => a.row - b.row || a.column - b.column);
    const left = cells.reduce((x, { column }) => Math.min(x, column), Infinity);
    const lines: string[] = [];
    let end = left;
    for (const { row, column, glyph, width, faint } of cells) {
      const y = row - cells[0].row;
      if (!lines[y]) [lines[y], end] = ["", left];
      lines[y] += " ".repeat(column - end) +
        (faint ? dim(glyph) + this.#pen : glyph);
      end = column + width;
    }
    const { paint = String } = this.#options;
    return lines.map((line) => paint(line)).join("\n");
  }
}
