import {
  assert,
  assertEquals,
  assertMatch,
  assertThrows,
} from "jsr:@std/assert@1.0.19";
import fc from "npm:fast-check@4.3.0";
import { oneOf, RUNS } from "../../dev/rig/arbitraries.ts";
import {
  appOf,
  endOf,
  lengthOf,
  NOW,
  refused,
  settingsOf,
  shown,
} from "../../dev/rig/parsed.ts";
import { MINUTE } from "../time/lengths.ts";
import { UsageError } from "../values/refusal.ts";
import { readCommandLine } from "./parse.ts";

Deno.test("habits from other clocks, of which the last of a pair wins", () => {
  assertEquals(shown(["clock", "-u", "--no-seconds", "-t", "-sc", "--24h"]), [
    "13:04:09",
  ]);
  assertEquals(shown(["-u", "--seconds", "--no-seconds", "--24h", "-t"]), [
    "1:04 PM",
  ]);
  assertEquals(
    settingsOf(["--at=2,2", "--center", "--once"], NOW).at,
    undefined,
  );
  assertEquals(settingsOf(["-c", "--at=２，３"], NOW).at, {
    row: 2,
    column: 3,
  });
  assertEquals(settingsOf(["stopwatch", "-t", "--24h"], NOW).hour12, false);
  const { bold, color } = settingsOf(["-b", "--colour", "red"], NOW);
  assertEquals([bold, color], [true, settingsOf(["-C=red"], NOW).color]);
  assert(settingsOf(["help", "timer"], NOW).help);
  for (
    const [args, label] of [[["-l=Focus"], "Focus"], [["-tl==a"], "=a"], [[
      "-l",
      "=a",
    ], "=a"], [["--label==a"], "=a"]] as const
  ) {
    assertEquals(settingsOf([...args], NOW).label, label);
  }
});

Deno.test("a bad value is quoted, with what is accepted", () => {
  for (
    const [option, advice, ...values] of [
      [
        "--color",
        "0-255",
        "256",
        "greenish-blue",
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
      [
        "--date-format",
        "%A %d",
        "%K",
        "%Y %Q",
        "%_d",
        "%10A",
        "%Ey",
        "%^c",
        "d %!a",
        "'%Q'",
      ],
      ["--locale", "Deno lacks", "cy_GB.UTF-8", "be_BY@latin", "sq"],
      ["--locale", "Deno lacks Icelandic, so use another language", "is"],
      ["--locale", "use a language tag", "en-USA", "de_DE_DE", "en-", "is-ISL"],
      ["--zone", "a large city in full", "Ely", "Palo Alto", "LA"],
      ["--zone", "in English", "Lisboa", "Peking", "Lisboa, Portugal"],
      [
        "--color",
        "black, red, green, yellow, blue, magenta, cyan, white",
        "teal",
      ],
      ["--label", "200 characters", "x".repeat(201)],
    ]
  ) {
    for (const value of values) {
      refused([option, value], value, advice);
      assertThrows(() => appOf([option, value], NOW), UsageError, option);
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
    refused([word], word, "timer, pomodoro, until, since or stopwatch");
  }
  refused(["clock", "5x"], "5x", "use none");
  refused(["stopwatch", "5x"], "5x", "25m");
  refused(["timer"], "timer", "add a length, as in timer 25m");
  refused(["until"], "until", "add a time or a day, as in until 17:30");
  refused(["since", "-u"], "since", "as in since 9am");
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
      "--once --inline",
      "--tenths",
      "until 5pm --tenths",
      "until 5pm --wait",
      "stopwatch --wait",
      "pomodoro -S --wait",
      "pomodoro --utc",
      "since 9am --overtime",
      "--alarm",
      "stopwatch --alarm",
      "until 5pm --once --alarm",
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

Deno.test("any command line is read, or refused in one short line", () => {
  const word = fc.oneof(
    oneOf(
      ..."timer until since pomodoro stopwatch clock 5m 17:30 fri Tokyo A=5 -z -f -l -C --at --locale --style --warn --repeat --background --once"
        .split(" "),
    ),
    fc.string({ unit: "binary", maxLength: 60, size: "max" }),
    fc.string({ maxLength: 60, size: "max" }).map((text) => `-${text}`),
    fc.string({ unit: oneOf(..."019:-=%mhd "), maxLength: 60, size: "max" }),
  );
  let refusals = 0;
  fc.assert(
    fc.property(fc.array(word, { maxLength: 4 }), (args) => {
      try {
        appOf(args, NOW);
      } catch (error) {
        if (!(error instanceof UsageError)) throw error;
        assertMatch(`segclock: ${error.message}`, /^\P{Cc}{1,159}$/u);
        refusals++;
      }
    }),
    { ...RUNS, numRuns: 5000 },
  );
  assert(refusals > 1000);
});

Deno.test("a line of over 4000 characters is refused before any of it is read", () => {
  const ofLength = (length: number) => ["-u", "-".padEnd(length - 3, "b")];
  assert(settingsOf(ofLength(4000), NOW).bold);
  for (
    const args of [
      ofLength(4001),
      ["--help", ...Array(1400).fill("-b")],
      ["--nonsense", ...Array(4000).fill("")],
      ["timer", "1".repeat(100_000)],
      ["-l", "x".repeat(4000)],
    ]
  ) refused(args, args.join(" "), "use at most 4000 characters");
  const zones = Array(24).fill("-zAmerica/Argentina/Buenos_Aires");
  assertEquals(settingsOf(zones, NOW).zones?.length, 24);
});

Deno.test("a value of over 200 characters is refused, and told that limit", () => {
  const advice = "use at most 200 characters";
  for (const length of [201, 1001, 3900]) {
    const text = "H".repeat(length);
    for (const first of ["-l", "-f", "-z", "-C", "--warn", "--scale"]) {
      refused([first, text], text, advice);
    }
    for (const first of ["timer", "pomodoro", "stopwatch", "until", "since"]) {
      refused([first, text], text, advice);
    }
    refused(["-z", `${text}=UTC`], text, advice);
    refused(["timer", "A=5", `${text}=5`], text, advice);
    refused(["timer", `B=${text}`], `B=${text}`, advice);
    refused(["timer", "--repeat=2", text, "5"], text, advice);
  }
  const words = Array(100).fill("at");
  refused(["until", ...words, "5pm"], words.join(" "), advice);
});

Deno.test("a value of 200 code points is read, after a label of as many", () => {
  const label = "🕐".repeat(200);
  const length = "5m".padStart(200, "0");
  assertEquals(lengthOf(["timer", length], NOW), 5 * MINUTE);
  assertEquals(lengthOf(["timer", `${label}=${length}`], NOW), 5 * MINUTE);
  assertEquals(lengthOf(["timer", "𝟘".repeat(198) + "5m"], NOW), 5 * MINUTE);
  const { zones } = settingsOf([`--zone=${label}=${"UTC".padEnd(200)}`], NOW);
  assertEquals(zones, [{ id: "UTC", label }]);
  assertEquals(
    endOf(["until", "5pm", `${label}=UTC`], NOW),
    Date.parse("2026-05-05T17:00Z"),
  );
});

Deno.test("a time that lacks its am or pm is not offered as a timer", () => {
  const afterLunch = new Date(2026, 4, 5, 14, 5).getTime();
  const { message } = assertThrows(
    () => readCommandLine(["until", "3:30"], afterLunch),
    UsageError,
  );
  assertMatch(message, /either half of the day, so use 3:30am.* or 3:30pm/);
  assert(!message.includes("timer"), message);
});

Deno.test("until goes by the corrected zone", () => {
  const end = endOf(
    ["until", "9:00", "-z", "America/Vancouver"],
    Date.parse("2026-12-21T12:00Z"),
  );
  assertEquals(end, Date.parse("2026-12-21T16:00Z"));
});

Deno.test("there are four rounds unless --repeat says, and each fourth break is long", () => {
  const minutes = (...args: string[]) =>
    lengthOf(["pomodoro", ...args], NOW) / MINUTE;
  assertEquals(minutes(), 130);
  assertEquals([1, 2, 3, 5, 8].map((rounds) => minutes(`--repeat=${rounds}`)), [
    30,
    60,
    90,
    160,
    260,
  ]);
});

Deno.test("steps and their options are held to sense and to their limits", () => {
  const steps = (count: number) => Array(count).fill("a=1");
  assertEquals(
    lengthOf(["timer", ...steps(24), "--repeat=9999"], NOW),
    24 * 9999 * 1000,
  );
  assertEquals(lengthOf(["timer", "1m", "A=1h", "30m", "=5"], NOW), 5_465_000);
  assertThrows(
    () => appOf(["timer", ...steps(25)], NOW),
    UsageError,
    "at most 24",
  );
  for (const rounds of ["0", "10000", "1.5", "x"]) {
    refused(["timer", "5", "--repeat", rounds], rounds, "1 to 9999");
  }
  refused(["timer", "2d", "--repeat=5000"], "2d", "9999d");
  refused(["timer", "0", "--repeat=2"], "0", "above 0");
  refused(["timer", "--repeat=2"], "timer", "25m");
  refused(["timer", "A=5", "B=0"], "B=0", "above 0");
  refused(["timer", "A=5", "B="], "B=", "25m");
  refused(["timer", "A=5 B=5"], "A=5 B=5", "word of its own");
  refused(["timer", "5", "--warn=soon"], "soon", "5m, 30s");
  for (const line of ["until 5pm --repeat 2", "stopwatch --warn 5s"]) {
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

Deno.test("a step may be called Repeat once the rounds are given", () => {
  const seconds = (line: string) => lengthOf(line.split(" "), NOW) / 1000;
  assertEquals(seconds("timer Listen=10 Repeat=10 --repeat 20"), 400);
  assertEquals(seconds("--repeat=1 timer Listen=10 rounds=4"), 14);
  refused(["timer", "Listen=10", "Repeat=10"], "Repeat=10", "--repeat 10");
});

Deno.test("a refusal by a command's reader quotes all of its words", () => {
  refused(["pomodoro", "9000d"], "9000d", "9999d");
  refused(["timer", "2d", "4:00"], "2d 4:00", "minutes or seconds");
  refused(["until", "5pm", "Australia"], "5pm Australia", "Sydney");
  refused(["until", "5pm", "-12"], "-12", "--12h");
});

Deno.test("a long break is no shorter than a break, unless it is given", () => {
  const minutes = (line: string) => lengthOf(line.split(" "), NOW) / MINUTE;
  assertEquals(minutes("pomodoro 90 break=20"), 4 * 90 + 4 * 20);
  assertEquals(minutes("pomodoro 90 break=10"), 4 * 90 + 3 * 10 + 15);
  assertEquals(minutes("pomodoro 90 break=20 long=5"), 4 * 90 + 3 * 20 + 5);
});

Deno.test("a length may have many words", () => {
  const words = "a week and a day and an hour and a minute".split(" ");
  assertEquals(lengthOf(["timer", ...words], NOW) / MINUTE, 8 * 1440 + 61);
});

Deno.test("hex is advised with no #, which a shell takes for a comment", () => {
  // The first two are what `--color #00ff00` leaves of itself.
  refused(["--color"], "--color", " ff8800");
  refused(["--background"], "--background", " ff8800");
  refused(["--color", "teal"], "teal", " ff8800");
});

Deno.test("a bare number after --warn could be minutes or seconds", () => {
  refused(["timer", "25m", "--warn", "5"], "5", "use 5m or 5s");
  refused(["pomodoro", "--warn=1.5"], "1.5", "use 1.5m or 1.5s");
  refused(["timer", "9m", "--warn", "5", "min"], "5", `--warn '5 min'"?`);
  const warnings = ["5m", "5s", "1:30", "0"].map((value) =>
    settingsOf(["timer", "25m", "--warn", value], NOW).warning
  );
  assertEquals(warnings, [300_000, 5000, 90_000, 0]);
});

Deno.test("wherever 1.30h is a length, it is told both of its meanings", () => {
  const hours = "the 30 could be minutes or decimals, so use 1h30m or 78m";
  const minutes = "the 30 could be seconds or decimals, so use 2m30s or 138s";
  for (
    const [line, value, advice] of [
      ["timer 1.30h", "1.30h", hours],
      ["timer 1.30 hours", "1.30 hours", hours],
      ["timer Work=1.30h Rest=5m", "Work=1.30h", hours],
      ["stopwatch 1.30h", "1.30h", hours],
      ["pomodoro 1.30h", "1.30h", hours],
      ["pomodoro break=2.30", "break=2.30", minutes],
      ["timer 2h --warn 1.30h", "1.30h", hours],
      ["timer 2h --warn 2.30", "2.30", minutes],
      ["timer 2h --warn 0.45", "0.45", "so use 45s or 27s"],
      ["until in 1.30h", "in 1.30h", hours],
      ["until 2,30 min from now", "2,30 min from now", minutes],
      ["since 1.30h ago", "1.30h ago", hours],
    ]
  ) refused(line.split(" "), value, advice);
  assertEquals(lengthOf(["timer", "1.30"], NOW), 1300);
});

Deno.test("a decimal comma needs a unit", () => {
  for (
    const line of [
      "pomodoro 25,5",
      "pomodoro break=2,5",
      "timer 1,30",
      "timer 40,20",
      "timer 0:40,20",
      "timer Tea=1,5",
      "stopwatch ０,125",
    ]
  ) {
    const args = line.split(" ");
    refused(
      args,
      args[1],
      "a comma needs a unit; use a form such as 1m30s, or name two lengths",
    );
  }
  assertEquals(lengthOf(["timer", "1,5h"], NOW), 5_400_000);
  assertEquals(lengthOf(["timer", "1h,30"], NOW), 5_400_000);
  assertEquals(
    lengthOf(["pomodoro", "25.5"], NOW),
    lengthOf(["pomodoro", "25,5m"], NOW),
  );
});

Deno.test("with --repeat, two unnamed lengths could be one step or two", () => {
  for (const lengths of ["3m 30s", "3 min 30 sec", "1m 30"]) {
    refused(
      ["timer", ...lengths.split(" "), "--repeat", "5"],
      lengths,
      "3m30s, or steps such as Work=3m Rest=30s",
    );
  }
  for (const lengths of ["3m30s", "Work=3m Rest=30s", "210 sec", "A=3m 30s"]) {
    const args = ["timer", ...lengths.split(" "), "--repeat", "5"];
    assertEquals(lengthOf(args, NOW), 5 * 210_000, lengths);
  }
  assertEquals(lengthOf(["timer", "3m", "30s"], NOW), 210_000);
});
