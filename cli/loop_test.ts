/** The loop keeps time, though timers fire early or late and ticks take time. */
import { assert, assertEquals } from "jsr:@std/assert@1.0.19";
import fc from "npm:fast-check@4.3.0";
import { oneOf, RUNS } from "../dev/rig/arbitraries.ts";
import { simulate } from "../dev/rig/simulate.ts";
import { EXACT, REALISTIC } from "../dev/rig/timing.ts";
import { HOUR, MINUTE } from "./time/lengths.ts";

function assertNearly(times: number[], expected: number[], line: string) {
  assertEquals(times.length, expected.length, line);
  const offBeat = times.filter((at, n) => Math.abs(at - expected[n]) > 5);
  assertEquals(offBeat, [], line);
}

Deno.test("an alarm rings every two seconds, at a waiting step as at zero", () => {
  const beats = Array.from({ length: 150 }, (_, n) => 1000 + 2000 * n);
  for (const command of ["timer 1", "timer A=1 B=1 --wait"]) {
    for (const options of ["", "--tenths", "--blink", "--no-seconds"]) {
      const line = `${command} --alarm ${options}`;
      const { rings } = simulate(line, {
        events: [[6 * MINUTE, "q"]],
        timing: REALISTIC,
      });
      assertNearly(rings, beats, line);
    }
  }
});

Deno.test("under any keys and sleep, a real machine shows and rings what an exact one does", () => {
  const line = fc.tuple(
    oneOf(
      "timer 2",
      "timer A=1 B=2 C=1",
      "timer A=1 B=2 C=1 --wait",
      "pomodoro work=2s break=1s long=1s --repeat 2 --wait",
    ),
    oneOf("", "--alarm", "--alarm --overtime"),
  ).map((words) => words.join(" "));
  const waitAndEvent = fc.tuple(
    // The odd 37 ms keep an event from coming just as the digits flip.
    oneOf(37, 1037, 3037),
    fc.oneof(oneOf(..." \rrn+-x"), oneOf("n", HOUR)),
  );
  let rings = 0;
  fc.assert(
    fc.property(line, fc.array(waitAndEvent), (line, script) => {
      let at = 0;
      const events = [...script, [3037, "q"] as const].map((
        [wait, what],
      ): [number, string | number] => [at += wait, what]);
      const [exact, real] = [EXACT, REALISTIC].map((timing) =>
        simulate(line, { events, timing })
      );
      const shown = ({ frames, messages, left, code }: typeof exact) => [
        frames.map(({ lines }) => lines),
        messages,
        left,
        code,
      ];
      assertEquals(shown(real), shown(exact));
      assertNearly(real.rings, exact.rings, line);
      rings += exact.rings.length;
    }),
    { ...RUNS, numRuns: 300 },
  );
  assert(rings > 500, `only ${rings} rings`);
});
