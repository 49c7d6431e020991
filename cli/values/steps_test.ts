import { assertEquals, assertThrows } from "jsr:@std/assert@1.0.19";
import { lengthOf, NOW, refused } from "../../dev/rig/parsed.ts";
import { parse } from "../../main.ts";
import { UsageError } from "./refusal.ts";

Deno.test("steps and their options are held to sense and to their limits", () => {
  const steps = (count: number) => Array(count).fill("a=1");
  assertEquals(
    lengthOf(["timer", ...steps(24), "--repeat=9999"], NOW),
    24 * 9999 * 1000,
  );
  assertEquals(lengthOf(["timer", "1m", "A=1h", "30m", "=5"], NOW), 5_465_000);
  assertThrows(
    () => parse(["timer", ...steps(25)], NOW),
    UsageError,
    "at most 24",
  );
  for (const rounds of ["0", "10000", "1.5", "x"]) {
    refused(["timer", "5", "--repeat", rounds], rounds, "1 to 9999");
  }
  refused(["timer", "2d", "--repeat=5000"], "2d", "9999d");
  refused(["timer", "0", "--repeat=2"], "0", "above 0");
  refused(["timer", "--repeat=2"], "", "25m");
  refused(["timer", "A=5", "B=0"], "B=0", "above 0");
  refused(["timer", "A=5", "B="], "B=", "25m");
  refused(["timer", "A=5 B=5"], "A=5 B=5", "word of its own");
  refused(["timer", "5", "--warn=soon"], "soon", "25m");
  for (const line of ["until 5pm --repeat 2", "stopwatch --warn 5"]) {
    refused(line.split(" "), line.split(" ").at(-2)!, "leave one out");
  }
  for (
    const line of [
      "--overtime",
      "--notify",
      "stopwatch --no-bell",
      "--once --title",
      "until 5pm --once --overtime",
    ]
  ) {
    refused(line.split(" "), line.split(" ").at(-1)!, "leave one out");
  }
});
