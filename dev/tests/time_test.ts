/** The real command in a scripted world: what it shows, and exactly when. */
import { assert, assertEquals, assertMatch } from "jsr:@std/assert@1.0.19";
import { test } from "../rig/command.ts";
import { play } from "../rig/play.ts";
import type { Script } from "../rig/scripted_world.ts";
import { REALISTIC } from "../rig/timing.ts";

const HOUR = 3_600_000;

test("the first frame is at once, and each later one is one write on its second", async () => {
  for (
    const start of ["2026-05-05T23:55:00.100Z", "2026-05-05T23:55:00.600Z"]
  ) {
    const { frames } = await play("", { start, events: [[600_000, "q"]] });
    assertEquals([frames[0].at, frames[0].lines], [0, ["23:55:00"]]);
    assertEquals(frames.length, 601);
    frames.slice(1).forEach(({ time, lines }, index) => {
      const second = Date.parse("2026-05-05T23:55:01Z") + index * 1000;
      // It is late only by the last reading of the clocks.
      const due = second + REALISTIC.readingTakes;
      assert(Math.abs(time - due) < 0.001, `${time} for ${second}`);
      assertEquals(lines, [new Date(second).toISOString().slice(11, 19)]);
    });
  }
});

test("the clock is right on the next tick after sleep or a change", async () => {
  const { flips } = await play("", {
    events: [[1000, HOUR + 300], [3000, -2 * HOUR], [4500, "q"]],
  });
  assertEquals(flips.map((flip) => flip.slice(-8)), [
    "10:00:00",
    "10:00:01",
    "11:00:02",
    "11:00:03",
    "09:00:04",
    "09:00:05",
  ]);
  assertEquals(flips[3], "2300 11:00:03");
});

test("the clock follows summer time, locally and in a zone", async () => {
  const script = {
    start: "2026-03-08T06:59:59Z",
    events: [[1500, "q"]],
  } as Partial<Script>;
  const expected = ["0 01:59:59", "1000 03:00:00"];
  assertEquals(
    (await play("", script, { TZ: "America/New_York" })).flips,
    expected,
  );
  assertEquals((await play("-z America/New_York", script)).flips, expected);
});

test("local time is right under forms of TZ that Temporal misses", async () => {
  const { flips } = await play("-t", { events: [[1, "q"]] }, { TZ: "JST-9" });
  assertEquals(flips, ["0 7:00:00 PM"]);
});

test("zones flip in one write, each with its own date", async () => {
  const { frames } = await play("-z Home=Asia/Tokyo -z Asia/Kathmandu -f EEE", {
    start: "2026-05-05T14:59:59Z",
    window: [38, 4],
    events: [[1500, "q"]],
  });
  assertEquals(frames.map(({ lines }) => lines.join(" ").replace(/ +/g, " ")), [
    "23:59:59 20:44:59 Home Kathmandu Tue Tue",
    "00:00:00 20:45:00 Home Kathmandu Wed Tue",
  ]);
});

test("an unchanged frame writes nothing", async () => {
  const { flips, writes } = await play("--no-seconds", {
    events: [[5000, "x"], [100_000, "q"]],
  });
  assertEquals(flips, ["0 10:00", "59600 10:01"]);
  assertEquals(writes.filter(({ at }) => at > 0 && at < 100_000).length, 1);
});

test("colons blink on the half second", async () => {
  const { flips } = await play("--blink", { events: [[1200, "q"]] });
  assertEquals(flips, [
    "0 10:00:00",
    "100 10 00 00",
    "600 10:00:01",
    "1100 10 00 01",
  ]);
});

test("a piped frame is never caught in a blink", async () => {
  const script: Partial<Script> = {
    start: "2026-05-05T10:00:00.700Z",
    window: [80, 24],
    piped: true,
  };
  const blinking = await play("--blink --style=led", script);
  assertEquals(blinking.left, (await play("--style=led", script)).left);
});

test("a key acts at once", async () => {
  const { frames } = await play("", {
    events: [[10, "s"], [20, "t"], [30, "d"], [40, "std"], [50, "q"]],
  });
  assertEquals(frames.slice(0, 4).map(({ at, lines }) => [at, ...lines]), [
    [0, "10:00:00"],
    [10, "10:00"],
    [20, "10:00 AM"],
    [30, "10:00 AM", "Tuesday, May 5, 2026"],
  ]);
  assertEquals(frames.at(-1)!.lines, ["10:00:00"]);
});

test("a slow terminal does not lengthen a timer", async () => {
  const { code, frames } = await play("timer 60", { lag: 2500 });
  const took = frames.at(-1)!.at;
  assert(code === 0 && took >= 60_000 && took < 62_500, `${took} ms`);
  assertEquals([frames[1].at, frames[1].lines[0]], [5001, "00:55"]);
});

test("a countdown that ran out in sleep ends on waking", async () => {
  for (const line of ["timer 25m", "until 10:25"]) {
    const { code, end, left } = await play(line, { events: [[1100, HOUR]] });
    assertEquals([code, left], [0, "Time's up at 10:25:00"]);
    assert(end <= 2000);
  }
});

test("until ends when the clock says so, even if the clock is set back", async () => {
  const { code, flips, writes } = await play("until 10:00:02", {
    events: [[100, " r"], [700, -1000]],
  });
  assertEquals(flips, ["0 00:02", "600 00:01", "2600 00:00"]);
  assertEquals([code, Math.round(writes.at(-1)!.time)], [
    0,
    Date.parse("2026-05-05T10:00:02Z"),
  ]);
});

test("a pipe's frame is what --once prints on a terminal of 80×24", async () => {
  const bytesOf = ({ writes }: { writes: { text: string }[] }) =>
    writes.map(({ text }) => text).join("");
  const longDate = `-f '${"x".repeat(72)}'EEEEMMMM`;
  for (
    const [line, words] of [
      ["until 9 May", /^[ ▀▄█\n]+─+\nEnds at 2026-05-09 00:00:00$/],
      ["since 1 May", /^[ ▀▄█\n]+Began at 2026-05-01 00:00:00$/],
      ["-z Line=Pacific/Kiritimati", /█[^]*\nLine \+1 day$/],
      ["-z Pacific/Kiritimati", /█[^]*\n\+1 day$/],
      ["-z Portland", /█[^]*\nPortland, Oregon$/],
      [longDate, /█[^]*xTueMay$/],
    ] as const
  ) {
    const once = `${line} --once --style=led`;
    const onTerminal = await play(once, { window: [80, 24] }, {
      NO_COLOR: "1",
    });
    const inPipe = await play(once, { window: [120, 40], piped: true });
    assertEquals(bytesOf(inPipe), bytesOf(onTerminal));
    assertMatch(inPipe.left, words);
  }
});

test("into a pipe goes one plain line a second", async () => {
  const { code, writes } = await play("timer 3d4h --blink", {
    piped: true,
    events: [[1500, 76 * HOUR]],
  });
  assertEquals([code, ...writes.map(({ text }) => text)], [
    0,
    "3d 04:00:00\n",
    "3d 03:59:59\n",
    "00:00:00\n",
  ]);
});

test("pasted text is not keys, in one piece or in several", async () => {
  const { code, end, left } = await play("timer 3", {
    events: [
      [1500, "\x1b[200~git push origin master; quit\x1b[201~"],
      [1600, "\x1b[20"],
      [1601, "0~q r\x1b"],
      [1602, "\x1b[201"],
      [1603, "~s"],
    ],
  });
  assertEquals([code, end, left], [0, 3000, "Time's up at 10:00"]);
});

test("under an hour the screen has MM:SS, and a pipe still HH:MM:SS", async () => {
  const { flips } = await play("timer 1h", { events: [[1500, "q"]] });
  assertEquals(flips, ["0 60:00", "1000 59:59"]);
  const { writes } = await play("timer 1", { piped: true });
  assertEquals(writes.map(({ text }) => text), ["00:00:01\n", "00:00:00\n"]);
});

test("a zone on another day says so, unless dates are shown", async () => {
  const line = "-z Pacific/Kiritimati -z Pacific/Pago_Pago -z Europe/Paris";
  const script: Partial<Script> = {
    events: [[1, "d"], [2, "q"]],
    window: [40, 12],
  };
  const { frames } = await play(line, script);
  assertEquals(frames[0].lines.filter((_, row) => row % 2), [
    "Kiritimati +1 day",
    "Pago Pago -1 day",
    "Paris",
  ]);
  assert(!/1 day/.test(frames[1].lines.join()));
  const far = await play(line, script, { TZ: "SST11" });
  assertEquals(far.frames[0].lines[1], "Kiritimati +2 days");
});

test("text in a pipe or with --once is exactly one line", async () => {
  for (
    const [line, expected] of [
      ["", "10:00:00"],
      ["-z +05 -t --no-seconds -l Here", "3:00 PM Here"],
      ["-f EEE", "10:00:00 Tue"],
      [
        "-z Home=local -z Asia/Tokyo -z Pacific/Kiritimati",
        "10:00:00 Home  19:00:00 Tokyo  00:00:00 Kiritimati +1 day",
      ],
      ["until 10:11:30 --once", "00:11:30"],
    ]
  ) {
    const { code, writes } = await play(line, { piped: true });
    assertEquals([code, writes.map(({ text }) => text)], [0, [
      `${expected}\n`,
    ]]);
    assertEquals((await play(`${line} --once`)).left, expected);
  }
});

test("a step back cannot turn a restarted stopwatch below zero", async () => {
  const { left } = await play("stopwatch", {
    events: [[500, HOUR], [1500, "r"], [1600, -HOUR], [4000, "q"]],
  });
  assertEquals(left, "Total  01:00:01.50\nTotal  00:00:02.50");
});
