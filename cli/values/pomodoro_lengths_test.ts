import { assertEquals } from "jsr:@std/assert@1.0.19";
import { refusalCheck } from "../../dev/rig/refusals.ts";
import { MINUTE } from "../time/lengths.ts";
import { readPomodoro } from "./pomodoro_lengths.ts";

const refused = refusalCheck(
  "pomodoro",
  (text) => readPomodoro(text.split(" ")),
);

Deno.test("a pomodoro's lengths are minutes, named or the work alone", () => {
  for (
    const [line, work, short, long] of [
      ["", 25, 5, 15],
      ["50m", 50, 5, 15],
      ["50", 50, 5, 15],
      ["50 min", 50, 5, 15],
      ["1h30", 90, 5, 15],
      ["0.5", 0.5, 5, 15],
      ["work=50m break=10m long=30m", 50, 10, 30],
      ["Long=20 BREAK=90s", 25, 1.5, 20],
      ["45 break=7", 45, 7, 15],
    ] as const
  ) {
    const minutes = readPomodoro(line.split(" ").filter(Boolean)).flat().map((
      { length },
    ) => length / MINUTE);
    assertEquals(
      minutes,
      [work, short, work, short, work, short, work, long],
      line,
    );
  }
});

Deno.test("a pomodoro refuses what it cannot tell apart", () => {
  for (
    const [words, advice] of [
      ["50m 10m", "work=50m break=10m"],
      ["1h 15m", "work=50m break=10m"],
      ["break=10 50", "name each"],
      ["50 work=5", "once"],
      ["rest=5", "work, break or long"],
      ["break=0", "above 0"],
      ["work=", "such as 50"],
    ]
  ) {
    refused(words, advice);
  }
});
