import {
  assert,
  assertEquals,
  assertMatch,
  assertThrows,
} from "jsr:@std/assert@1.0.19";
import { digitReader, TRUTH } from "./dev/rig/digit_reader.ts";
import { Screen } from "./dev/rig/screen.ts";
import { decode, type Face, Frame, type FrameOptions } from "./mod.ts";

const STYLES = ["led", "line", "ascii"] as const;
const TIME = [{ digits: "12:34:56" }];
const EIGHTS = [{ digits: "88:88:88" }];

async function show(faces: Face[], options: FrameOptions = {}) {
  const screen = new Screen(options.columns, options.rows);
  await screen.write(new Frame(faces, options).diff());
  return screen;
}

/** The empty cells on each side of what is drawn, and its size. */
async function box(faces: Face[], options: FrameOptions = {}) {
  const { columns = 80, rows = 24 } = options;
  const lines = (await show(faces, options)).lines();
  const used = lines.filter(Boolean);
  const [top, bottom] = [lines, lines.toReversed()].map((l) =>
    l.findIndex(Boolean)
  );
  const left = Math.min(...used.map((line) => line.search(/\S/)));
  const right = columns - Math.max(...used.map((line) => line.length));
  const [width, height] = [columns - left - right, rows - top - bottom];
  return { top, bottom, left, right, width, height };
}

function zones(count: number) {
  return Array.from(
    { length: count },
    (_, n) => ({ digits: "88:88:88", captions: [`Z${n}`] }),
  );
}

Deno.test("all 16 codes follow the truth table", () => {
  for (let code = 0; code < 16; code++) {
    assertEquals(decode(code).join(""), TRUTH[code] ?? "", `code ${code}`);
  }
});

Deno.test("the upper four bits are ignored", () => {
  for (let byte = 16; byte < 256; byte++) {
    assertEquals(decode(byte), decode(byte % 16));
  }
});

Deno.test("the smallest face of each style", () => {
  const face = (style: typeof STYLES[number]) =>
    `${new Frame([{ digits: "-2:4.7" }], { style, scale: 1 })}`.split("\n");
  assertEquals(face("led"), [
    "       ▀▀▀▀▄   ▄    ▄    ▀▀▀▀▄",
    "           █ ▄ █    █        █",
    "▄▄▄▄   ▄▄▄▄▀   ▀▄▄▄▄▀        ▀",
    "      █      ▄      █        █",
    "      █             █        █",
    "       ▀▀▀▀           ▀",
  ]);
  assertEquals(face("line"), [
    "      ━━━             ━━━",
    "         ┃ ● ┃   ┃       ┃",
    "━━━   ━━━     ━━━",
    "     ┃     ●     ┃       ┃",
    "      ━━━          ●",
  ]);
  assertEquals(face("ascii"), [
    "      ---             ---",
    "         | o |   |       |",
    "---   ---     ---",
    "     |     o     |       |",
    "      ---          o",
  ]);
});

Deno.test("every digit can be read in every style and size, ghost or not", async () => {
  for (const style of STYLES) {
    for (const scale of [1, 2, 3, 4, 5, 6, 9, 10, 13, 14, 18, 31, 40]) {
      const options = { style, scale, columns: 600, rows: 50 };
      const read = digitReader(
        (await show([{ digits: "88888:888888" }], options)).lines(),
      );
      for (const ghost of [false, true]) {
        const screen = await show([{ digits: "01234: 56789" }], {
          ...options,
          ghost,
        });
        assertEquals(read(screen.lines()), "01234: 56789", `${style} ${scale}`);
      }
    }
  }
});

Deno.test("digits keep their proportions, and thicken as they grow", async () => {
  let thickness = 0;
  for (let scale = 1; scale < 40; scale++) {
    const options = { scale, columns: 60, rows: 50 };
    const eight = await box([{ digits: "8" }], options);
    const ratio = 2 * eight.height / eight.width;
    assert(ratio >= 1.7 && ratio <= 2.15, `${ratio} at scale ${scale}`);
    const one = await box([{ digits: "1" }], options);
    assert(one.width >= thickness);
    thickness = one.width;
  }
  assertEquals(thickness, 9);
});

Deno.test("a face is centred and fills the window, inside a margin", async () => {
  for (const [columns, rows] of [[80, 24], [120, 30], [200, 50], [300, 20]]) {
    const { top, bottom, left, right, width, height } = await box(EIGHTS, {
      columns,
      rows,
    });
    assert(Math.abs(top - bottom) <= 1 && Math.abs(left - right) <= 1);
    assert(Math.min(top, bottom, left, right) >= 1);
    assert(
      width >= 0.85 * columns || height >= 0.75 * rows,
      `${columns}×${rows}`,
    );
  }
});

Deno.test("the compact digits are solid, and share their corners", () => {
  const face = (columns: number, rows: number) =>
    new Frame([{ digits: "08:29:47" }], { columns, rows }).lines();
  assertEquals(face(27, 3), [
    "█▀█ █▀█ ▄ ▀▀█ █▀█ ▄ █ █ ▀▀█",
    "█ █ █▀█ ▄ █▀▀ ▀▀█ ▄ ▀▀█   █",
    "▀▀▀ ▀▀▀   ▀▀▀ ▀▀▀     ▀   ▀",
  ]);
  assertEquals(face(33, 4), [
    "█▀▀█ █▀▀█ ▄ ▀▀▀█ █▀▀█ ▄ █  █ ▀▀▀█",
    "█  █ █▄▄█   ▄▄▄█ █▄▄█   █▄▄█    █",
    "█  █ █  █ ▄ █       █ ▄    █    █",
    "▀▀▀▀ ▀▀▀▀   ▀▀▀▀ ▀▀▀▀      ▀    ▀",
  ]);
  assertEquals(face(39, 5), [
    "█▀▀▀█ █▀▀▀█   ▀▀▀▀█ █▀▀▀█   █   █ ▀▀▀▀█",
    "█   █ █   █ ▀     █ █   █ ▀ █   █     █",
    "█   █ █▀▀▀█   █▀▀▀▀ ▀▀▀▀█   ▀▀▀▀█     █",
    "█   █ █   █ ▀ █         █ ▀     █     █",
    "▀▀▀▀▀ ▀▀▀▀▀   ▀▀▀▀▀ ▀▀▀▀▀       ▀     ▀",
  ]);
});

Deno.test("compact digits have ghosts, and colons that go dark", () => {
  for (const rows of [3, 4, 5]) {
    const lines = (digits: string, options: FrameOptions = {}) =>
      new Frame([{ digits }], { rows, ...options }).lines()
        .map((line) => line.replace(/\p{Cc}\[\d+m/gu, ""));
    const read = digitReader(lines("88888:888888"));
    const dark = lines("01234: 56789", { ghost: true, colons: false });
    assertEquals(read(dark), "01234  56789");
    const shape = (lines: string[]) => lines.join().replace(/[^ ,]/g, "x");
    assertEquals(shape(dark), shape(lines("88888:888888")));
  }
});

Deno.test("a tall, narrow window stacks digits that get twice as high", async () => {
  const stack = async (digits: string) =>
    (await show([{ digits }], { columns: 30, rows: 40 })).lines();
  const [eights, time] = [await stack("88:88:88"), await stack("12:34:56")];
  const blocks = eights.map((line) => line ? "x" : " ").join("").matchAll(
    /x+/g,
  );
  assertEquals(
    [...blocks].map(({ index, 0: { length } }) => {
      assert(length >= 6);
      const rows = (lines: string[]) => lines.slice(index, index + length);
      return digitReader(rows(eights))(rows(time));
    }),
    ["12", "34", "56"],
  );
  // Not twice as high, not narrow, and not a style that stacks.
  assertEquals((await box(EIGHTS, { columns: 40, rows: 24 })).height, 5);
  assertEquals((await box(EIGHTS, { columns: 45, rows: 90 })).height, 6);
  assertEquals(
    (await box(EIGHTS, { columns: 30, rows: 40, style: "line" })).height,
    1,
  );
});

Deno.test("three zones with their dates are solid in 80×24", async () => {
  const face = {
    digits: "88:88:88",
    captions: ["Tokyo", "Monday, December 21, 2026"],
  };
  const text = (await show([face, face, face])).text();
  assertEquals(text.match(/^▀▀▀▀▀ .*\nTokyo\nMonday.*2026$/gm)?.length, 3);
});

Deno.test("a brief stands in for the bar and captions, beside digits or alone", async () => {
  const brief = ["24:59 Green tea", "24:59", "24m"];
  const face = { digits: "24:59", progress: 0, captions: ["Green tea"], brief };
  const at = async (columns: number, rows: number, colons = true) =>
    (await show([face], { columns, rows, colons })).text();
  assertMatch(await at(27, 3), /█.*\n.*\n.*▀ Green tea$/);
  assertMatch(await at(26, 3), /█.*\n.*\n.*▀ Green t…$/);
  assertEquals(await at(16, 3), "24:59\n─────\nGreen tea");
  assertEquals(await at(8, 1), "24:59 G…");
  assertEquals(await at(7, 1, false), "24 59");
  assertEquals(await at(4, 1), "24m");
});

Deno.test("a frame does not depend on the one made before it", () => {
  const variants: [Face, FrameOptions][] = [
    [{ digits: "12:34" }, {}],
    [{ digits: "56:78" }, {}],
    [{ digits: "12:34:56" }, {}],
    [{ digits: "12:34", suffix: "o'clock sharp" }, {}],
    [{ digits: "12:34", captions: Array(9).fill("x") }, {}],
    [{ digits: "12:34" }, { columns: 50 }],
    [{ digits: "12:34" }, { rows: 9 }],
    [{ digits: "56:78" }, { rows: 60 }],
    [{ digits: "12:34" }, { rows: 60 }],
    [{ digits: "12:34" }, { scale: 2 }],
    [{ digits: "12:34" }, { style: "line" }],
    [{ digits: "12:34" }, { at: { row: 9, column: 30 } }],
  ];
  const draw = ([face, options]: [Face, FrameOptions]) =>
    new Frame([face], options).diff();
  for (const variant of variants) {
    draw([{ digits: "." }, { columns: 1, rows: 1 }]);
    const fresh = draw(variant);
    for (const before of variants) {
      draw(before);
      assertEquals(draw(variant), fresh);
    }
  }
});

Deno.test("text is text at any size", async () => {
  const screen = await show(TIME, {
    style: "text",
    columns: 200,
    rows: 50,
    scale: 3,
  });
  assertEquals(screen.text(), "12:34:56");
});

Deno.test("led steps down through compact digits, then to text", async () => {
  const at = async (columns: number, rows: number, faces: Face[] = TIME) =>
    (await show(faces, { columns, rows })).text();
  for (
    const [columns, rows, width] of [
      [45, 6, 45],
      [44, 6, 39],
      [45, 5, 39],
      [38, 5, 33],
      [80, 4, 33],
      [32, 4, 27],
    ]
  ) {
    assertEquals((await box(EIGHTS, { columns, rows })).width, width);
  }
  for (const [columns, rows] of [[80, 2], [26, 4], [8, 1]]) {
    assertEquals(await at(columns, rows), "12:34:56");
  }
  assertEquals(await at(7, 1), "12:34");
  assertEquals(new Frame(TIME, { columns: 1, rows: 1 }).toString(), "…");

  const full = [{ digits: "12:34:56", suffix: "PM", captions: ["Tokyo"] }];
  assertEquals(await at(20, 4, full), "12:34:56 PM\nTokyo");
  assertEquals(await at(20, 1, full), "12:34:56 PM Tokyo");
  assertEquals(await at(11, 1, full), "12:34:56 PM");
  assertEquals(await at(8, 1, full), "12:34:56");
});

Deno.test("a fixed scale holds, or steps down to the largest that fits", async () => {
  assertEquals((await box(EIGHTS, { style: "line", scale: 1 })).height, 5);
  assertEquals((await box(EIGHTS, { scale: 2 })).width, 51);
  assertEquals((await box(EIGHTS, { scale: 999 })).width, 78);
});

Deno.test("a corner is obeyed, and kept on screen", async () => {
  for (const scale of [undefined, 1]) {
    const { top, left } = await box(EIGHTS, {
      scale,
      at: { row: 3, column: 20 },
    });
    assertEquals([top, left], [2, 19]);
    const far = await box(EIGHTS, { scale, at: { row: 999, column: 999 } });
    assertEquals([far.bottom, far.right, far.width], [0, 0, 45]);
  }
});

Deno.test("faces take the grid that lets them be largest", async () => {
  const labels = async (count: number, columns: number, rows: number) =>
    (await show(zones(count), { columns, rows })).lines()
      .map((line) => line.match(/Z\d+/g)?.length).filter(Boolean);
  assertEquals(await labels(3, 80, 50), [1, 1, 1]);
  assertEquals(await labels(3, 300, 14), [3]);
  assertEquals(await labels(3, 200, 30), [2, 1]);
  assertEquals(await labels(24, 80, 24), Array(8).fill(3));
  assertEquals(await labels(3, 20, 4), [1, 1, 1]);
  assertEquals(await labels(24, 20, 2), [1, 1]);
});

Deno.test("neither digits nor captions move a face", async () => {
  const colon = async (face: Face) =>
    (await show([face], { style: "line" })).lines().map((line) =>
      line.indexOf("●")
    );
  assertEquals(
    await colon({ digits: " 1:11:11", captions: [""] }),
    await colon({ digits: "20:08:00", captions: ["long ".repeat(40)] }),
  );
});

Deno.test("a ghost shares no glyph with a lit segment, thin or thick", () => {
  for (const style of STYLES) {
    for (const scale of [1, 6]) {
      const glyphs = (digits: string, colons: boolean) => {
        const frame = new Frame([{ digits }], {
          style,
          scale,
          colons,
          ghost: true,
        });
        return new Set(`${frame}`.replace(/\p{Cc}(\[\d+m)?| /gu, ""));
      };
      const unlit = glyphs("  :  ", false);
      assert(unlit.size > 0 && unlit.isDisjointFrom(glyphs("88:88", true)));
    }
  }
});

Deno.test("ascii is 7-bit, captions and all", () => {
  const face = {
    digits: "12:34",
    progress: 0.5,
    captions: ["Zürich 東京", "é".repeat(99)],
  };
  const frame = new Frame([face], { style: "ascii", ghost: true });
  assertMatch(frame.diff(), /^\p{ASCII}+$/u);
  assertMatch(`${frame}`, /Zurich \?\?\n *e{79}~$/);
});

Deno.test("text stays text, centred and cut by its width in columns", async () => {
  const caption = async (text: string) =>
    (await show([{ digits: "1", captions: [text] }], { columns: 10, rows: 2 }))
      .lines()[1];
  assertEquals(await caption("a\x1b[2J\x9b\n\u202eb"), "a [2J   b");
  assertEquals(await caption("東京"), "   東京");
  assertEquals(await caption("e\u0301e\u0301"), "    e\u0301e\u0301");
  assertEquals(await caption("東京都千代田区"), "東京都千…");
});

Deno.test("a progress bar fills with its fraction", () => {
  const bar = (progress: number) =>
    `${new Frame([{ digits: "12:34:56", progress }], {
      style: "ascii",
      rows: 2,
    })}`.split("\n")[1];
  assertEquals([-1, 0.5, 0.99, 2].map(bar), [
    "........",
    "====....",
    "=======.",
    "========",
  ]);
});

Deno.test("a difference has only the cells that changed", () => {
  const frame = (digits: string) =>
    new Frame([{ digits, captions: ["Tokyo"] }], {
      style: "line",
      scale: 1,
      at: { row: 1, column: 1 },
    });
  assertEquals(frame("18").diff(frame("18")), "");
  assertEquals(frame("19").diff(frame("18")), "\x1b[4;7H ");
  assertEquals(frame("18").diff(frame("10")), "\x1b[3;8H━━━");
});

Deno.test("a new window or paint is one synchronized repaint", () => {
  const before = new Frame(TIME);
  const paint = (text: string) => `\x1b[31m${text}\x1b[39m`;
  for (const options of [{ columns: 81 }, { rows: 25 }, { paint }]) {
    const after = new Frame(TIME, options);
    const bytes = after.diff(before);
    assertEquals(bytes, after.diff());
    assert(bytes.startsWith("\x1b[?2026h") && bytes.endsWith("\x1b[?2026l"));
  }
});

Deno.test("what cannot be shown is refused, and nothing is shown as nothing", () => {
  assertThrows(() => new Frame([{ digits: "1e9" }]), RangeError, '"1e9"');
  for (const options of [{ columns: 0 }, { rows: NaN }, { scale: 1.5 }]) {
    assertThrows(() => new Frame(TIME, options), RangeError, "1, 2, 3");
  }
  assertThrows(
    () => new Frame(TIME, { style: "neon" as "led" }),
    RangeError,
    '"neon"',
  );
  assertEquals(`${new Frame([])}${new Frame([{ digits: "" }])}`, "");
});

Deno.test("the d of days is as large as a digit, and sets them off", () => {
  assertEquals(
    new Frame([{ digits: "3d 08:15" }], { columns: 27, rows: 3 }).lines(),
    [
      "▀▀█   █   █▀█ █▀█ ▄   █ █▀▀",
      "▀▀█ █▀█   █ █ █▀█ ▄   █ ▀▀█",
      "▀▀▀ ▀▀▀   ▀▀▀ ▀▀▀     ▀ ▀▀▀",
    ],
  );
  assertThrows(() => new Frame([{ digits: "3d08" }]), RangeError, '"3d08"');
});

Deno.test("a caption takes its fullest form that fits, under digits or beside them", () => {
  const face = {
    digits: "12",
    captions: ["22 December"],
    shorter: new Map([["22 December", ["22 Dec", ""]]]),
  };
  const text = (columns: number, rows: number) =>
    `${new Frame([face], { columns, rows, style: "text" })}`.replace(
      /\s+/g,
      " ",
    ).trim();
  assertEquals([text(11, 2), text(10, 2), text(5, 2)], [
    "12 22 December",
    "12 22 Dec",
    "12",
  ]);
  assertEquals([text(14, 1), text(9, 1), text(8, 1)], [
    "12 22 December",
    "12 22 Dec",
    "12",
  ]);
});

Deno.test("a caption is never cut inside a number", () => {
  const face = { digits: "1", captions: ["Room 1204"] };
  const [, caption] = new Frame([face], { columns: 8, rows: 2 }).lines();
  assertEquals(caption.trim(), "Room…");
});

Deno.test("words that change neither move nor resize the digits", () => {
  const at = { row: 2, column: 20 };
  for (
    const options of [
      {},
      { at },
      { columns: 40, rows: 4 },
      { columns: 40, rows: 3, at },
      { columns: 30, rows: 1 },
    ]
  ) {
    const digitsWith = (words: string) => {
      const brief = [`24:59 ${words}`, "24:59"];
      const face = { digits: "24:59", progress: 0, captions: [words], brief };
      return new Frame([face], options).lines()
        .map((line) => line.replace(/[^▀▄█\d]/g, " "));
    };
    const long = "Green tea, to be left in the pot until it is cold";
    assertEquals(digitsWith(long), digitsWith("Tea"), JSON.stringify(options));
  }
});

Deno.test("a flag and a decomposed Hangul syllable are two columns wide", () => {
  const line = (text: string, columns: number) =>
    new Frame([{ digits: "1", captions: [text] }], { columns, rows: 2 })
      .lines()[1];
  const hangul = "한글".normalize("NFD");
  assertEquals(line("🇯🇵", 6), "  🇯🇵  ");
  assertEquals(line(hangul, 6), ` ${hangul} `);
  assertEquals(line("🇯🇵🇩🇪🇫🇷", 4), "🇯🇵… ");
  assertEquals(line(hangul, 3), `${"한".normalize("NFD")}…`);
  // With no syllable before it, a vowel would join the cell to its left.
  assertEquals(line("\u1161a", 3), " a ");
});

Deno.test("too many columns, rows, faces or digits are refused", () => {
  const ones = (count: number) => Array(count).fill({ digits: "1" });
  const limits: [number, string, (count: number) => Frame][] = [
    [65_535, "columns", (columns) => new Frame(TIME, { columns })],
    [65_535, "rows", (rows) => new Frame(TIME, { rows })],
    [1000, "faces", (count) => new Frame(ones(count))],
    [1000, "characters", (count) => new Frame([{ digits: "1".repeat(count) }])],
  ];
  for (const [most, things, frameWith] of limits) {
    assert(`${frameWith(most)}`.length > 0);
    for (const count of [most + 1, 200_000]) {
      const message = `"${count}": use at most ${most} ${things}`;
      assertThrows(() => frameWith(count), RangeError, message);
    }
  }
});

Deno.test("in a huge window, digits stop growing at 300 rows", () => {
  for (const scale of [undefined, 9999]) {
    const options = { columns: 65_535, rows: 65_535, scale };
    const rows = `${new Frame([{ digits: "8" }], options)}`.split("\n").length;
    assert(rows > 290 && rows <= 300, `${rows} rows`);
  }
});

Deno.test("digits that would cover millions of cells are text", () => {
  const faces = Array(100).fill({ digits: "8".repeat(1000) });
  const frame = new Frame(faces, { columns: 65_535, rows: 1000 });
  assertEquals(`${frame}`.match(/8{1000}/g)?.length, 100);
});

Deno.test("faces with any number of captions fall back to a line each", () => {
  const face = { digits: "12", captions: Array(200_000).fill("") };
  const lines = new Frame([face, face], { columns: 2, rows: 2 }).lines();
  assertEquals(lines, ["12", "12"]);
});
