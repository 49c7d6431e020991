/** What holds for every plan, under any keys, sleep and changes of the clock. */
import { assert, assertEquals } from "jsr:@std/assert@1.0.19";
import fc from "npm:fast-check@4.3.0";
import { oneOf, RUNS } from "../../dev/rig/arbitraries.ts";
import { Simulation } from "../../dev/rig/simulate.ts";
import type { CommandLine } from "../options/parse.ts";
import { DAY, HOUR, MINUTE } from "../time/lengths.ts";
import { pressKey } from "./keys.ts";

const length = oneOf(0, 0, 300, 1000, 2500, MINUTE, 25 * MINUTE);
const step = fc.record({ label: oneOf("", "A"), length });
const rounds = fc.integer({ min: 1, max: 5 });
const workAndBreak = fc.tuple(step, step).map((
  [work, rest],
) => [work, { ...rest, isRest: true }]);
const commandLine: fc.Arbitrary<CommandLine> = fc.record({
  settings: fc.record({
    wait: fc.boolean(),
    overtime: fc.boolean(),
    alarm: fc.boolean(),
  }),
  task: fc.oneof(
    fc.record({
      kind: fc.constant("timer" as const),
      cycle: fc.tuple(fc.array(step, { minLength: 1, maxLength: 3 })),
      rounds,
    }),
    fc.record({
      kind: fc.constant("pomodoro" as const),
      cycle: fc.array(workAndBreak, { minLength: 1, maxLength: 4 }),
      rounds,
    }),
  ),
});

const key = oneOf(..." rn+-s", "Enter");
/** A wait, and then a key or a leap of the system clock. */
const events = fc.array(
  fc.tuple(
    oneOf(0, 100, 900, 2100),
    fc.oneof(key, oneOf(-HOUR, -700, 700, 3 * MINUTE, HOUR)),
  ),
  { maxLength: 12 },
);

function playOut(line: CommandLine, script: [number, string | number][]) {
  const simulation = new Simulation(line);
  for (const [wait, what] of script) {
    simulation.runUntil(simulation.awake + wait);
    if (typeof what === "number") simulation.leap(what);
    else simulation.loop.press(what);
  }
  return simulation;
}

const timesUpNotifications = ({ messages }: Simulation) =>
  messages.filter((message) => message === "Time's up").length;

/** Starts whatever needs Space, and sleeps, until past the end. */
function finish(simulation: Simulation) {
  for (let turn = 0; turn < 20; turn++) {
    const { app: { mode }, reading } = simulation;
    const asksForSpace = mode.hintsAt!(reading).includes("Space to continue");
    if (asksForSpace || mode.dial.isStillAt(reading)) {
      simulation.loop.press(" ");
    }
    simulation.leap(DAY);
    simulation.loop.react();
  }
}

Deno.test("nothing throws, no frame has a bad number, and the end is announced once", () => {
  fc.assert(
    fc.property(commandLine, events, (line, script) => {
      const simulation = playOut(line, script);
      simulation.loop.react();
      const stays = line.settings.overtime || line.settings.alarm;
      // If it stays, a key or a clock set back may undo an end that has rung.
      const isAtEnd = simulation.app.mode.status("quit", simulation.now) === 0;
      const undone = stays
        ? timesUpNotifications(simulation) - Number(isAtEnd)
        : 0;
      assert(undone >= 0);
      finish(simulation);
      assertEquals(timesUpNotifications(simulation), undone + 1);
      assertEquals(
        simulation.ending,
        stays ? undefined : "done",
      );
      assertEquals(
        JSON.stringify(simulation.frames).match(/NaN|undefined/),
        null,
      );
    }),
    RUNS,
  );
});

Deno.test("whatever rings, + makes it ring again in a minute", () => {
  let snoozes = 0;
  fc.assert(
    fc.property(commandLine, events, (line, script) => {
      const settings = { ...line.settings, alarm: true };
      const simulation = playOut({ ...line, settings }, script);
      simulation.leap(DAY);
      simulation.loop.react();
      if (!simulation.app.mode.alarm!.isOn(simulation.reading)) return;
      snoozes++;
      simulation.loop.press("+");
      const earlier = simulation.rings.length;
      const due = simulation.awake + MINUTE;
      simulation.runUntil(due + 2500);
      assertEquals(simulation.rings.slice(earlier), [due, due + 2000]);
    }),
    RUNS,
  );
  assert(snoozes > 200, `only ${snoozes} alarms were snoozed`);
});

Deno.test("a key does the same, whether or not a tick came just before it", () => {
  let afterEnd = 0;
  fc.assert(
    fc.property(
      commandLine,
      events,
      oneOf(0, 700, 3 * MINUTE, DAY),
      fc.oneof(key, oneOf("q")),
      (line, script, sleep, press) => {
        const [ticked, unticked] = [true, false].map((ticksFirst) => {
          const simulation = playOut(line, script);
          simulation.leap(sleep);
          if (ticksFirst) simulation.loop.react();
          if (simulation.reading >= 0) afterEnd++;
          const { app, now } = simulation;
          return {
            request: pressKey(app, press, now),
            faces: app.mode.faces(simulation.reading, now),
            lines: app.mode.partingLines("quit", now),
            status: app.mode.status("quit", now),
          };
        });
        assertEquals(unticked, ticked);
      },
    ),
    RUNS,
  );
  assert(afterEnd > 200, `only ${afterEnd} keys came after the end`);
});
