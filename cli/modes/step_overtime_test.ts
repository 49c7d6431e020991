/** `--wait` with `--overtime`: every step counts on past its zero. */
import { assertEquals } from "jsr:@std/assert@1.0.19";
import type { Script } from "../../dev/rig/scripted_world.ts";
import { simulate, textAt } from "../../dev/rig/simulate.ts";
import { HOUR } from "../time/lengths.ts";

const AGENDA = "timer Intro=5 Demo=10 Questions=5 --wait --overtime";
const POMODORO = "pomodoro work=5s break=10s --wait --overtime";

/** Types keys when the first step is 2.5 seconds over, and quits at `end`. */
function afterKeys(line: string, keys: string, end = 7500) {
  const played = simulate(line, { events: [[7500, keys], [end, "q"]] });
  return { ...played, text: textAt(played, 7500) };
}

const introOver = (digits: string) =>
  `${digits} | Intro, then Demo | Ended at 10:00:05, Space to continue`;

Deno.test("a step that runs out stays, rings once and counts on", () => {
  const played = afterKeys(AGENDA, "", 50_000);
  assertEquals([4000, 6000, 47_000].map((at) => textAt(played, at)), [
    "00:01 | Intro, then Demo | Ends at 10:00:05",
    introOver("-00:01"),
    introOver("-00:42"),
  ]);
  assertEquals([played.rings, played.messages], [[5000], ["Intro has ended"]]);
});

Deno.test("it stays through a sleep that is longer than all the steps", () => {
  const played = simulate(AGENDA, { events: [[1500, HOUR], [2500, "q"]] });
  assertEquals(textAt(played, 2000), introOver("-59:57"));
  assertEquals([played.rings, played.code], [[2000], 1]);
});

Deno.test("Space or Enter starts the next step at its full length, with no ring", () => {
  for (const key of [" ", "\r"]) {
    const { text, rings } = afterKeys(AGENDA, key, 20_000);
    assertEquals(text, "00:10 | Demo, then Questions | Ends at 10:00:17");
    assertEquals(rings, [5000, 17_500]);
  }
});

Deno.test("p pauses a step's overtime, and never starts a step", () => {
  const played = simulate(AGENDA, {
    events: [[7500, "p"], [20_000, "p"], [22_000, "np"], [30_000, "q"]],
  });
  assertEquals([19_000, 21_000, 29_000].map((at) => textAt(played, at)), [
    "-00:02 | Intro, then Demo | Paused, p resumes",
    introOver("-00:03"),
    "00:10 | Demo, then Questions | Space to start",
  ]);
});

Deno.test("n holds the next step, whether or not this one has run out", () => {
  for (const at of [2500, 7500]) {
    const played = simulate(AGENDA, { events: [[at, "n"], [60_000, "q"]] });
    assertEquals(played.frames.at(-1)!.at, at);
    assertEquals(
      textAt(played, at),
      "00:10 | Demo, then Questions | Space to start",
    );
  }
});

Deno.test("+ and r act on the step that is shown, which rings again", () => {
  for (
    const [keys, text, end] of [
      ["+", "01:00 | Intro, then Demo | Ends at 10:01:07", 67_500],
      ["++", "02:00 | Intro, then Demo | Ends at 10:02:07", 127_500],
      ["r", "00:05 | Intro, then Demo | Ends at 10:00:12", 12_500],
    ] as const
  ) {
    const played = afterKeys(AGENDA, keys, 200_000);
    assertEquals([played.text, played.rings], [text, [5000, end]], keys);
  }
  assertEquals(afterKeys(AGENDA, "+n").text.split(",")[0], "00:10 | Demo");
});

Deno.test("- does nothing in overtime", () => {
  assertEquals(afterKeys(AGENDA, "-", 9000), afterKeys(AGENDA, "", 9000));
});

Deno.test("with --alarm it rings until a key, and counts on after that", () => {
  const played = simulate(`${AGENDA} --alarm`, {
    events: [[9500, "x"], [20_500, "q"]],
  });
  assertEquals(played.rings, [5000, 7000, 9000]);
  assertEquals(
    textAt(played, 20_000),
    "-00:15 | Intro, then Demo | Time's up at 10:00:05, Space to continue, + snoozes",
  );
});

Deno.test("with --alarm, Space goes on at once, + snoozes, and n holds in silence", () => {
  for (
    const [key, nextRing] of [[" ", 17_500], ["+", 67_500], ["n"]] as const
  ) {
    const { rings } = afterKeys(`${AGENDA} --alarm`, key, 70_000);
    assertEquals(rings.find((at) => at > 7500), nextRing, `"${key}"`);
  }
});

Deno.test("q before the last zero fails, and says how far over the step was", () => {
  const { code, left } = afterKeys(`${AGENDA} -l Board`, "", 47_500);
  assertEquals([code, left], [1, "Board: Stopped, Intro ran 00:00:42 over"]);
});

Deno.test("in the last step's overtime Space pauses, and q succeeds", () => {
  const events: Script["events"] = [[7500, "  "], [7500, "n "], [15_000, " "]];
  const played = simulate(AGENDA, { events: [...events, [30_000, "q"]] });
  assertEquals([14_000, 29_000].map((at) => textAt(played, at)), [
    "-00:01 | Questions | Ended at 10:00:12",
    "-00:02 | Questions | Paused",
  ]);
  assertEquals([played.code, played.left, played.messages.at(-1)], [
    0,
    "Time's up at 10:00:12, 00:00:02 over",
    "Time's up",
  ]);
});

Deno.test("a pomodoro's work that ran out is done, and not skipped", () => {
  for (const line of [POMODORO, `${POMODORO} --alarm`]) {
    for (const keys of ["", " ", "n", "+", "+n", "++-n"]) {
      const [_outcome, rounds] = afterKeys(line, keys).left.split("\n");
      assertEquals(rounds, "1 of 4 rounds done", `${line}, then "${keys}"`);
    }
  }
  const early = simulate(POMODORO, { events: [[2500, "+nq"]] });
  assertEquals(early.left.split("\n")[1], "0 of 4 rounds done, 1 skipped");
});
