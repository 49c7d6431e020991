/** Steps, overtime, warnings and alerts, in the scripted world. */
import { assert, assertEquals } from "jsr:@std/assert@1.0.19";
import { test } from "../rig/command.ts";
import { play, textAt } from "../rig/play.ts";

const MINUTE = 60_000;
const [RED, YELLOW] = [1, 3];
const POMODORO = "timer Work=25m Break=5m --repeat 4";

test("steps follow each other, with a bell at each change", async () => {
  const played = await play("timer Work=2 Rest=1 --repeat 2 -l Day");
  assertEquals(played.frames.map(({ at }) => `${at} ${textAt(played, at)}`), [
    "0 00:02 | Day | Work 1/2 | Ends at 10:00:02",
    "1000 00:01 | Day | Work 1/2 | Ends at 10:00:02",
    "2000 00:01 | Day | Rest 1/2 | Ends at 10:00:03",
    "3000 00:02 | Day | Work 2/2 | Ends at 10:00:05",
    "4000 00:01 | Day | Work 2/2 | Ends at 10:00:05",
    "5000 00:01 | Day | Rest 2/2 | Ends at 10:00:06",
    "6000 00:00 | Day | Rest 2/2 | Ends at 10:00:06",
  ]);
  assertEquals(played.rings, [2000, 3000, 5000, 6000]);
  assertEquals([played.code, played.left], [0, "Day: Time's up at 10:00:06"]);
});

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

test("57 minutes asleep land in the second Break, with one bell", async () => {
  const played = await play(POMODORO, {
    events: [[500, 57 * MINUTE], [1500, "q"]],
  });
  assertEquals(textAt(played, 1000), "02:59 | Break 2/4 | Ends at 11:00:00");
  assertEquals([played.bells, played.code, played.left], [
    1,
    1,
    "Stopped, 00:02:59 left of Break 2/4",
  ]);
});

test("n skips to the next step, paused or not, but not past the last", async () => {
  const played = await play("timer A=5m B=4m C=3m", {
    events: [[300, "n"], [1500, " "], [1600, "n"], [1700, "n"], [1800, "r"], [
      1900,
      "q",
    ]],
  });
  assertEquals([300, 1300, 1600, 1700, 1800].map((at) => textAt(played, at)), [
    "04:00 | B | Ends at 10:04:00",
    "03:59 | B | Ends at 10:04:00",
    "03:00 | C | Paused",
    "03:00 | C | Paused",
    "05:00 | A | Paused",
  ]);
  assertEquals([played.rings, played.code], [[300, 1600], 1]);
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

test("+ and - change the step that is running, and - never ends it", async () => {
  const played = await play("timer A=1 B=30 C=5", {
    events: [[1100, "+"], [1200, "="], [1300, " -"], [1400, "--"], [1500, " "]],
  });
  assertEquals([1100, 1200, 1300, 1400].map((at) => textAt(played, at)), [
    "01:30 | B | Ends at 10:01:31",
    "02:30 | B | Ends at 10:02:31",
    "01:30 | B | Paused",
    "00:30 | B | Paused",
  ]);
  assertEquals(played.rings, [1000, 31_200, 36_200]);
  const whole = await play("timer 1m", { events: [[0, " r-"], [100, "q"]] });
  assertEquals(whole.left, "Stopped, 00:01:00 left");
});

test("r forgets added minutes, and until takes none", async () => {
  assertEquals((await play("timer 2", { events: [[100, "+r"]] })).end, 2100);
  assertEquals(
    (await play("until 10:00:02", { events: [[100, "+n"]] })).end,
    1600,
  );
});

test("overtime rings once, counts on in red, and flashes every other second", async () => {
  const played = await play("timer 1 --overtime", { events: [[4500, "q"]] });
  assertEquals(
    played.frames.map((
      { lines, color, inverse },
    ) => [lines[0], color, inverse]),
    [["00:01", YELLOW, false], ["00:00", RED, true], ["-00:01", RED, false], [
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

test("overtime gives status 0 only to a quit after zero", async () => {
  for (
    const [at, key, status] of [[500, "q", 1], [1500, "q", 0], [
      1500,
      "\x03",
      130,
    ], [1500, "+q", 1]] as const
  ) {
    assertEquals(
      (await play("timer 1 --overtime", { events: [[at, key]] })).code,
      status,
    );
  }
});

test("until runs over too, through sleep and into days", async () => {
  const played = await play("until 10:05 --overtime", {
    events: [[100, 25 * 60 * MINUTE], [1000, "q"]],
  });
  assertEquals(
    textAt(played, 900),
    "-1d 00:55:01 | Ended yesterday at 10:05:00",
  );
  assertEquals([played.bells, played.code, played.left], [
    1,
    0,
    "Time's up yesterday at 10:05:00, 1d 00:55:01 over",
  ]);
});

test("a warning is red for the last stretch of each step", async () => {
  const { frames } = await play("timer A=3 B=4 --warn 2");
  assertEquals(frames.map(({ color }) => color), [
    YELLOW,
    RED,
    RED,
    YELLOW,
    YELLOW,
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
      ["until 3:30", "Ends tomorrow at 03:30:00"],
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
      start: "2026-05-05T14:00Z",
      events: [[1, "q"]],
    });
    assertEquals(frames[0].lines.slice(2), expected);
  }
});

test("tomorrow becomes today at midnight", async () => {
  const played = await play("until 3:30", {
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
    start: "2026-03-08T06:33:00Z",
    events: [[500, 25 * MINUTE], [1500, "q"]],
  }, { TZ: "EST5EDT,M3.2.0,M11.1.0" });
  assertEquals([0, 1000].map((at) => textAt(played, at)), [
    "25:00 | Work 1/4 | Ends at 01:58:00",
    "04:59 | Break 1/4 | Ends at 03:03:00",
  ]);
});

test("+ in overtime gives a minute from now, and no false end", async () => {
  const played = await play("timer 1 --overtime", {
    events: [[1100, 5 * MINUTE], [2600, "+"], [2700, "q"]],
  });
  assertEquals([2000, 2600].map((at) => textAt(played, at)), [
    "-05:01 | Ended at 10:00:01",
    "01:00 | Ends at 10:06:03",
  ]);
  assertEquals([played.code, played.left], [1, "Stopped, 00:01:00 left"]);
});

test("a pause in overtime does not move the time at which it ended", async () => {
  const played = await play("timer 1 --overtime", {
    events: [[2500, " "], [9500, " "], [9600, "q"]],
  });
  assertEquals(textAt(played, 9500), "-00:01 | Ended at 10:00:01");
  assertEquals(played.left, "Time's up at 10:00:01, 00:00:01 over");
});
