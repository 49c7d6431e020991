/** Bad command lines: what is refused, and with what advice. */
import { assert, assertEquals, assertThrows } from "jsr:@std/assert@1.0.19";
import { parse, UsageError } from "../../main.ts";
import { lengthOf, NOW, refused, settingsOf } from "../rig/parsed.ts";

Deno.test("a bad value is quoted, with what is accepted", () => {
  for (
    const [option, advice, ...values] of [
      [
        "--color",
        "0-255",
        "256",
        "blurple",
        "007",
        "#12",
        "1,2",
        "256,0,0",
        "",
        "-1",
        "bold",
        "bright",
        "constructor",
      ],
      ["--background", "0-255", "bgred"],
      [
        "--zone",
        "Asia/Tokyo",
        "Mars/Olympus",
        "+25",
        "5",
        "Home=",
        "",
        "2020-01-01T00:00Z",
      ],
      ["--zone", "ambiguous", "EST", "ist", "PDT", "AEST"],
      [
        "--scale",
        "whole number",
        "0",
        "1.5",
        "1,5",
        "-1",
        "1e3",
        "0x2",
        "",
        "big",
      ],
      ["--at", "ROW,COL", "x", "5", "0,1", "1,2,3", "1,", "3x4"],
      ["--style", "led, line, ascii or text", "neon", ""],
      ["--locale", "pt-BR", "??", "xx", "German", ""],
      [
        "--date-format",
        "yyyy-MM-dd",
        "YYYY-MM-DD",
        "Today",
        "'open",
        "ddd",
        "EEEEE",
        "",
      ],
      [
        "--date-format",
        "letter case",
        "yyyy-mm-dd",
        "dd/mm/yy HH:mm",
        "HH:MM",
        "HH:mm:SS",
        "HH.MM",
        "HHMM",
        "HH'h'MM",
        "h.MM dd/MM",
        "MM:ss",
        "HH.mm.SS",
      ],
      ["--date-format", "%A %d", "%V", "%Y %Q"],
      ["--locale", "Deno lacks", "is", "cy_GB.UTF-8"],
      ["--zone", "Mumbai=Kolkata", "Mumbai", "San Francisco"],
      ["--label", "200 characters", "x".repeat(201)],
    ]
  ) {
    for (const value of values) {
      refused([option, value], value, advice);
      assertThrows(() => parse([option, value], NOW), UsageError, option);
    }
  }
});

Deno.test("a bad option or command is quoted, with what is accepted", () => {
  for (const option of ["--colour-me", "-x", "--constructor", "--__proto__"]) {
    refused([option], option, "--help");
  }
  refused(["--bold=no"], "--bold=no", "--bold alone");
  refused(["--date=iso"], "--date=iso", "--date alone");
  refused(["-C"], "-C", "--color COLOR");
  refused(["--label", "--bold"], "--label", "--label TEXT");
  refused(["--label", "-l"], "--label", "--label TEXT");
  refused(["-l", "-l"], "-l", "--label TEXT");
  for (const word of ["dance", ""]) {
    refused([word], word, "timer, until or stopwatch");
  }
  refused(["stopwatch", "5x"], "5x", "use none");
  refused(["timer"], "", "25m");
  refused(["until"], "", "17:30");
});

Deno.test("a refusal names the likely intent", () => {
  for (
    const [line, guess] of [
      ["5m", '"timer 5m"'],
      ["17:30", '"timer 17:30" or "until 17:30"'],
      ["tomorrow 9am", '"until tomorrow 9am"'],
      ["countdown 5m", '"timer 5m"'],
      ["tiemr", '"timer"'],
      ["new york", `"--zone 'new york'"`],
      ["clock red", '"--color red"'],
      ["ghost", '"--ghost"'],
      ["timer 5pm", '"until 5pm"'],
      ["until 25m", '"timer 25m"'],
      ["until 2h", '"timer 2h" or "until 2:00"'],
      ["until tomorow 9am", '"tomorrow"'],
      ["stopwatch 5m", '"timer 5m"'],
      ["timer 10m pasta", '"timer 10m --label pasta"'],
      ["timer green tea 3m", `"timer 3m --label 'green tea'"`],
      ["stopwatch run", '"stopwatch --label run"'],
      ["--gost", '"--ghost"'],
      ["--timezone", '"--zone"'],
      ["--format", '"--date-format"'],
      ["--timer", '"timer"'],
      ["-v", '"--version"'],
      ["-12h", '"--12h"'],
      ["-label", '"--label"'],
      ["-locale=de", '"--locale"'],
      ["--style lien", '"line"'],
      ["-C gren", '"green"'],
      ["-z Tokio", '"Tokyo"'],
    ]
  ) {
    assertThrows(
      () => parse(line.split(" "), NOW),
      UsageError,
      `: did you mean ${guess}?`,
    );
  }
  refused(["timer", "5", "weeks"], "5 weeks", "25m");
  refused(["until", "5pm", "dinner"], "5pm dinner", "--label");
});

Deno.test("anything overlong is refused, and quoted only in part", () => {
  const long = `${"1".repeat(100_000)}x`;
  for (
    const args of [[long], ["timer", long], ["until", long], ["-l", long], [
      "-z",
      long,
    ], ["-f", long]]
  ) {
    refused(args, long, "at most 200");
  }
  const words = Array(10_000).fill("1");
  refused(["timer", ...words], words.join(" "), "at most 200");
});

Deno.test("an option that makes no sense for the mode is refused", () => {
  for (
    const line of [
      "timer 5 --utc",
      "timer 5 --date",
      "timer 5 --once",
      "stopwatch --once",
      "until 5pm --once --blink",
      "stopwatch --12h",
      "--once --blink",
      "--once --screensaver",
    ]
  ) {
    refused(line.split(" "), line.split(" ").at(-1)!, "leave one out");
  }
  const look =
    "--style=line --scale=2 --at=1,1 -Cred --ghost --blink --no-seconds -lx -S";
  for (const mode of ["timer 5 -t", "until 5pm -tu", "stopwatch"]) {
    assert(settingsOf(`${mode} ${look}`.split(" "), NOW).ghost);
  }
});

Deno.test("limits are exact", () => {
  assertEquals(settingsOf(Array(24).fill("-u"), NOW).zones?.length, 24);
  refused(Array(25).fill("-u"), "--zone", "at most 24");
  refused(["until", "5pm", "-u", "-z", "local"], "--zone", "at most 1");
  assertEquals(
    settingsOf(["-l", "🕐".repeat(200)], NOW).label,
    "🕐".repeat(200),
  );
  assertEquals(lengthOf(["timer", "9999d"], NOW), 9999 * 86_400_000);
  refused(["timer", "9999d1s"], "9999d1s", "9999d");
});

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
