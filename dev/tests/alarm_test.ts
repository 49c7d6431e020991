/** What `--alarm` writes to a terminal, in the scripted world. */
import { assert, assertEquals } from "jsr:@std/assert@1.0.19";
import { MINUTE } from "../../cli/time/lengths.ts";
import { segclock, test } from "../rig/command.ts";
import { play } from "../rig/play.ts";
import { PtyProcess } from "../rig/pty_process.ts";
import { DEFAULT_COLOR } from "../rig/screen.ts";
import { frameAt } from "../rig/simulate.ts";

const [RED, BLUE] = [1, 4];

type Played = Awaited<ReturnType<typeof play>>;

/** When the window's colours were swapped, or swapped back. */
function swapsOf({ frames }: Played) {
  return frames
    .filter(({ inverse }, n) => inverse !== (frames[n - 1]?.inverse ?? false))
    .map(({ at }) => at);
}

test("it flashes in the user's colour, and rings with each flash", async () => {
  const played = await play("timer 2 --alarm --warn 1s --color blue", {
    events: [[5500, "q"]],
  });
  assertEquals(
    played.frames.map((
      { at, color, inverse, dim },
    ) => [at, color, inverse, dim]),
    [
      [0, BLUE, false, false],
      [1000, RED, false, false],
      [2000, BLUE, true, false],
      [3000, BLUE, false, false],
      [4000, BLUE, true, false],
      [5000, BLUE, false, false],
    ],
  );
  assertEquals(played.rings, [2000, 4000]);
});

test("after a key, zero stays and nothing more is written", async () => {
  for (
    const [options, digits] of [
      ["--blink", "00:00"],
      ["--warn 1s", "00:00"],
      ["--tenths --blink --title", "00:00.0"],
      ["--no-seconds --blink", "00:00 h:min"],
      ["--inline --blink", "00:00 Time's up, q quits, + snoozes"],
    ]
  ) {
    const played = await play(`timer 1 --alarm ${options}`, {
      events: [[3700, "x"], [20_000, "q"]],
    });
    const { at, lines, inverse, dim, color } = frameAt(played, 19_000);
    assertEquals(
      [at, lines[0], inverse, dim, color],
      [3700, digits, false, false, DEFAULT_COLOR],
    );
    assertEquals(
      played.writes.filter(({ at }) => at > 3700 && at < 20_000),
      [],
    );
  }
});

test("the flashing goes on after the bell has stopped", async () => {
  const played = await play("timer 1 --alarm", {
    events: [[1500, 6 * MINUTE], [5500, "q"]],
  });
  assertEquals(played.rings, [1000]);
  assertEquals(swapsOf(played), [1000, 2000, 3000, 4000, 5000]);
});

test("a step that waits flashes brightly, a break too, and then is as without --alarm", async () => {
  const played = await play(
    "pomodoro work=1s break=1s --wait --alarm --warn 5s",
    {
      events: [[4500, "x"], [9000, " "], [13_500, "x"], [15_000, "q"]],
    },
  );
  const seenAt = (time: number) => {
    const { lines, inverse, dim, color } = frameAt(played, time);
    return [lines[2], inverse, dim, color];
  };
  assertEquals([1100, 2100, 3100, 4100, 8000].map(seenAt), [
    ["Break 1/4", true, false, DEFAULT_COLOR],
    ["Break 1/4", false, false, DEFAULT_COLOR],
    ["Break 1/4", true, false, DEFAULT_COLOR],
    ["Break 1/4", false, false, DEFAULT_COLOR],
    ["Break 1/4", true, true, RED],
  ]);
  assertEquals([10_100, 11_100, 12_100, 14_500].map(seenAt), [
    ["Work 2/4", true, false, DEFAULT_COLOR],
    ["Work 2/4", false, false, DEFAULT_COLOR],
    ["Work 2/4", true, false, DEFAULT_COLOR],
    ["Work 2/4", false, true, RED],
  ]);
});

test("a waiting step's flashes keep to the second, on a slow terminal too", async () => {
  for (const lag of [0, 300]) {
    const { rings } = await play("timer A=1 B=1 --wait --alarm", {
      events: [[6 * MINUTE, "q"]],
      lag,
    });
    assertEquals(rings.length, 150);
    assertEquals(rings.filter((at) => (at - 1000) % 2000 > 5), []);
  }
});

test("overtime stays red, and a key stops its flashing", async () => {
  const played = await play("timer 1 --overtime --alarm", {
    events: [[3500, "x"], [9000, "q"]],
  });
  assertEquals(swapsOf(played), [1000, 2000, 3000, 3500]);
  assert(played.frames.slice(1).every(({ color }) => color === RED));
});

test("--no-bell leaves the staying and the flashing, with no colour too", async () => {
  const played = await play(
    "until new year --alarm --no-bell --notify --title -l Party",
    { start: "2026-12-31T23:59:59Z", events: [[4500, "q"]] },
    { NO_COLOR: "1" },
  );
  assertEquals([played.bells, swapsOf(played)], [0, [1000, 2000, 3000, 4000]]);
  assertEquals(played.notifications, ["segclock: Party: Time's up"]);
  assertEquals(played.frames.at(-1)!.title, "00:00 Time's up Party");
  assertEquals([played.code, played.left], [0, "Party: Time's up at 00:00:00"]);
});

test("--inline flashes its line, and leaves one with no flash and no hint", async () => {
  await using app = new PtyProcess(
    segclock("timer 0 --alarm --inline -l Tea".split(" ")),
  );
  await app.until(() => app.screen.bells > 0);
  assertEquals(app.screen.text(), "00:00 Time's up Tea, q quits, + snoozes");
  assert(app.screen.cell(0, 0).isInverse());
  // A signal, unlike a key, has not answered the alarm.
  app.child.kill("SIGTERM");
  assertEquals(await app.status(), 143);
  assertEquals(app.screen.lines()[0], "00:00 Time's up Tea");
  assert(!app.screen.cell(0, 0).isInverse());
  await app.assertRestored();
});
