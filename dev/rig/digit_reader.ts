/** Reads seven-segment digits off a screen, knowing nothing of `mod.ts`. */

/** The standard truth table: the segments that each digit lights. */
export const TRUTH = [
  "abcdef",
  "bc",
  "abdeg",
  "abcdg",
  "bcfg",
  "acdfg",
  "acdefg",
  "abc",
  "abcdefg",
  "abcdfg",
];

const LIT = /[▀▄█━┃●|#o-]/;

/** Which pixels of a screen are lit, two to a cell. */
function pixelsOf(lines: string[]): (x: number, y: number) => boolean {
  return (x, y) => {
    const glyph = lines[y >> 1]?.[x] ?? "";
    return LIT.test(glyph) && glyph !== (y % 2 ? "▀" : "▄");
  };
}

function range(from: number, to: number): number[] {
  return Array.from({ length: to - from }, (_, index) => from + index);
}

/** Learns where the digits are from a screen of eights, and reads others. */
export function digitReader(eights: string[]): (lines: string[]) => string {
  const inEights = pixelsOf(eights);
  const columns = range(0, Math.max(...eights.map((line) => line.length)));
  const rows = range(0, 2 * eights.length)
    .filter((y) => columns.some((x) => inEights(x, y)));
  const [top, bottom] = [rows[0], rows.at(-1)!];
  const shadow = columns
    .map((x) => rows.some((y) => inEights(x, y)) ? "x" : " ").join("");

  type Pixels = typeof inEights;
  const readers = [...shadow.matchAll(/x+/g)].map(({ index: left, 0: run }) => {
    const [right, centre] = [left + run.length - 1, left + (run.length >> 1)];
    const bars = rows.filter((y) => inEights(centre, y));
    if (bars[0] !== top) {
      return (lit: Pixels) => lit(centre, bars[0]) ? ":" : " ";
    }
    const quarter = Math.round((bottom - top) / 4);
    const [upper, lower] = [top + quarter, bottom - quarter];
    const middle = bars.find((y) => y > upper)!;
    const probes = Object.entries({
      a: [centre, top],
      b: [right, upper],
      c: [right, lower],
      d: [centre, bottom],
      e: [left, lower],
      f: [left, upper],
      g: [centre, middle],
    });
    return (lit: Pixels) => {
      const names = probes.filter(([, [x, y]]) => lit(x, y))
        .map(([name]) => name).join("");
      if (TRUTH.includes(names)) return TRUTH.indexOf(names);
      return { "": " ", "g": "-" }[names] ?? "?";
    };
  });
  return (lines) => readers.map((reader) => reader(pixelsOf(lines))).join("");
}
