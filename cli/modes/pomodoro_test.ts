import { assert, assertEquals } from "jsr:@std/assert@1.0.19";
import fc from "npm:fast-check@4.3.0";
import { oneOf, RUNS } from "../../dev/rig/arbitraries.ts";
import type { Script } from "../../dev/rig/scripted_world.ts";
import { simulate, Simulation, START, textAt } from "../../dev/rig/simulate.ts";
import { REALISTIC } from "../../dev/rig/timing.ts";
import { readCommandLine } from "../options/parse.ts";
import { HOUR, MINUTE } from "../time/lengths.ts";

Deno.test("sleep lands a pomodoro in its step, and a clock set back does not", () => {
  for (
    const [minutes, step, left, done] of [
      [10, "Work 1/9", "14:59", 0],
      [26, "Break 1/9", "03:59", 1],
      [131, "Work 5/9", "23:59", 4],
      [246, "Long break 8/9", "13:59", 8],
      [-90, "Work 1/9", "24:59", 0],
    ] as const
  ) {
    const played = simulate("pomodoro --repeat 9", {
      events: [[500, minutes * MINUTE], [1500, "q"]],
    });
    assertEquals([played.code, played.left], [
      1,
      `Stopped, 00:${left} left of ${step}\n${done} of 9 rounds done`,
    ]);
  }
});

Deno.test("a pomodoro has a timer's keys and options", () => {
  const played = simulate(
    "pomodoro --repeat 1 --overtime -l Essay",
    {
      events: [[100, "+"], [200, "p"], [300, "np"], [400, 6 * MINUTE], [
        2000,
        "q",
      ]],
    },
  );
  assertEquals([100, 200].map((at) => textAt(played, at)), [
    "26:00 | Essay | Work | Ends at 10:26:00, all done at 10:31:00",
    "26:00 | Essay | Work | Paused",
  ]);
  assertEquals(played.messages, [
    "Essay: Break",
    "Essay: Time's up",
  ]);
  assertEquals([played.code, played.left.split("\n")[1]], [
    0,
    "0 of 1 round done, 1 skipped",
  ]);
});

Deno.test("sleep, before a step ends or while the next waits, takes nothing from it", () => {
  const played = simulate("pomodoro --wait", {
    events: [[500, 180 * MINUTE], [2000, 60 * MINUTE], [3000, -7 * MINUTE], [
      4000,
      " ",
    ], [5500, "q"]],
  });
  assertEquals(textAt(played, 3999), "05:00 | Break 1/4 | Space to start");
  assertEquals([played.bells, played.code, played.left], [
    1,
    1,
    "Stopped, 00:04:59 left of Break 1/4\n1 of 4 rounds done",
  ]);
});

Deno.test("a step that waits can be lengthened, shortened, skipped and restarted", () => {
  const played = simulate("timer A=1 B=3m C=2m --wait", {
    events: [
      [2000, "+"],
      [4000, "--"],
      [6000, "n"],
      [8000, "rr"],
      [9500, "n "],
      [10_600, "q"],
    ],
  });
  assertEquals(
    [3900, 5900, 7900, 8000, 9400, 10_500].map((at) => textAt(played, at)),
    [
      "04:00 | B, then C | Space to start",
      "02:00 | B, then C | Space to start",
      "02:00 | C | Space to start",
      "00:01 | A, then B | Ends at 10:00:09",
      "03:00 | B, then C | Space to start",
      "01:59 | C | Ends at 10:02:09",
    ],
  );
});

Deno.test("only work that ran to its end is done", () => {
  const roundsAfter = (...events: Script["events"]) =>
    simulate("pomodoro", { events }).left.split("\n")[1];
  const firstWorkDone: Script["events"][0] = [100, 26 * MINUTE];
  assertEquals(
    roundsAfter([100, "nnnnnnnnq"]),
    "0 of 4 rounds done, 4 skipped",
  );
  assertEquals(roundsAfter(firstWorkDone, [200, "nq"]), "1 of 4 rounds done");
  assertEquals(
    roundsAfter(firstWorkDone, [200, "nnq"]),
    "1 of 4 rounds done, 1 skipped",
  );
});

Deno.test("r keeps the rounds done and skipped, and a second r forgets them", () => {
  const roundsAfter = (keys: string) =>
    simulate("pomodoro", {
      events: [[100, "n"], [200, 40 * MINUTE], [300, keys]],
    })
      .left.split("\n")[1];
  assertEquals(roundsAfter("rq"), "1 of 4 rounds done, 1 skipped");
  assertEquals(roundsAfter("rrq"), "0 of 4 rounds done");
});

Deno.test("a snooze takes no finished round away, and r begins the round again", () => {
  for (
    const [keys, afterSleep, rounds] of [
      ["+", "q", "1 of 4 rounds done"],
      ["+", "+q", "1 of 4 rounds done"],
      ["", "+q", "1 of 4 rounds done"],
      ["", "++- q", "1 of 4 rounds done"],
      ["", "+nq", "1 of 4 rounds done"],
      ["", "+nnnq", "1 of 4 rounds done, 1 skipped"],
      ["", "+rq", "0 of 4 rounds done"],
      ["", "+rnq", "0 of 4 rounds done, 1 skipped"],
      ["+r", "q", "1 of 4 rounds done"],
    ]
  ) {
    const { left } = simulate("pomodoro --wait --alarm", {
      events: [[100, HOUR], [200, keys], [300, HOUR], [400, afterSleep]],
    });
    assertEquals(left.split("\n")[1], rounds, `"${keys}", "${afterSleep}"`);
  }
});

Deno.test("under any keys, work is done once it has run out, until r begins it again", () => {
  const line = readCommandLine(["pomodoro", "--wait", "--alarm"], START);
  // Sleep is an hour, which runs out any step that is counting.
  const event = oneOf(..."++++nnn -rx", ...Array(4).fill("sleep"));
  let leftDuringSnooze = 0;
  fc.assert(
    fc.property(fc.array(event, { minLength: 12 }), (events) => {
      const simulation = new Simulation(line, { timing: REALISTIC });
      const { loop, app: { mode } } = simulation;
      /** The round whose work is on the screen, or 0 in a break. */
      const workShown = () =>
        Number(textAt(simulation, Infinity).match(/Work (\d)/)?.[1] ?? 0);
      const outcomes = new Map<number, "done" | "skipped">();
      let previous = "";
      for (const event of events) {
        // Only one `r` straight after another is a double press.
        const isDoublePress = event === "r" && previous === "r";
        if (!isDoublePress) simulation.runUntil(simulation.awake + 2100);
        previous = event;
        const round = workShown();
        if (event === "sleep") {
          simulation.leap(HOUR);
          loop.react();
        } else loop.press(event);

        if (event === "sleep" && round && !workShown()) {
          outcomes.set(round, "done");
        }
        if (event === "n" && outcomes.has(round)) leftDuringSnooze++;
        else if (event === "n" && round) outcomes.set(round, "skipped");
        if (event === "r") outcomes.delete(round);
        if (isDoublePress) outcomes.clear();

        const [done, skipped] = ["done", "skipped"].map((outcome) =>
          [...outcomes.values()].filter((other) => other === outcome).length
        );
        assertEquals(
          mode.partingLines("quit", simulation.now)[1],
          `${done} of 4 rounds done${skipped ? `, ${skipped} skipped` : ""}`,
        );
      }
    }),
    { ...RUNS, numRuns: 300 },
  );
  assert(leftDuringSnooze > 30, `n ended only ${leftDuringSnooze} snoozes`);
});
