import { assertEquals } from "jsr:@std/assert@1.0.19";
import { endOf, lengthOf, NOW, refused } from "../../dev/rig/parsed.ts";
import { MINUTE } from "../time/lengths.ts";

Deno.test("a word that spills from a value is refused, with the quoted form", () => {
  for (
    const [line, word, advice] of [
      ["timer 1h -l Chapter 5", "5", `"timer 1h -l 'Chapter 5'"`],
      ["timer 1h --label=Chapter 5", "5", `"timer 1h '--label=Chapter 5'"`],
      ["timer 10m --warn 1m 30s", "30s", `"timer 10m --warn '1m 30s'"`],
      ["until 3pm -l Call Berlin", "Berlin", `"until 3pm -l 'Call Berlin'"`],
      ["until 3pm -l Party on fri", "on", `"until 3pm -l 'Party on fri'"`],
      ["timer A=1h -l Day 2 B=5m", "2", `"timer A=1h -l 'Day 2' B=5m"`],
      ["timer 1h -l Part 5 --warn 1m 30s", "5", "use --label 'Part 5'"],
      ["pomodoro -l Chapter 5", "5", `"pomodoro -l 'Chapter 5'"`],
      ["stopwatch -l App 5", "5", `"stopwatch -l 'App 5'"`],
      ["pomodoro --warn 1m 30s", "30s", `"pomodoro --warn '1m 30s'"`],
      ["since 9am -l Call Berlin", "Berlin", `"since 9am -l 'Call Berlin'"`],
      ["timer -l Wait a minute", "a", "'Wait a minute'"],
      ["timer 1h -l Bob's 5", "5", "in quotes"],
    ]
  ) {
    refused(line.split(" "), word, advice);
  }
});

Deno.test("a word that begins something, or follows another option, is read", () => {
  for (
    const line of [
      "timer 1h --bold 30m",
      "timer -l x 1h 30m",
      "-l x timer 1h 30m",
      "timer A=1h -l x B=30m",
      "timer 1h -C red 30m",
      "timer --warn 1m 90m",
      "pomodoro -l Essay 85m --repeat 1",
    ]
  ) {
    assertEquals(lengthOf(line.split(" "), NOW), 90 * MINUTE, line);
  }
  assertEquals(
    endOf("until fri -z Berlin 3pm".split(" "), NOW),
    Date.parse("2026-05-08T13:00Z"),
  );
});
