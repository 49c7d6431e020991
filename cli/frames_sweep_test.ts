/** The digits of a live screen, over many windows, modes and moments. */
import {
  assert,
  assertEquals,
  assertMatch,
  assertStringIncludes,
} from "jsr:@std/assert@1.0.19";
import { digitReader } from "../dev/rig/digit_reader.ts";
import { appOf } from "../dev/rig/parsed.ts";
import { frameOf, type Window } from "./frames.ts";
import type { App, Mode } from "./modes/mode.ts";

const COLUMNS = [
  8,
  12,
  17,
  20,
  26,
  27,
  30,
  33,
  36,
  37,
  40,
  45,
  52,
  65,
  80,
  81,
  110,
  200,
];
const ROWS = [1, 2, 3, 4, 5, 6, 7, 8, 9, 12, 14, 18, 24, 25, 40, 60];

interface Case {
  line: string;
  start: string;
  /** Seconds from the start, and the digits then. All have the same fields. */
  moments: Record<number, string>;
}

const CASES: Case[] = [
  {
    line: "-z Tokyo",
    start: "2026-12-21T00:00Z",
    moments: { 0: "09:00:00", 43_860: "21:11:00", 74_880: "05:48:00" },
  },
  {
    line: "-z Tokyo -t -l Kenji",
    start: "2026-12-21T00:00Z",
    moments: { 0: "9:00:00", 43_860: "9:11:00", 54_000: "12:00:00" },
  },
  {
    line: "-z Tokyo -z Berlin -z New_York -z Sydney",
    start: "2026-12-21T12:00Z",
    moments: {
      0: "21:00:00 13:00:00 07:00:00 23:00:00",
      31_685: "05:48:05 21:48:05 15:48:05 07:48:05",
    },
  },
  {
    line: "-u -z Tokyo -d --locale en",
    start: "2026-04-30T14:59:59Z",
    moments: { 0: "14:59:59 23:59:59", 1: "15:00:00 00:00:00" },
  },
  {
    line: "timer 1h",
    start: "2026-12-21T23:30Z",
    moments: { 0: "60:00", 1: "59:59", 1801: "29:59", 3600: "00:00" },
  },
  {
    line: "timer 24h --no-seconds",
    start: "2026-12-21T12:00Z",
    moments: { 0: "24:00", 60: "23:59", 86_400: "00:00" },
  },
  {
    line: "timer Work=20m Long=1h -l Thesis --overtime",
    start: "2026-12-21T23:00Z",
    moments: {
      0: "20:00",
      1200: "60:00",
      4800: "00:00",
      4801: "-00:01",
      8399: "-59:59",
    },
  },
  {
    line: "timer Intro=5m Demo=1m --wait --overtime --at 2,3",
    start: "2026-12-21T23:30Z",
    moments: { 0: "05:00", 300: "00:00", 342: "-00:42", 3899: "-59:59" },
  },
  {
    line: "pomodoro --wait --overtime --alarm --tenths",
    start: "2026-12-21T23:30Z",
    moments: { 1499: "00:01.0", 1500: "00:00.0", 1501: "-00:01.0" },
  },
  {
    line: "timer 10m --alarm -l Tea",
    start: "2026-12-21T23:30Z",
    moments: { 0: "10:00", 599: "00:01", 600: "00:00", 90_000: "00:00" },
  },
  {
    line: "until new year -z Tokyo --alarm",
    start: "2026-12-31T14:00Z",
    moments: { 3599: "00:01", 3600: "00:00", 3601: "00:00" },
  },
  {
    line: "until 1 Jan -u",
    start: "2026-12-21T12:11:45Z",
    moments: {
      0: "10d 11:48:15",
      42_496: "9d 23:59:59",
      820_095: "1d 00:00:00",
    },
  },
  {
    line: "pomodoro --tenths",
    start: "2026-12-21T23:30Z",
    moments: { 0: "25:00.0", 1500.5: "04:59.5", 6900: "15:00.0" },
  },
  {
    line: "since 2026-12-12 -u",
    start: "2026-12-21T23:59:59Z",
    moments: { 0: "9d 23:59:59", 1: "10d 00:00:00" },
  },
  {
    line: "stopwatch --at 2,3",
    start: "2026-12-21T12:00Z",
    moments: { 3600: "01:00:00", 86_399: "23:59:59" },
  },
];

/** The same run, with every segment of every digit lit. */
function withEights(app: App): App {
  const faces: Mode["faces"] = (reading, now) =>
    app.mode.faces(reading, now).map((face) => {
      const digits = face.digits.replace(/(?<!d)[-\d ]/g, "8");
      return {
        ...face,
        digits,
        brief: face.brief?.map((line) => line.replace(face.digits, digits)),
      };
    });
  const mode: Partial<Mode> = {
    dial: app.mode.dial,
    faces,
    hintsAt: app.mode.hintsAt?.bind(app.mode),
    disabledKeysAt: app.mode.disabledKeysAt?.bind(app.mode),
  };
  return { ...app, mode: mode as Mode };
}

function linesAt(app: App, seconds: number, window: Window) {
  const now = {
    system: app.began.system + seconds * 1000,
    elapsed: seconds * 1000,
  };
  return frameOf(app, app.mode.dial.read(now), window, now).lines()
    .map((line) => line.replace(/\p{Cc}\[[\d;]+m/gu, ""));
}

const onlySegments = (lines: string[]) =>
  lines.map((line) => line.replace(/[^▀▄█]/g, " "));

/** Reads each row of digits. The d of days reads as a colon. */
function readSegments(eights: string[], lines: string[]) {
  const shadow = eights.map((line) => line.trim() ? "x" : " ").join("");
  return [...shadow.matchAll(/x+/g)].map(({ index, 0: { length } }) => {
    const band = (lines: string[]) => lines.slice(index, index + length);
    return digitReader(band(eights))(band(lines));
  });
}

/** The width of the widest digit, or 0 for text. */
function widthIn(eights: string[]) {
  const widths = eights.map((line, row) => {
    const shadow = [...line].map((_, x) =>
      (line[x] + (eights[row + 1]?.[x] ?? "")).trim() ? "x" : " "
    );
    return Math.max(
      0,
      ...shadow.join("").split(" ").map(({ length }) => length),
    );
  });
  return Math.max(...widths);
}

const pairsOf = (text: string) => text.match(/\d\d/g)?.sort();

function assertReadsBack(
  eights: string[],
  lines: string[],
  expected: string,
  { columns }: Window,
  note: string,
) {
  const read = readSegments(eights, onlySegments(lines)).join("").replace(
    /[: ]/g,
    "",
  );
  const wanted = expected.replace(/[d:. ]/g, "");
  const isWorldClock = /\d \d/.test(expected);
  if (isWorldClock) return assertEquals(pairsOf(read), pairsOf(wanted), note);
  // The smallest digits need 41 columns for `10d 11:48:15`.
  const mayLackSeconds = expected.includes("d") && columns < 41;
  if (!mayLackSeconds || read !== wanted.slice(0, -2)) {
    assertEquals(read, wanted, note);
  }
}

/** Only a lone face stacks, and only under the 45 columns of HH:MM:SS. */
function assertNoStack(rows: string[], expected: string, window: Window) {
  const isLone = !/\d \d/.test(expected);
  if (isLone && window.columns < 45) return;
  assert(rows.every((row) => /\d:\d\d/.test(row)), `${rows}`);
}

/** Between a caption and the digits below it, there is a blank row. */
function assertCaptionsApart(lines: string[], note: string) {
  lines.slice(1).forEach((line, above) => {
    const isUnderCaption = /^[^▀▄█]*[a-z][^▀▄█]*$/.test(lines[above]);
    assert(!isUnderCaption || !/[▀▄█]/.test(line), note);
  });
}

/** Checks one window at each moment. */
function checkWindow({ line, start, moments }: Case, window: Window) {
  const app = appOf(line.split(" "), Date.parse(start));
  const note = `${line} in ${window.columns}×${window.rows}`;
  const places = new Set<string>();
  for (const [seconds, expected] of Object.entries(moments)) {
    const lines = linesAt(app, +seconds, window);
    assertEquals(
      lines.map(({ length }) => length),
      Array(window.rows).fill(window.columns),
      note,
    );
    const eights = onlySegments(linesAt(withEights(app), +seconds, window));
    if (widthIn(eights) > 0) {
      assertReadsBack(eights, lines, expected, window, note);
      assertNoStack(
        readSegments(eights, onlySegments(lines)),
        expected,
        window,
      );
      assertCaptionsApart(lines, note);
      places.add(eights.join("\n"));
    } else if (window.columns >= 17) {
      const [first] = expected.split(/(?<=\d) /);
      const text = lines.join("\n");
      assertStringIncludes(text, first);
      places.add(`${text.indexOf(first) + first.length}`);
    }
  }
  assert(places.size <= 1, `The digits move: ${note}`);
}

for (const sample of CASES) {
  Deno.test(`${sample.line}: the digits are right, hold still, and read at a glance`, () => {
    for (const rows of ROWS) {
      for (const columns of COLUMNS) checkWindow(sample, { columns, rows });
    }
  });
}

const AT_NOON = Date.parse("2026-12-21T12:11:45Z");

function seen(line: string, columns: number, rows: number, time = AT_NOON) {
  const app = appOf(line.split(" "), time);
  const eights = onlySegments(linesAt(withEights(app), 0, { columns, rows }));
  const lines = linesAt(app, 0, { columns, rows });
  return {
    text: lines.join("\n"),
    width: widthIn(eights),
    rows: readSegments(eights, onlySegments(lines)),
  };
}

Deno.test("a long countdown gives up its seconds before its segments, and never its days", () => {
  assertEquals(seen("until 25 Dec -u", 80, 24).rows, ["3:11:48:15"]);
  assertEquals(seen("until 25 Dec -u", 40, 4).rows, ["3:11:48:15"]);
  assertEquals(seen("until 25 Dec -u", 27, 3).rows, ["3:11:48"]);
  assertEquals(seen("until 25 Dec -u", 20, 40).rows, ["3:", "11", "48", "15"]);
  assertMatch(seen("until 25 Dec -u", 26, 3).text, /^3d 11:48:15/m);
});

Deno.test("a count of days gives up its tenths, and then its seconds", () => {
  const digitsIn = (columns: number) =>
    seen("timer 3d11h5m --tenths", columns, 5).rows.join().replace(/[: ]/g, "");
  assertEquals([43, 42, 36, 27].map(digitsIn), [
    "31105000",
    "3110500",
    "31105",
    "31105",
  ]);
});

Deno.test("a half-screen window has one row, with its colons", () => {
  for (const [columns, rows] of [[80, 40], [95, 54], [106, 56], [120, 60]]) {
    assertEquals(seen("-u", columns, rows).rows, ["12:11:45"]);
    assertEquals(seen("timer 20m", columns, rows).rows, ["20:00"]);
  }
});

Deno.test("a narrow window stacks a lone face, if that doubles its height", () => {
  assertEquals(seen("-u", 30, 40).rows, ["12", "11", "45"]);
  assertEquals(seen("-u", 40, 40).rows, ["12", "11", "45"]);
  assertEquals(seen("timer 20m", 30, 40).rows, ["20", "00"]);
  assertEquals(seen("timer 20m --tenths", 20, 40).rows, ["20", "00", ":0"]);
  assertEquals(seen("-u", 40, 24).rows, ["12:11:45"]);
  assertEquals(seen("-u", 45, 200).rows, ["12:11:45"]);
});

Deno.test("four zones are four rows, each with its colons", () => {
  assertEquals(seen("-z Tokyo -z Berlin -z New_York -z Sydney", 80, 24).rows, [
    "21:11:45",
    "13:11:45",
    "07:11:45",
    "23:11:45",
  ]);
});

Deno.test("a day's gap gets what the digits leave", () => {
  // Wherever this runs, one of the two is on another day.
  const gapsIn = (columns: number, rows: number, label = "") =>
    ["-12", "+14"].map((zone) =>
      seen(`-z ${zone}${label}`, columns, rows).text.match(/(Mo )?[+-]\d.*d\w*/)
        ?.[0]
    )
      .find(Boolean)?.replace(/[+-]\d/, "N").replace("days", "day");
  assertEquals([gapsIn(80, 24), gapsIn(27, 4), gapsIn(33, 3), gapsIn(27, 3)], [
    "N day",
    "N day",
    "Nd",
    undefined,
  ]);
  assertEquals(gapsIn(80, 24, " -l Mo"), "Mo N day");
});

Deno.test("a date shortens and then goes, and no caption is cut inside a number", () => {
  const date = (columns: number, pattern = "-d") =>
    seen(`-u --style text --locale en ${pattern}`, columns, 2).text.split(
      "\n",
    )[1].trim();
  assertEquals([25, 24, 16, 10].map((columns) => date(columns)), [
    "Monday, December 21, 2026",
    "Mon, Dec 21, 2026",
    "Mon, Dec 21",
    "Dec 21",
  ]);
  assertEquals([18, 17, 9].map((columns) => date(columns, "-f %A,%B,%d")), [
    "Monday,December,21",
    "Mon,Dec,21",
    "",
  ]);
  const six = seen(
    "-d --locale en -u -z Tokyo -z Lima -z Oslo -z Perth -z Cairo",
    65,
    8,
    Date.parse("2026-12-22T12:00Z"),
  );
  assertEquals(six.text.match(/Tue, Dec 22, 2026/g)?.length, 6);
  const ends = COLUMNS.map((columns) =>
    seen("until 25 Dec -u --style text", columns, 9).text.match(/Ends.*\S/)?.[0]
  );
  assertEquals([...new Set(ends)], [
    undefined,
    "Ends at…",
    "Ends at 2026-12-25…",
    "Ends at 2026-12-25 00:00:00 U…",
    "Ends at 2026-12-25 00:00:00 UTC",
  ]);
});

Deno.test("a pause and a step's name do not move the digits", () => {
  for (const columns of COLUMNS) {
    for (const rows of ROWS) {
      const app = appOf(["timer", "A=5m", "Longer=5m"], AT_NOON);
      const digits = () => onlySegments(linesAt(app, 0, { columns, rows }));
      const before = digits();
      app.mode.controls!.skip!(app.began);
      app.mode.dial.togglePause(app.began);
      assertEquals(digits(), before);
    }
  }
});

Deno.test("an alarm's hints and its shorter list of keys do not move the digits", () => {
  for (const line of ["timer A=5m B=5m", "timer A=5m B=5m --wait"]) {
    for (const keysShown of [false, true]) {
      const app = appOf(`${line} --alarm`.split(" "), AT_NOON);
      app.view.keysShown = keysShown;
      for (const columns of COLUMNS) {
        for (const rows of ROWS) {
          const [counting, ringing] = [0, 600].map((seconds) =>
            onlySegments(linesAt(withEights(app), seconds, { columns, rows }))
          );
          assertEquals(ringing, counting, `${line} in ${columns}×${rows}`);
        }
      }
    }
  }
});

Deno.test("a warning or an alarm changes nothing but the caption", () => {
  for (const options of ["", " -l Tea", " --at 2,3", " --style text"]) {
    const [plain, warned, alarmed] = ["", " --warn 5s", " --alarm"].map((
      flag,
    ) => appOf(`timer 20m${options}${flag}`.split(" "), AT_NOON));
    for (const columns of COLUMNS) {
      for (const rows of ROWS) {
        const linesOf = (app: App) =>
          linesAt(app, 0, { columns, rows })
            .map((line) => /Ends at|Alarm/.test(line) ? "the caption" : line);
        assertEquals(linesOf(warned), linesOf(plain));
        assertEquals(linesOf(alarmed), linesOf(plain));
      }
    }
  }
});

Deno.test("at an alarm's zero, a small window keeps the label before the hint", () => {
  const wordsIn = (columns: number, rows: number) =>
    seen("timer 0 --alarm -l Tea", columns, rows).text.match(/Time's.*\S/)?.[0];
  assertEquals(
    [wordsIn(30, 4), wordsIn(20, 4), wordsIn(40, 3), wordsIn(30, 1)],
    [
      "Time's up Tea, q quits",
      "Time's up Tea",
      "Time's up Tea",
      "Time's up Tea, q quits",
    ],
  );
});
