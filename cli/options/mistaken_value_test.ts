import { assert, assertEquals, assertThrows } from "jsr:@std/assert@1.0.19";
import { appOf, endOf, lengthOf, NOW, refused } from "../../dev/rig/parsed.ts";
import { MINUTE } from "../time/lengths.ts";
import { UsageError } from "../values/refusal.ts";
import { readCommandLine } from "./parse.ts";

function refusalOf(line: string) {
  return assertThrows(() => appOf(line.split(" "), NOW), UsageError).message;
}

Deno.test("an option that is given a value says, as it was typed, that it takes none", () => {
  for (
    const [line, value, option] of [
      ["timer 1h --notify 5m", "5m", "--notify"],
      ["timer 1h --notify 5 min", "5 min", "--notify"],
      ["timer 1h --notify a minute", "a minute", "--notify"],
      ["timer 2d --notify 1:00:00", "1:00:00", "--notify"],
      ["timer 25m --notify 5m", "5m", "--notify"],
      ["timer 1h --alarm 10", "10", "--alarm"],
      ["timer 1h --overtime 10m", "10m", "--overtime"],
      ["timer 10m --repeat 3 --wait 30s", "30s", "--wait"],
      ["timer A=1h --wait 30s B=5m", "30s", "--wait"],
      ["timer 5m -c 10", "10", "-c"],
      ["timer 5m -bc 10", "10", "-c"],
      ["timer 5m --center 10", "10", "--center"],
      ["timer 5m --centre 10", "10", "--centre"],
      ["timer 5m -t 10", "10", "-t"],
      ["timer 5m --12h 10", "10", "--12h"],
      ["timer 5m --blink 0.5", "0.5", "--blink"],
      ["timer 5m --dim ５０", "５０", "--dim"],
      ["timer A=5m --title 1 B=5m", "1", "--title"],
      ["stopwatch 5m --tenths 2", "2", "--tenths"],
      ["pomodoro 25 --notify 2", "2", "--notify"],
      ["until fri --notify 1h", "1h", "--notify"],
      ["until fri --overtime 1h Berlin", "1h", "--overtime"],
      ["until fri --notify 1h AoE", "1h", "--notify"],
      ["until fri --notify 1h Amsterdam", "1h", "--notify"],
      ["until fri --notify 1h, Berlin", "1h,", "--notify"],
      ...["1h30", "4h59", "0h30", "7h", "12h", "12H", "24h", "48h", "5m"]
        .flatMap((value) => [
          [`until fri --notify ${value}`, value, "--notify"],
          [`until fri --overtime ${value}`, value, "--overtime"],
        ]),
      ["until fri 9am --notify 17h", "17h", "--notify"],
      ["until in 1h --notify 10 min", "10 min", "--notify"],
      ["until in 2d --notify 17h30", "17h30", "--notify"],
      ["until in 1h --alarm 5m", "5m", "--alarm"],
      ["until in 1h --alarm 10 min", "10 min", "--alarm"],
      ["until in 2d --alarm 7h", "7h", "--alarm"],
      ["until tomorrow --alarm 5m", "5m", "--alarm"],
      ["until tomorrow --alarm 25h", "25h", "--alarm"],
      ["until tonight --notify 1h", "1h", "--notify"],
      ["until tonight --overtime 1h30 Berlin", "1h30", "--overtime"],
      ["until tomorrow morning --notify 1h", "1h", "--notify"],
      ["until tomorrow afternoon --notify 2h", "2h", "--notify"],
      ["until fri AoE --notify 1h", "1h", "--notify"],
      ["until Tokyo --notify 1h", "1h", "--notify"],
      // In UTC, today's 12:00 is past. In Honolulu it is yet to come.
      ["until today --notify 12h Honolulu -u", "12h", "--notify"],
      ["until in 1h --notify 5", "5", "--notify"],
      ["until in 1h --overtime 30", "30", "--overtime"],
      ["until in 1h --alarm 5", "5", "--alarm"],
      ["until IN 2 days --bold --notify ５", "５", "--notify"],
    ]
  ) {
    refused(line.split(" "), value, `: ${option} takes no value; `);
    const isForWarning = option === "--notify" || option === "--alarm";
    const namesWarn = refusalOf(line).includes(
      "--warn 5m turns the digits red",
    );
    assertEquals(namesWarn, isForWarning, line);
  }
});

Deno.test("a word with one meaning is still part of the length", () => {
  for (
    const [line, minutes] of [
      ["timer --notify 1h 30m", 90],
      ["--notify timer 1h 30m", 90],
      ["pomodoro --wait 50", 230],
      ["timer Work=25m --wait Break=5m", 30],
      ["timer 1h --bold 30m", 90],
      ["timer 1h --bold 30", 90],
      ["timer 1h -cb 30", 90],
      ["timer 1h --notify --bold 30m", 90],
      ["timer 1h -c 30m", 90],
      ["timer 5h -c 13 min", 313],
      ["timer 5h -c 13 --bold min", 313],
      ["timer 5m -s 30", 5.5],
      ["timer 5 --notify min", 5],
      ["timer an hour and --notify 5 minutes", 65],
      ["until in --notify 2h", 120],
      ["until in 2d --notify 4:00:00", 52 * 60],
      ["until in 1h --bold 5", 65],
      ["until in 1h and --notify 5", 65],
    ] as const
  ) {
    assertEquals(lengthOf(line.split(" "), NOW) / MINUTE, minutes, line);
  }
});

Deno.test("a word with one meaning is still part of the moment", () => {
  for (
    const [line, end] of [
      ["until tomorrow --alarm 7h30", "2026-05-06T07:30Z"],
      ["until tomorrow --alarm 7h", "2026-05-06T07:00Z"],
      ["until tomorrow --alarm 1h30", "2026-05-06T01:30Z"],
      ["until tomorrow --notify 7h30", "2026-05-06T07:30Z"],
      ["until tomorrow --notify 5h00", "2026-05-06T05:00Z"],
      ["until tomorrow --notify 07h", "2026-05-06T07:00Z"],
      ["until tomorrow --notify 12h30", "2026-05-06T12:30Z"],
      ["until tomorrow --notify 13h", "2026-05-06T13:00Z"],
      ["until tomorrow --notify 17h", "2026-05-06T17:00Z"],
      ["until tomorrow --notify 17h30", "2026-05-06T17:30Z"],
      ["until fri --overtime 17h30", "2026-05-08T17:30Z"],
      ["until fri --overtime 17h30 Berlin", "2026-05-08T15:30Z"],
      ["until fri --notify 5h30 pm", "2026-05-08T17:30Z"],
      ["until fri --notify 1h30 pm", "2026-05-08T13:30Z"],
      ["until fri --notify 1h30 p.m.", "2026-05-08T13:30Z"],
      ["until fri --notify 1h30 a.m.", "2026-05-08T01:30Z"],
      ["until fri --notify 2h in the afternoon", "2026-05-08T14:00Z"],
      ["until june --alarm 25", "2026-06-25T00:00Z"],
      ["until tomorrow --notify 9am", "2026-05-06T09:00Z"],
      ["until tomorrow --notify 9 am", "2026-05-06T09:00Z"],
      ["until tomorrow --overtime 9:30", "2026-05-06T09:30Z"],
      ["until 9am --notify 25 Dec", "2026-12-25T09:00Z"],
      ["until 9am -t 25 Dec", "2026-12-25T09:00Z"],
      ["until tonight --notify 9pm", "2026-05-05T21:00Z"],
      ["until tonight --notify 21h", "2026-05-05T21:00Z"],
      ["until tonight --alarm 1h", "2026-05-06T01:00Z"],
      ["until tonight at --notify 1h", "2026-05-06T01:00Z"],
      ["until tomorrow morning --notify 7h30", "2026-05-06T07:30Z"],
      ["until today --notify 1h30 pm", "2026-05-05T13:30Z"],
      ["until today --notify 13h Honolulu", "2026-05-05T23:00Z"],
      ["until in Tokyo fri --notify 17:30", "2026-05-08T08:30Z"],
      ["until in Tokyo 9am --notify 25 Dec", "2026-12-25T00:00Z"],
    ]
  ) {
    assertEquals(endOf([...line.split(" "), "-u"], NOW), Date.parse(end), line);
  }
});

Deno.test("in since too, a day after -t is part of the moment", () => {
  const { task } = readCommandLine("since 9am -t 25 Nov -u".split(" "), NOW);
  assert(task.kind === "since");
  assertEquals(task.start, Date.parse("2025-11-25T09:00Z"));
});

Deno.test("an option that the command lacks is refused for that, and not for its value", () => {
  for (
    const line of [
      "since yesterday --notify 1h",
      "since last night --notify 1h",
      "stopwatch 1h --notify 5m",
    ]
  ) {
    refused(line.split(" "), "--notify", "leave one out");
  }
});
