/** The seconds asleep after each leap of the system clock, also in seconds. */
import { assertEquals } from "jsr:@std/assert@1.0.19";
import fc from "npm:fast-check@4.3.0";
import { RUNS } from "../../dev/rig/arbitraries.ts";
import { SleepCounter } from "./sleep.ts";

function asleepAfter(...leaps: (number | "settle")[]) {
  const counter = new SleepCounter();
  let lead = 1e12;
  counter.count(lead);
  return leaps.map((leap) => {
    if (leap === "settle") counter.settle();
    else lead += leap * 1000;
    return counter.count(lead) / 1000;
  });
}

Deno.test("a leap ahead is sleep, and a leap back or a small one is nothing", () => {
  assertEquals(asleepAfter(0.125, 60, -18_000, 3600), [0, 60, 60, 3660]);
});

Deno.test("leaps that cancel cost nothing, in any order and number", () => {
  assertEquals(asleepAfter(-2, 2, -2, 2.125), [0, 0, 0, 0]);
  const leaps = fc.array(fc.integer({ min: -9000, max: 9000 }), {
    maxLength: 20,
  });
  fc.assert(
    fc.property(leaps, (leaps) => {
      const sum = leaps.reduce((sum, leap) => sum + leap, 0);
      assertEquals(asleepAfter(500_000, ...leaps, -sum).at(-1), 500_000);
    }),
    RUNS,
  );
});

Deno.test("sleep that is settled is not taken back", () => {
  assertEquals(asleepAfter(60, "settle", -60), [60, 60, 60]);
  assertEquals(asleepAfter(-2, "settle", 2), [0, 0, 0]);
});
