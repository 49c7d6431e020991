/** Steps, overtime, warnings and alerts, in the scripted world. */
import { assert, assertEquals } from "jsr:@std/assert@1.0.19";
import { test } from "../rig/command.ts";
import { play } from "../rig/play.ts";
import { DEFAULT_COLOR } from "../rig/screen.ts";
import { textAt } from "../rig/simulate.ts";

const MINUTE = 60_000;
const RED = 1;
const POMODORO = "timer Work=25m Break=5m --repeat 4";

test("steps of no whole seconds change on time, and do not drift", async () => {
  const { rings, flips } = await play("timer 1.3 --repeat 200");
  assertEquals(rings, Array.from({ length: 200 }, (_, n) => 1300 * (n + 1)));
  assertEquals(flips.slice(0, 4), [
    "0 00:02",
    "300 00:01",
    "1300 00:02",
    "1600 00:01",
  ]);
});

test("a piped line is the time and the step's label, and nothing rings", async () => {
  const { writes } = await play("timer 1 Tea=1 --repeat 2 --title --notify", {
    piped: true,
  });
  assertEquals(
    writes.map(({ text }) => text).join(""),
    "00:00:01\n00:00:01 Tea\n00:00:01\n00:00:01 Tea\n00:00:00 Tea\n",
  );
});

test("overtime rings once, counts on in red, and flashes every other second", async () => {
  const played = await play("timer 1 --overtime", { events: [[4500, "q"]] });
  assertEquals(
    played.frames.map((
      { lines, color, inverse },
    ) => [lines[0], color, inverse]),
    [["00:01", DEFAULT_COLOR, false], ["00:00", RED, true], [
      "-00:01",
      RED,
      false,
    ], [
      "-00:02",
      RED,
      true,
    ], ["-00:03", RED, false]],
  );
  assertEquals([played.rings, played.code, played.left], [
    [1000],
    0,
    "Time's up at 10:00:01, 00:00:03 over",
  ]);
});

test("with --wait, a step's overtime looks and rings as the last step's does", async () => {
  const looks = ["", "--tenths", "--blink", "--no-seconds", "--alarm"];
  for (const options of [...looks, "--inline"]) {
    // A later step's half second must not shift the blink or the flash.
    const [first, only] = await Promise.all(
      ["Intro=1 Demo=1.5", "Intro=1"].map(async (steps) => {
        const { frames, rings } = await play(
          `timer ${steps} --wait --overtime --title ${options}`,
          { events: [[4250, "q"]] },
        );
        const withoutHint = (line: string) =>
          line.replace(", Space to continue", "");
        return {
          rings,
          frames: frames.map(({ at, lines, color, inverse, dim, title }) => {
            return [at, withoutHint(lines[0]), color, inverse, dim, title];
          }),
        };
      }),
    );
    assertEquals(first, only, options);
    assertEquals(first.frames.at(-1)![2], RED, options);
  }
});

test("the line that a step's overtime leaves names no key", async () => {
  const played = await play("timer Intro=1 Demo=9 --wait --overtime --inline", {
    events: [[3500, "q"]],
  });
  assertEquals(
    [textAt(played, 3000), played.left, played.code],
    [
      "-00:02 Intro, Space to continue",
      "-00:02 Intro\nStopped, Intro ran 00:00:02 over",
      1,
    ],
  );
});

test("overtime flashes without colour too, and not while paused", async () => {
  const line = "timer 1 --overtime --blink";
  const { frames } = await play(line, { events: [[3200, " "], [9000, "q"]] }, {
    NO_COLOR: "1",
  });
  const changes = frames.filter(({ inverse }, n) =>
    inverse !== (frames[n - 1]?.inverse ?? false)
  );
  assertEquals(changes.map(({ at }) => at), [1000, 2000, 3000, 3200]);
});

test("a warning is red for the last stretch of each step", async () => {
  const { frames } = await play("timer A=3 B=4 --warn 2s");
  assertEquals(frames.map(({ color }) => color), [
    DEFAULT_COLOR,
    RED,
    RED,
    DEFAULT_COLOR,
    DEFAULT_COLOR,
    RED,
    RED,
    RED,
  ]);
});

test("the title follows the time and label, in the frame's own write", async () => {
  const { frames, title } = await play("timer Work=2 --title -l Day", {
    events: [[1500, " "], [1600, "q"]],
  });
  assertEquals(frames.map(({ title }) => title), [
    "00:02 Work Day",
    "00:01 Work Day",
    "00:01 Paused Work Day",
  ]);
  assertEquals(title, "");
});

test("a notification goes out at each change, and no label can bend it", async () => {
  const played = await play(
    "timer A=1 4;1;50\x07\x1b\\\x9c=1 --notify --no-bell",
  );
  assertEquals(played.notifications, [
    "segclock: 4;1;50  \\ ",
    "segclock: Time's up",
  ]);
  assert(played.writes.every(({ text }) => !text.includes("\x07")));
  assertEquals((await play("timer 1")).notifications, []);
});

test("an end on another day says so, in its zone and locally", async () => {
  for (
    const [line, ...expected] of [
      ["until 3:30am", "Ends tomorrow at 03:30:00"],
      [
        "until 3:30 -t -z Asia/Tokyo",
        "Ends tomorrow at 3:30:00 AM Tokyo",
        "(today at 6:30:00 PM local time)",
      ],
      [
        "until 20:00 -z America/Denver",
        "Ends at 20:00:00 Denver",
        "(tomorrow at 02:00:00 local time)",
      ],
      [
        "until 17:00 Berlin",
        "Ends at 17:00:00 Berlin",
        "(today at 15:00:00 local time)",
      ],
      ["until 2026-05-05T17:00+02", "Ends at 15:00:00"],
      ["timer 40h", "Ends at 2026-05-07 06:00:00"],
    ]
  ) {
    const { frames } = await play(line, {
      start: "2026-05-05T14:00:00.400Z",
      events: [[1, "q"]],
    });
    assertEquals(frames[0].lines.slice(2), expected);
  }
});

test("tomorrow becomes today at midnight", async () => {
  const played = await play("until 3:30am", {
    start: "2026-05-05T23:59:59Z",
    events: [[1500, "q"]],
  });
  assertEquals(played.frames.map(({ lines }) => lines[2]), [
    "Ends tomorrow at 03:30:00",
    "Ends at 03:30:00",
  ]);
});

test("steps keep their length when summer time begins", async () => {
  const played = await play(POMODORO, {
    start: "2026-03-08T06:33:00.400Z",
    events: [[500, 25 * MINUTE], [1500, "q"]],
  }, { TZ: "EST5EDT,M3.2.0,M11.1.0" });
  assertEquals([0, 1000].map((at) => textAt(played, at)), [
    "25:00 | Work 1/4, then Break | Ends at 01:58:00, all done at 04:33:00",
    "04:59 | Break 1/4, then Work | Ends at 03:03:00, all done at 04:33:00",
  ]);
});

test("a key that wakes the machine finds the timer ended, and it rings", async () => {
  for (
    const [line, keys, status, words] of [
      ["timer 25m", "q", 0, "Time's up at 10:25:00"],
      ["timer 25m", "+", 0, "Time's up at 10:25:00"],
      ["timer 25m --overtime", "+q", 1, "Stopped, 00:01:00 left"],
    ] as const
  ) {
    const { code, bells, left } = await play(line, {
      events: [[1100, 60 * MINUTE], [1101, keys]],
    });
    assertEquals([code, bells, left], [status, 1, words]);
  }
});

test("with --style ascii all that a terminal gets is 7-bit, and a pipe keeps its labels", async () => {
  for (
    const line of [
      "timer 1 -l Zürich",
      "timer Café=1 東京=9 --title --notify",
      "until 5pm Malmö",
      "since 9am Malmö --inline",
      "stopwatch -l Zürich",
    ]
  ) {
    const { writes } = await play(`${line} --style=ascii`, {
      events: [[1500, "q"]],
    });
    assertEquals(writes.filter(({ text }) => /\P{ASCII}/u.test(text)), []);
  }
  const { left } = await play("timer 1 -l Zürich --style=ascii");
  assertEquals(left, "Zurich: Time's up at 10:00:01");
  const { writes } = await play("timer Café=1 --style=ascii", { piped: true });
  assertEquals(writes[0].text, "00:00:01 Café\n");
});

test("yellow is still there, by its name and by the key 3", async () => {
  const { frames } = await play("timer 9", { events: [[500, "3q"]] });
  assertEquals(frames.map(({ color }) => color), [DEFAULT_COLOR, 3]);
  assertEquals((await play("timer 0 --color yellow")).frames[0].color, 3);
});

test("a date that has come is at zero since its midnight", async () => {
  const start = "2027-01-01T00:00:05.400Z";
  const plain = await play("until new year", { start });
  assertEquals([plain.flips, plain.code, plain.left], [
    ["0 00:00"],
    0,
    "Time's up at 00:00:00",
  ]);
  for (const line of ["until 1 Jan", "until 2027-01-01 --once"]) {
    const { left, code } = await play(line, { start, piped: true });
    assertEquals([left, code], ["00:00:00", 0], line);
  }
  const late = await play("until new year --overtime", {
    start,
    events: [[1000, "q"]],
  });
  assertEquals([late.flips, late.code], [["0 -00:05", "600 -00:06"], 0]);
  const snoozed = await play("until new year --alarm", {
    start: "2027-01-01T09:00:00Z",
    events: [[500, "+"], [2000, "q"]],
  });
  assertEquals(snoozed.flips, ["0 00:00", "500 01:00", "1500 00:59"]);
});

test("a rest inverts the window, and is otherwise like any step", async () => {
  const line = "timer Work=2 Rest=1 --repeat 2";
  const played = await play(line);
  assertEquals(
    played.frames.map(({ inverse }) => inverse),
    [false, false, true, false, false, true, false],
  );
  assertEquals([played.code, played.left, played.isLeftInverse], [
    0,
    "Time's up at 10:00:06",
    false,
  ]);

  const quit = await play(line, { events: [[2500, "q"]] });
  assertEquals([quit.code, quit.left, quit.isLeftInverse], [
    1,
    "Stopped, 00:00:01 left of Rest 1/2",
    false,
  ]);

  const { writes } = await play("timer Rest=1", { piped: true });
  assertEquals(writes.map(({ text }) => text), [
    "00:00:01 Rest\n",
    "00:00:00 Rest\n",
  ]);
});
