import { assertEquals } from "jsr:@std/assert@1.0.19";
import { refusalCheck } from "../../dev/rig/refusals.ts";
import { groupSteps, readRounds, readStep } from "./timer_steps.ts";

const stepRefused = refusalCheck("step", readStep);
const roundsRefused = refusalCheck("--repeat", readRounds);

Deno.test("a word with = starts a step, and other words add to the one before", () => {
  const texts = groupSteps(["1m", "A=1h", "30m", "=5"]);
  assertEquals(texts.map((text) => readStep(text)), [
    { label: "", length: 60_000, isRest: false },
    { label: "A", length: 5_400_000, isRest: false },
    { label: "", length: 5000, isRest: false },
  ]);
});

Deno.test("a step has one length, above 0, and rounds have a limit", () => {
  stepRefused("B=0", "above 0");
  stepRefused("A=5 B=5", "word of its own");
  assertEquals(readRounds("9999"), 9999);
  roundsRefused("10000", "1 to 9999");
});

Deno.test("repeat=4 could be rounds or a step, so both readings are given", () => {
  stepRefused("repeat=4", "--repeat 4 for rounds, or repeat=4s for a step");
  stepRefused("ROUNDS=8", "--repeat 8 for rounds, or ROUNDS=8s for a step");
  stepRefused("Repeat= １２", "--repeat 12 for rounds");
  const steps = [
    "Repeat=10s",
    "rounds=0:10",
    "repeat=1.5",
    "Repeats=10",
    "Round=10",
  ];
  assertEquals(steps.map((step) => readStep(step).length / 1000), [
    10,
    10,
    1.5,
    10,
    10,
  ]);
});

Deno.test("a step is a rest if its last word is Break or Rest", () => {
  const rests = [
    "Rest",
    "BREAK",
    "Coffee break",
    "long-rest",
    "Short_Rest",
    "Break!",
    "Break ☕️",
  ];
  const others = [
    "Work",
    "",
    "Breakfast",
    "Forest",
    "Daybreak",
    "Rest of the exam",
    "Rest 2",
    "Bérest",
  ];
  assertEquals(
    [...rests, ...others].filter((label) => readStep(`${label}=20`).isRest),
    rests,
  );
});
