import { assertEquals, assertMatch } from "jsr:@std/assert@1.0.19";
import { appOf } from "../../dev/rig/parsed.ts";
import type { Script } from "../../dev/rig/scripted_world.ts";
import { simulate, START, textAt } from "../../dev/rig/simulate.ts";
import { HOUR, MINUTE } from "../time/lengths.ts";

const POMODORO = "timer Work=25m Break=5m --repeat 4";

Deno.test("timer 3 shows each value for a second, then rings and says so", () => {
  const { code, flips, frames, left, bells } = simulate("timer 3 -l Tea");
  assertEquals(flips, [
    "0 00:03",
    "1000 00:02",
    "2000 00:01",
    "3000 00:00",
  ]);
  assertEquals(frames[0].lines.slice(1), [
    "─────",
    "Tea",
    "Ends at 10:00:03",
  ]);
  assertEquals(frames[2].lines[1], "━━━──");
  assertEquals([code, bells, left], [0, 1, "Tea: Time's up at 10:00:03"]);
});

Deno.test("sleep counts, and setting the clock back does not", () => {
  const events: Script["events"] = [[1500, -5 * HOUR], [2500, HOUR], [
    3500,
    "q",
  ]];
  const timer = simulate("timer 2h", { events });
  assertEquals(timer.flips.slice(2), ["2000 01:59:58", "3000 59:57"]);
  assertEquals([timer.code, timer.bells, timer.left], [
    1,
    0,
    "Stopped, 00:59:57 left",
  ]);
  const stopwatch = simulate("stopwatch", { events });
  assertEquals(stopwatch.flips.slice(2), ["2000 00:02", "3000 01:00:03"]);
});

Deno.test("a pause says so, keeps the fraction, and ignores sleep", () => {
  const { frames, flips } = simulate("timer 3", {
    events: [[1300, " "], [2000, HOUR], [5000, " "]],
  });
  assertEquals([frames[2].at, frames[2].lines[2]], [1300, "Paused"]);
  assertEquals(frames[3].lines[2], "Ends at 11:00:07");
  assertEquals(flips.slice(4), ["5700 00:01", "6700 00:00"]);
});

Deno.test("r restarts, and what is paused stays paused", () => {
  assertEquals(simulate("timer 3", { events: [[1500, "r"]] }).end, 4500);
  const paused = simulate("timer 3", {
    events: [[1200, " "], [1500, "r"], [9000, " "]],
  });
  assertEquals(paused.frames.find(({ at }) => at === 1500)!.lines, [
    "00:03",
    "─────",
    "Paused",
  ]);
  assertEquals(paused.end, 12_000);
  const watch = simulate("stopwatch", {
    events: [[1200, " r"], [9000, "q"]],
  });
  assertEquals(watch.left, "Total  00:00:01.20\n\nTotal  00:00:00.00");
  const { left } = simulate("stopwatch", {
    events: [[500, "l"], [1500, "r"], [2000, "q"]],
  });
  assertEquals(left.split("\n"), [
    "Lap 1  00:00:00.50  (00:00:00.50)",
    "Lap 2  00:00:01.00  (00:00:01.50)",
    "Total  00:00:01.50",
    "",
    "Total  00:00:00.50",
  ]);
});

Deno.test("whole days are in the digits, and a day's timer starts at 24:00:00", () => {
  const events: Script["events"] = [[1500, "q"]];
  const long = simulate("timer 100h", { events });
  assertEquals(long.frames[0].lines.toSpliced(1, 1), [
    "4d 04:00:00",
    "Ends at 2026-05-09 14:00:00",
  ]);
  const { frames } = simulate("timer 24h", { events });
  assertMatch(frames[0].lines.join(), /^24:00:00,/);
  assertMatch(
    frames[1].lines.join(),
    /^23:59:59,─+,Ends tomorrow at 10:00:00$/,
  );
});

Deno.test("a timer without seconds rounds up, and is not taken for MM:SS", () => {
  const { flips } = simulate("timer 61 --no-seconds");
  assertEquals([flips[0], flips[1], flips.at(-1)], [
    "0 00:02 h:min",
    "1000 00:01 h:min",
    "61000 00:00 h:min",
  ]);
});

Deno.test("steps of the system clock that cancel cost a timer nothing", () => {
  for (const step of [-2000, 2000]) {
    const events: Script["events"] = [1, 2, 3, 4, 5].flatMap((
      n,
    ) => [[n * 4000 + 500, step], [n * 4000 + 2500, -step]]);
    assertEquals(simulate("timer 30", { events }).end, 30_000);
  }
});

Deno.test("steps follow each other, with a bell at each change", () => {
  const played = simulate("timer Work=2 Rest=1 --repeat 2 -l Day");
  assertEquals(played.frames.map(({ at }) => `${at} ${textAt(played, at)}`), [
    "0 00:02 | Day | Work 1/2, then Rest | Ends at 10:00:02, all done at 10:00:06",
    "1000 00:01 | Day | Work 1/2, then Rest | Ends at 10:00:02, all done at 10:00:06",
    "2000 00:01 | Day | Rest 1/2, then Work | Ends at 10:00:03, all done at 10:00:06",
    "3000 00:02 | Day | Work 2/2, then Rest | Ends at 10:00:05, all done at 10:00:06",
    "4000 00:01 | Day | Work 2/2, then Rest | Ends at 10:00:05, all done at 10:00:06",
    "5000 00:01 | Day | Rest 2/2 | Ends at 10:00:06",
    "6000 00:00 | Day | Rest 2/2 | Ends at 10:00:06",
  ]);
  assertEquals(played.rings, [2000, 3000, 5000, 6000]);
  assertEquals([played.code, played.left], [0, "Day: Time's up at 10:00:06"]);
});

Deno.test("57 minutes asleep land in the second Break, with one bell", () => {
  const played = simulate(POMODORO, {
    events: [[500, 57 * MINUTE], [1500, "q"]],
  });
  assertEquals(
    textAt(played, 1000),
    "02:59 | Break 2/4, then Work | Ends at 11:00:00, all done at 12:00:00",
  );
  assertEquals([played.bells, played.code, played.left], [
    1,
    1,
    "Stopped, 00:02:59 left of Break 2/4",
  ]);
});

Deno.test("n skips to the next step, paused or not, but not past the last", () => {
  const played = simulate("timer A=5m B=4m C=3m", {
    events: [[300, "n"], [1500, " "], [1600, "n"], [1700, "n"], [1750, "r"], [
      1800,
      "r",
    ], [
      1900,
      "q",
    ]],
  });
  assertEquals([300, 1300, 1600, 1700, 1800].map((at) => textAt(played, at)), [
    "04:00 | B, then C | Ends at 10:04:00, all done at 10:07:00",
    "03:59 | B, then C | Ends at 10:04:00, all done at 10:07:00",
    "03:00 | C | Paused",
    "03:00 | C | Paused",
    "05:00 | A, then B | Paused",
  ]);
  assertEquals([played.rings, played.code], [[300, 1600], 1]);
});

Deno.test("+ and - change the step that is running, and - never ends it", () => {
  const played = simulate("timer A=1 B=30 C=5", {
    events: [[1100, "+"], [1200, "="], [1300, " -"], [1400, "--"], [1500, " "]],
  });
  assertEquals([1100, 1200, 1300, 1400].map((at) => textAt(played, at)), [
    "01:30 | B, then C | Ends at 10:01:31, all done at 10:01:36",
    "02:30 | B, then C | Ends at 10:02:31, all done at 10:02:36",
    "01:30 | B, then C | Paused",
    "00:30 | B, then C | Paused",
  ]);
  assertEquals(played.rings, [1000, 31_200, 36_200]);
  const whole = simulate("timer 1m", { events: [[0, " r-"], [100, "q"]] });
  assertEquals(whole.left, "Stopped, 00:01:00 left");
});

Deno.test("r forgets added minutes, and until takes none", () => {
  assertEquals(simulate("timer 2", { events: [[100, "+r"]] }).end, 2100);
  assertEquals(
    simulate("until 10:00:02", { events: [[100, "+n"]] }).end,
    1600,
  );
});

Deno.test("overtime gives status 0 only to a quit after zero", () => {
  for (
    const [at, key, status] of [[500, "q", 1], [1500, "q", 0], [
      1500,
      "\x03",
      130,
    ], [1500, "+q", 1]] as const
  ) {
    assertEquals(
      simulate("timer 1 --overtime", { events: [[at, key]] }).code,
      status,
    );
  }
});

Deno.test("until runs over too, through sleep and into days", () => {
  const played = simulate("until 10:05 --overtime", {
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

Deno.test("+ in overtime gives a minute from now, and no false end", () => {
  const played = simulate("timer 1 --overtime", {
    events: [[1100, 5 * MINUTE], [2600, "+"], [2700, "q"]],
  });
  assertEquals([2000, 2600].map((at) => textAt(played, at)), [
    "-05:01 | Ended at 10:00:01",
    "01:00 | Ends at 10:06:03",
  ]);
  assertEquals([played.code, played.left], [1, "Stopped, 00:01:00 left"]);
});

Deno.test("a pause in overtime does not move the time at which it ended", () => {
  const played = simulate("timer 1 --overtime", {
    events: [[2500, " "], [9500, " "], [9600, "q"]],
  });
  assertEquals(textAt(played, 9500), "-00:01 | Ended at 10:00:01");
  assertEquals(played.left, "Time's up at 10:00:01, 00:00:01 over");
});

Deno.test("a key that comes before the first tick after sleep finds it ended", () => {
  // Ctrl-C is a key on Windows, and a signal elsewhere.
  for (const key of ["q", "+", "r", " ", "\x03", "SIGINT"]) {
    const { code, bells, left } = simulate("timer 25m", {
      events: [[1100, HOUR], [1101, key]],
    });
    assertEquals([code, bells, left], [0, 1, "Time's up at 10:25:00"], key);
  }
});

Deno.test("in overtime that key acts, after the bell", () => {
  const after = (keys: string) => {
    const { code, bells, left } = simulate("timer 25m --overtime", {
      events: [[1100, HOUR], [1101, keys]],
    });
    return [code, bells, left];
  };
  assertEquals(after("q"), [0, 1, "Time's up at 10:25:00, 00:35:01 over"]);
  assertEquals(after("+q"), [1, 1, "Stopped, 00:01:00 left"]);
});

Deno.test("a timer of no length can be given a minute", () => {
  const { rings, left } = simulate("timer 0 --overtime", {
    events: [[500, "+"], [61_000, "q"]],
  });
  assertEquals([rings, left], [
    [0, 60_500],
    "Time's up at 10:01:00, 00:00:00 over",
  ]);
});

Deno.test("r restarts the step, and a second r within two seconds all of them", () => {
  const leftAfter = (...restarts: number[]) => {
    const presses: Script["events"] = restarts.map((at) => [at, "r"]);
    const quit = restarts.at(-1)!;
    return simulate(POMODORO, {
      events: [[100, 70 * MINUTE], [2000, "+"], ...presses, [quit, "q"]],
    }).left;
  };
  assertEquals(leftAfter(3000), "Stopped, 00:25:00 left of Work 3/4");
  assertEquals(leftAfter(3000, 5001), "Stopped, 00:25:00 left of Work 3/4");
  assertEquals(leftAfter(3000, 5000), "Stopped, 00:25:00 left of Work 1/4");
});

Deno.test("it is red in a step's warning, and flashes in overtime", () => {
  const args = ["timer", "A=3", "B=3", "--warn=1s", "--overtime"];
  const { mode, began } = appOf(args, START);
  const plain = { isRed: false, isInverse: false };
  const red = { isRed: true, isInverse: false };
  const flash = { isRed: true, isInverse: true };
  assertEquals(
    [-5, -4, -3, -1, 0, 1, 2].map((seconds) =>
      mode.emphasisAt!(seconds * 1000, began)
    ),
    [plain, red, plain, red, flash, red, flash],
  );
  assertEquals(
    [-6, -3, 0, 2].map((seconds) => mode.pipedLine!(seconds * 1000)),
    ["00:00:03 A", "00:00:03 B", "00:00:00 B", "-00:00:02 B"],
  );
});
