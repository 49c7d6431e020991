import { assertEquals } from "jsr:@std/assert@1.0.19";
import { refusalCheck } from "../../dev/rig/refusals.ts";
import { groupSteps, readRounds, readStep } from "./timer_steps.ts";

const stepRefused = refusalCheck("step", readStep);
const roundsRefused = refusalCheck("--repeat", readRounds);

Deno.test("a word with = starts a step, and other words add to the one before", () => {
  assertEquals(groupSteps(["1m", "A=1h", "30m", "=5"]).map(readStep), [
    { label: "", length: 60_000 },
    { label: "A", length: 5_400_000 },
    { label: "", length: 5000 },
  ]);
});

Deno.test("a step has one length, above 0, and rounds have a limit", () => {
  stepRefused("B=0", "above 0");
  stepRefused("A=5 B=5", "word of its own");
  assertEquals(readRounds("9999"), 9999);
  roundsRefused("10000", "1 to 9999");
});
