import { assertEquals, assertThrows } from "jsr:@std/assert@1.0.19";
import { appOf, lengthOf, NOW, refused } from "../../dev/rig/parsed.ts";
import { MINUTE } from "../time/lengths.ts";
import { UsageError } from "../values/refusal.ts";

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

function refusalOf(line: string) {
  return assertThrows(() => appOf(line.split(" "), NOW), UsageError).message;
}

Deno.test("an option inside a length or a moment is refused, and nothing joins the pieces", () => {
  for (
    const [line, word, option] of [
      ["timer 1h --ghost 5", "5", "--ghost"],
      ["timer 1h --blink 5m", "5m", "--blink"],
      ["timer 1h --bold 30m", "30m", "--bold"],
      ["timer 1h --bold -- 30m", "30m", "--bold"],
      ["timer 1h --notify 5m", "5m", "--notify"],
      ["timer 5 --notify min", "min", "--notify"],
      ["timer 1h --notify --bold 30m", "30m", "--bold"],
      ["timer A=1h --wait 30s B=5m", "30s", "--wait"],
      ["timer 5m -bc 10", "10", "-c"],
      ["timer 5m --centre 10", "10", "--centre"],
      ["stopwatch 5m --tenths 2", "2", "--tenths"],
      ["pomodoro 25 --notify 2", "2", "--notify"],
      ["until fri --alarm 1h", "1h", "--alarm"],
      ["until 5pm --title Paris", "Paris", "--title"],
      ["until in --overtime 2h", "2h", "--overtime"],
      ["since 9am -t 25 Nov", "25", "-t"],
    ]
  ) {
    refused(line.split(" "), word, `: ${option} takes no value; `);
    refused(line.split(" "), word, "type the time in one piece");
    const namesWarn = refusalOf(line).includes(
      "--warn 5m turns the digits red",
    );
    assertEquals(namesWarn, ["--notify", "--alarm"].includes(option), line);
  }
  for (
    const [line, word, option] of [
      ["until fri -z Berlin 3pm", "3pm", "-z"],
      ["timer 1h --color=red 30m", "30m", "--color"],
    ]
  ) {
    refused(
      line.split(" "),
      word,
      `: ${option} takes one value; type the time`,
    );
  }
  refused("until 5pm -z Panama City".split(" "), "City", "-z 'Panama City'");
});

Deno.test("options go before or after a value, or between steps", () => {
  for (
    const line of [
      "timer --notify 1h 30m",
      "timer 1h 30m --notify",
      "--notify timer 1h 30m",
      "timer 1h -- 30m",
      "timer Work=85m --notify Break=5m",
      "pomodoro 80 --notify break=10 --repeat 1",
      "timer -l x 1h 30m",
      "-l x timer 1h 30m",
      "timer A=1h -l x B=30m",
      "timer --warn 1m 90m",
      "pomodoro -l Essay 85m --repeat 1",
      "until -z Berlin in 1h 30m --alarm",
    ]
  ) {
    assertEquals(lengthOf(line.split(" "), NOW), 90 * MINUTE, line);
  }
});

Deno.test("an option that the command lacks is refused for that, and not for its value", () => {
  for (
    const line of ["since yesterday --notify 1h", "stopwatch 1h --notify 5m"]
  ) {
    refused(line.split(" "), "--notify", "leave one out");
  }
});
