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

/** Learns where the digits are from a screen of eights, and reads others. */
export function digitReader(eights: string[]): (lines: string[]) => string {
  const rows = eights.flatMap((line, row) => LIT.test(line) ? [row] : []);
  const [top, bottom] = [rows[0], rows.at(-1)!];
  const width = Math.max(...eights.map((line) => line.length));
  const shadow = Array.from(
    { length: width },
    (_, x) => eights.some((line) => LIT.test(line[x] ?? "")) ? "x" : " ",
  ).join("");

  const readers = [...shadow.matchAll(/x+/g)].map(({ index: left, 0: run }) => {
    const [right, centre] = [left + run.length - 1, left + (run.length >> 1)];
    const bars = rows.filter((row) => LIT.test(eights[row][centre] ?? ""));
    if (bars[0] !== top) {
      return (lines: string[]) =>
        LIT.test(lines[bars[0]][centre] ?? "") ? ":" : " ";
    }
    const quarter = Math.round((bottom - top) / 4);
    const [upper, lower] = [top + quarter, bottom - quarter];
    const middle = bars.find((row) => row > upper)!;
    const probes = Object.entries({
      a: [top, centre],
      b: [upper, right],
      c: [lower, right],
      d: [bottom, centre],
      e: [lower, left],
      f: [upper, left],
      g: [middle, centre],
    });
    return (lines: string[]) => {
      const lit = probes.filter(([, [y, x]]) => LIT.test(lines[y][x] ?? ""))
        .map(([name]) => name).join("");
      return !lit ? " " : TRUTH.includes(lit) ? TRUTH.indexOf(lit) : "?";
    };
  });
  return (lines) => readers.map((reader) => reader(lines)).join("");
}
