/** When `--alarm` rings, and what keys do to it. */
import { assertEquals } from "jsr:@std/assert@1.0.19";
import { simulate, textAt } from "../../dev/rig/simulate.ts";
import { HOUR, MINUTE } from "../time/lengths.ts";

const everyOtherSecond = (first: number, count: number) =>
  Array.from({ length: count }, (_, n) => first + 2000 * n);

Deno.test("zero stays, with the label, its time and how to quit", () => {
  for (const line of ["timer 2", "until 10:00:02"]) {
    const played = simulate(`${line} --alarm -l Tea`, {
      events: [[60_000, "q"]],
    });
    assertEquals(
      textAt(played, 59_000),
      "00:00 | Tea | Time's up at 10:00:02, q quits, + snoozes",
    );
    assertEquals(
      [played.end, played.code, played.left],
      [60_000, 0, "Tea: Time's up at 10:00:02"],
    );
  }
});

Deno.test("the caption says Alarm where the step's end will ring until a key", () => {
  for (
    const [line, keys, caption] of [
      ["until 6:45am --alarm", "", "Alarm tomorrow at 06:45:00"],
      ["until 6:45am", "", "Ends tomorrow at 06:45:00"],
      ["timer 5m --alarm --overtime", "", "Alarm at 10:05:00"],
      ["timer 5m --alarm --warn 5s", "", "Alarm at 10:05:00"],
      ["timer A=5m B=5m --alarm", "", "Ends at 10:05:00, alarm at 10:10:00"],
      ["timer A=5m B=5m --alarm", "n", "Alarm at 10:05:02"],
      ["timer A=5m B=5m --alarm --wait", "", "Alarm at 10:05:00"],
      ["timer A=5m B=5m --wait", "", "Ends at 10:05:00"],
      [
        "timer 5m --repeat 2 --alarm",
        "",
        "Ends at 10:05:00, alarm at 10:10:00",
      ],
      ["pomodoro --alarm", "", "Ends at 10:25:00, alarm at 12:10:00"],
      ["pomodoro --alarm", "nnnnnnn", "Alarm at 10:15:02"],
      ["timer 1 --alarm", "+", "Alarm at 10:01:02"],
      ["timer A=1 B=5m --alarm --wait", "+", "Alarm at 10:01:02"],
    ]
  ) {
    const { frames } = simulate(line, { events: [[2000, keys], [2500, "q"]] });
    assertEquals(frames.at(-1)!.lines.at(-1), caption, `${line}, "${keys}"`);
  }
});

Deno.test("a pomodoro stays too, and still counts its rounds", () => {
  const played = simulate("pomodoro work=1s break=1s --repeat 1 --alarm", {
    events: [[5000, "q"]],
  });
  assertEquals(played.rings, [1000, 2000, 4000]);
  assertEquals(played.left, "Time's up at 10:00:02\n1 of 1 round done");
});

Deno.test("a zero on another day says so", () => {
  const played = simulate("timer 1 --alarm", {
    events: [[1500, 20 * HOUR], [3000, "q"]],
  });
  assertEquals(
    textAt(played, 2900),
    "00:00 | Time's up yesterday at 10:00:01, q quits, + snoozes",
  );
});

Deno.test("unanswered, it rings every other second for five minutes", () => {
  for (const options of ["", "--tenths", "--blink", "--no-seconds"]) {
    const { rings } = simulate(`timer 1 --alarm ${options}`, {
      events: [[9 * MINUTE, "q"]],
    });
    assertEquals(rings, everyOtherSecond(1000, 150), options);
  }
});

Deno.test("if zero passed during sleep, the five minutes start on waking", () => {
  for (const line of ["timer 25m", "timer A=25m B=5m --wait"]) {
    for (const sleep of [HOUR, HOUR + 1000]) {
      const { rings } = simulate(`${line} --alarm`, {
        events: [[1500, sleep], [9 * MINUTE, "q"]],
      });
      assertEquals(rings.length, 150);
      assertEquals([rings[0] <= 2000, rings.at(-1)! >= 299_000], [true, true]);
    }
  }
});

Deno.test("any key answers it, but not a key before zero", () => {
  for (const key of ["x", " ", "\r", "-", "n", "t", "?", "\x1b[A", "\x0c"]) {
    const { rings } = simulate("timer 1 --alarm", {
      events: [[500, "x"], [3500, key], [60_000, "q"]],
    });
    assertEquals(rings, [1000, 3000], key);
  }
});

Deno.test("that key does what it usually does, but Space pauses nothing", () => {
  const after = (keys: string) =>
    textAt(
      simulate("timer 1 --alarm", { events: [[1500, keys], [9000, "q"]] }),
      8500,
    );
  assertEquals(
    after("t"),
    "00:00 | Time's up at 10:00:01 AM, q quits, + snoozes",
  );
  assertEquals(after(" "), "00:00 | Time's up at 10:00:01, q quits, + snoozes");
  assertEquals(after(" +"), "00:53 | Alarm at 10:01:01");
});

Deno.test("q and Esc give 0 only after zero, and Ctrl-C always gives 130", () => {
  const statusOf = (at: number, key: string) =>
    simulate("timer 1 --alarm", { events: [[at, key]] }).code;
  const keys = ["q", "\x1b", "\x03", "SIGINT"];
  assertEquals(keys.map((key) => statusOf(500, key)), [1, 1, 130, 130]);
  assertEquals(keys.map((key) => statusOf(1500, key)), [0, 0, 130, 130]);
});

Deno.test("with --screensaver any key quits, with 0 only after zero", () => {
  const statusAt = (at: number) =>
    simulate("timer 1 --alarm -S", { events: [[at, "x"]] }).code;
  assertEquals([500, 9000].map(statusAt), [1, 0]);
});

Deno.test("+ snoozes for a minute and r restarts, and the next zero rings anew", () => {
  for (const [key, length] of [["+", MINUTE], ["r", 5000]] as const) {
    const zero = 7500 + length;
    const { rings, messages } = simulate("timer 5 --alarm", {
      events: [[7500, key], [9 * MINUTE, "q"]],
    });
    assertEquals(rings, [5000, 7000, ...everyOtherSecond(zero, 150)]);
    assertEquals(messages, ["Time's up", "Time's up"]);
  }
});

Deno.test("a zero that the clock is set back past rings anew, though it was answered", () => {
  const { rings } = simulate("until 10:00:02 --alarm", {
    events: [[2000, "x"], [2500, -5000], [11_000, "q"]],
  });
  assertEquals(rings, [1600, 6600, 8600, 10_600]);
});

Deno.test("a clock set back to just after zero does not ring for an hour", () => {
  const { rings } = simulate("until 10:01 --alarm", {
    events: [[500, HOUR], [5000, -58 * MINUTE], [9 * MINUTE, "q"]],
  });
  assertEquals(Math.floor(rings.at(-1)! / MINUTE), 5);
});

Deno.test("each step that waits rings until it is answered", () => {
  const played = simulate("timer A=1.3 B=2 C=1 --wait --alarm", {
    events: [[4000, "x"], [10_000, " "], [15_000, "\r"], [19_000, "q"]],
  });
  assertEquals(played.rings, [1300, 3300, 12_000, 14_000, 16_000, 18_000]);
  assertEquals([9000, 10_000, 15_000].map((at) => textAt(played, at)), [
    "00:02 | B, then C | Space to start",
    "00:02 | B, then C | Alarm at 10:00:12",
    "00:01 | C | Alarm at 10:00:16",
  ]);
  assertEquals(played.messages, ["B", "C", "Time's up"]);
});

Deno.test("a step that a key skips to, shortens or restarts is answered by that key", () => {
  const ringsAfter = (at: number, key: string) =>
    simulate("timer A=1 B=2m --wait --alarm", {
      events: [[at, key], [9000, "q"]],
    }).rings;
  assertEquals(ringsAfter(500, "n"), [500]);
  assertEquals(ringsAfter(1500, "-"), [1000]);
  assertEquals(ringsAfter(1500, "r"), [1000]);
});

Deno.test("steps that do not wait ring once", () => {
  const { rings } = simulate("timer A=1 B=9 --alarm", {
    events: [[13_000, "q"]],
  });
  assertEquals(rings, [1000, 10_000, 12_000]);
});

Deno.test("overtime rings until a key and counts on, and Space pauses it", () => {
  const after = (key: string) => {
    const played = simulate("timer 1 --overtime --alarm", {
      events: [[3500, key], [9500, "q"]],
    });
    return [played.rings, textAt(played, 9000)];
  };
  assertEquals(after("x"), [
    [1000, 3000],
    "-00:08 | Time's up at 10:00:01, + snoozes",
  ]);
  assertEquals(after(" "), [[1000, 3000], "-00:02 | Paused, + snoozes"]);
});
