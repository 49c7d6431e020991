import { assert, assertEquals } from "jsr:@std/assert@1.0.19";
import fc from "npm:fast-check@4.3.0";
import { Frame } from "../../mod.ts";
import { Screen } from "../rig/screen.ts";
import { unsharedSequences } from "../rig/sequences.ts";

const upTo = (max: number) => fc.integer({ min: 1, max });
const maybe = <T>(value: fc.Arbitrary<T>) =>
  fc.option(value, { nil: undefined, freq: 2 });
const from = (units: Iterable<string>, maxLength: number) =>
  fc.string({ unit: fc.constantFrom(...units), maxLength, size: "max" });

const text = fc.oneof(
  from("ab 1─", 30),
  from("a 東京é\u0301\u200b\x1b\n\x9b한", 60),
);
const face = fc.record({
  digits: fc.oneof(
    fc.stringMatching(/^[ \d]\d:\d\d:\d\d$/),
    from("018:.- ", 6),
    fc.stringMatching(/^[ \d]\dd \d\d:\d\d:\d\d$/),
  ),
  suffix: maybe(fc.constantFrom("AM", "PM", "午後")),
  progress: maybe(fc.double({ min: -1, max: 2 })),
  captions: fc.array(text, { maxLength: 3 }),
  brief: maybe(fc.array(text, { maxLength: 3 })),
}).chain((face) => {
  // A brief that starts with the digits may go beside them.
  const brief = face.brief?.map((line) => `${face.digits} ${line}`);
  return fc.constantFrom(face, { ...face, brief });
});
const look = fc.record({
  columns: fc.oneof(upTo(24), upTo(48), upTo(220)).map((columns) =>
    columns + 1
  ),
  rows: fc.oneof(upTo(8), upTo(60)),
  style: fc.constantFrom("led", "led", "line", "ascii", "text"),
  fill: fc.boolean(),
  scale: maybe(upTo(12)),
  at: maybe(fc.record({ row: upTo(40), column: upTo(150) })),
  ghost: fc.boolean(),
  paint: fc.constantFrom("0", "33", "1;31;44", "2;38;5;208")
    .map((code) => (text: string) => `\x1b[${code}m${text}\x1b[0m`),
});
const reading = fc.record({
  faces: fc.oneof(
    fc.array(face, { maxLength: 2 }),
    fc.array(face, { maxLength: 24, size: "max" }),
  ),
  /** Most frames keep the layout of the one before, and change a few digits. */
  ticks: fc.array(fc.tuple(fc.nat(9), fc.boolean()), { maxLength: 2 }),
  footer: fc.array(text, { maxLength: 2 }),
});

const runs = fc.tuple(look, fc.array(reading, { minLength: 1, maxLength: 3 }))
  .map(([options, readings]) => ({
    ...options,
    frames: readings.flatMap(({ faces, ticks, footer }) =>
      [[0, true] as const, ...ticks].map(([add, colons]) => {
        const next = faces.map((face) => ({
          ...face,
          digits: face.digits.replace(/\d$/, (d) => `${(+d + add) % 10}`),
        }));
        return new Frame(next, { ...options, footer, colons });
      })
    ),
  }));

Deno.test("differences add up to the same screen as a repaint", () =>
  fc.assert(
    fc.asyncProperty(runs, async ({ columns, rows, frames }) => {
      const [patched, repainted] = [0, 1].map(() => new Screen(columns, rows));
      for (const [index, frame] of frames.entries()) {
        await patched.write(frame.diff(frames[index - 1]));
        await repainted.write(frame.diff());
        assertEquals(patched.picture(), repainted.picture());
      }
    }),
    { seed: 7, numRuns: 300 },
  ));

Deno.test("nothing of an old line stays, whatever width a terminal gives its text", async () => {
  const lines = [
    "🍅 Work",
    "❤️ Rest",
    "Café 12",
    "🇩🇪 Tee",
    "☀",
    "Cafe\u0301",
    "a\u200db",
    "한".normalize("NFD"),
    "Пауза",
    "Работа",
    "東京",
    "Tea",
    "é",
    "",
  ];
  const frameOf = (line: string) =>
    new Frame([
      { digits: "12", captions: [line] },
      { digits: "34", captions: ["Zürich"] },
    ], { columns: 60, rows: 4 });
  for (const width of [1, 2] as const) {
    for (const before of lines) {
      for (const after of lines) {
        const [patched, repainted] = [0, 1].map(() => new Screen(60, 4));
        patched.giveDisputedTextWidth(width);
        repainted.giveDisputedTextWidth(width);
        const [first, second] = [before, after].map(frameOf);
        await patched.write(first.diff() + second.diff(first));
        await repainted.write(second.diff());
        assertEquals(patched.lines(), repainted.lines(), `width ${width}`);
      }
    }
  }
});

Deno.test("a line whose width terminals agree on keeps to its own cells", async () => {
  const inverse = (text: string) => `\x1b[7m${text}\x1b[27m`;
  const frameOf = (line: string) =>
    new Frame([{ digits: "1", captions: [line] }], {
      columns: 40,
      rows: 8,
      paint: inverse,
    });
  for (
    const [before, after, cells] of [
      ["10 °C", "11 °C", 5],
      ["10 °C", "9 °C", 5],
      ["Café crème", "Tea", 10],
      ["Łódź", "Việt", 4],
      ["Αθήνα", "Пауза", 5],
      ["東京 1", "大阪", 6],
      ["コーヒー、お茶。", "", 16],
      ["서울", "부산", 4],
      ["1 € – 2 €…", "½", 10],
    ] as const
  ) {
    const [first, second] = [before, after].map(frameOf);
    const screen = new Screen(40, 8);
    // What the caller has on the screen: a dot in each cell.
    await screen.write(".".repeat(40 * 8) + second.diff(first));
    assertEquals(screen.lines().join("").split(".").length - 1, 320 - cells);
  }
});

Deno.test("a line that is replaced by one as wide is written once, with no blanks", () => {
  const frameOf = (line: string) =>
    new Frame([{ digits: "1", captions: [line] }], { columns: 5, rows: 2 });
  assertEquals(frameOf("11 °C").diff(frameOf("10 °C")), "\x1b[2;1H11 °C");
});

Deno.test("no cell falls outside the window, wraps or scrolls", () =>
  fc.assert(
    fc.asyncProperty(runs, async ({ columns, rows, frames }) => {
      // A larger screen shows what the real one would clamp or wrap.
      const exact = new Screen(columns, rows);
      const roomy = new Screen(columns + 40, rows + 10);
      for (const [index, frame] of frames.entries()) {
        const bytes = frame.diff(frames[index - 1]);
        await Promise.all([exact.write(bytes), roomy.write(bytes)]);
        assertEquals(roomy.lines(), [...exact.lines(), ...Array(10).fill("")]);
        assert(!/\[[\d;]*-|\[0;|;0H|NaN/.test(bytes.replaceAll("\x1b[0m", "")));
      }
    }),
    { seed: 8, numRuns: 500 },
  ));

Deno.test("a frame as text is what it draws on a screen", () =>
  fc.assert(
    fc.asyncProperty(runs, async ({ columns, rows, frames: [frame] }) => {
      const [drawn, printed] = [0, 1].map(() => new Screen(columns, rows));
      await drawn.write(frame.diff());
      await printed.write(`${frame}`.replaceAll("\n", "\r\n"));
      assertEquals(printed.text(), drawn.text());
    }),
    { seed: 9, numRuns: 300 },
  ));

Deno.test("a frame's lines are the whole window, cell for cell", () =>
  fc.assert(
    fc.asyncProperty(runs, async ({ columns, rows, frames: [frame] }) => {
      const drawn = new Screen(columns, rows);
      const printed = new Screen(columns + 1, rows);
      await drawn.write(frame.diff());
      assertEquals(frame.lines().length, rows);
      for (const [row, line] of frame.lines().entries()) {
        await printed.write(`\x1b[${row + 1}H${line}`);
        assertEquals(printed.terminal.buffer.active.cursorX, columns);
      }
      printed.terminal.resize(columns, rows);
      assertEquals(printed.picture(), drawn.picture());
    }),
    { seed: 11, numRuns: 200 },
  ));

Deno.test("frames use only sequences that the common terminals share", () =>
  fc.assert(
    fc.property(runs, ({ frames }) => {
      const bytes = frames.map((frame, n) => frame.diff(frames[n - 1])).join(
        "",
      );
      assertEquals(unsharedSequences(bytes), []);
      assertEquals(bytes.match(/[\n\r]/), null);
    }),
    { seed: 10, numRuns: 200 },
  ));

Deno.test("a repaint erases the whole screen, even outside its window", async () => {
  const screen = new Screen(30, 10);
  await screen.write("x".repeat(300));
  await screen.write(new Frame([], { columns: 5, rows: 2 }).diff());
  assertEquals(screen.text(), "");
});
