/** The seconds asleep after each jump of the system clock, also in seconds. */
import { assertEquals } from "jsr:@std/assert@1.0.19";
import fc from "npm:fast-check@4.3.0";
import { RUNS } from "../../dev/rig/arbitraries.ts";
import { SleepDetector } from "./sleep_detector.ts";

function asleepAfter(...jumps: (number | "commit")[]) {
  const detector = new SleepDetector();
  let lead = 1e12;
  detector.count(lead);
  return jumps.map((jump) => {
    if (jump === "commit") detector.commit();
    else lead += jump * 1000;
    return detector.count(lead) / 1000;
  });
}

Deno.test("a jump ahead is sleep, and a jump back or a small one is nothing", () => {
  assertEquals(asleepAfter(0.125, 60, -18_000, 3600), [0, 60, 60, 3660]);
});

Deno.test("jumps that cancel cost nothing, in any order and number", () => {
  assertEquals(asleepAfter(-2, 2, -2, 2.125), [0, 0, 0, 0]);
  const jumps = fc.array(fc.integer({ min: -9000, max: 9000 }), {
    maxLength: 20,
  });
  fc.assert(
    fc.property(jumps, (jumps) => {
      const sum = jumps.reduce((sum, jump) => sum + jump, 0);
      assertEquals(asleepAfter(500_000, ...jumps, -sum).at(-1), 500_000);
    }),
    RUNS,
  );
});

Deno.test("sleep that is committed is not taken back", () => {
  assertEquals(asleepAfter(60, "commit", -60), [60, 60, 60]);
  assertEquals(asleepAfter(-2, "commit", 2), [0, 0, 0]);
});
