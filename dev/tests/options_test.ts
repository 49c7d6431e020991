/** Command lines: what they show, and how the bad ones are refused. */
import {
  assert,
  assertEquals,
  assertMatch,
  assertStringIncludes,
  assertThrows,
} from "jsr:@std/assert@1.0.19";
import { frameOf, parse, UsageError } from "../../main.ts";
import { endOf, lengthOf, settingsOf } from "../rig/parsed.ts";

const NOW = Date.parse("2026-05-05T13:04:09Z");

/** The lines that a command shows at a time, less what depends on the local day. */
function shown(args: string[], time = NOW) {
  const run = parse(["--style=text", ...args], time);
  return `${frameOf(run, time, { columns: 79, rows: 4 })}`
    .replace(/[+-]1 day/g, "")
    .replace(/\p{Cc}\[[\d;]*m/gu, "").split("\n")
    .map((line) => line.trim().replace(/  +/g, " | ")).filter(Boolean);
}

function refused(args: string[], value: string, advice: string) {
  const quoted = value.length > 40
    ? `"${value.slice(0, 40)}..."`
    : `"${value}"`;
  const { message } = assertThrows(() => parse(args, NOW), UsageError, quoted);
  assertMatch(`segclock: ${message}`, /^segclock: Cannot \P{Cc}{1,142}$/u);
  assertStringIncludes(
    message.slice(message.indexOf(quoted) + quoted.length),
    advice,
  );
}

Deno.test("12-hour time, around midnight and noon", () => {
  for (
    const [time, expected] of [["00:08", "12:08 AM"], ["11:59", "11:59 AM"], [
      "12:08",
      "12:08 PM",
    ], ["13:08", "1:08 PM"]]
  ) {
    assertEquals(
      shown(["-ut", "--no-seconds"], Date.parse(`2026-05-05T${time}Z`)),
      [expected],
    );
  }
});

Deno.test("AM and PM belong to the zone, not to local time", () => {
  assertEquals(shown(["-t", "-z", "+06", "-z", "-06", "-f", "a"]), [
    "7:04:09 PM | 7:04:09 AM",
    "UTC+06:00 | UTC-06:00",
    "PM | AM",
  ]);
});

Deno.test("zones, as people type them", () => {
  for (
    const [expected, ...forms] of [
      [
        "09:04:09",
        "America/New_York",
        "america/new york",
        " -4 ",
        "-04:00",
        "UTC-4",
        "gmt -0400",
      ],
      ["18:49:09", "Asia/Kathmandu", "Asia/Katmandu", "+5:45", "+0545", "+545"],
      ["09:04:09", "new york", "New_York", "NEWYORK", "Port-au-Prince", "−4"],
      ["15:04:09", "Zürich", "Europe/Zürich", "zurich", "＋２"],
      ["18:34:09", "Kolkata", "Calcutta"],
      ["10:34:09", "St. John's"],
      ["10:04:09", "São Paulo", "Buenos Aires"],
      ["13:04:09", "UTC", "utc", "GMT", "Z", "+0"],
    ]
  ) {
    for (const form of forms) {
      assertEquals(shown(["-z", form]), [expected], form);
    }
  }
});

Deno.test("a world clock is labelled, and so is one zone that is given a label", () => {
  assertEquals(shown(["-z", "a=b=Asia/Tokyo"]), ["22:04:09", "a=b"]);
  const args = [
    "-z",
    "local",
    "-u",
    "-z",
    "america/new_york",
    "-z",
    "Etc/GMT+5",
    "-l",
    "Team",
  ];
  assertEquals(shown(args).slice(1), [
    "Local | UTC | New York | Etc/GMT+5",
    "Team",
  ]);
});

Deno.test("dates, by language and by pattern", () => {
  for (
    const [locale, pattern, expected] of [
      ["en-GB", "", "Tuesday, 5 May 2026"],
      ["de_DE.UTF-8", "", "Dienstag, 5. Mai 2026"],
      ["en", "EEE d MMM yyyy", "Tue 5 May 2026"],
      ["FR", "EEEE d MMMM", "mardi 5 mai"],
      ["ru", "d MMMM", "5 мая"],
      ["ru", "MMMM yyyy", "май 2026"],
      ["ja", "MMMd日 EEE", "5月5日 火"],
      ["fa", "MMMM", "مه"],
      ["en", "dd.MM.yy HH:mm:ss h a", "05.05.26 13:04:09 1 PM"],
      ["en", "%A %d-%m-%Y", "Tuesday 05-05-2026"],
      ["de", "+%a, %-d. %B um %T", "Di, 5. Mai um 13:04:09"],
      ["en", "%F %-I:%M %p 100%%", "2026-05-05 1:04 PM 100%"],
      ["en", "'%d' HH MM/dd HH_mm", "%d 13 05/05 13_04"],
      ["en", "H時mm分", "13時04分"],
      ["en", "'Day' d, h 'o''clock' ''yy $& 5%", "Day 5, 1 o'clock '26 $& 5%"],
    ]
  ) {
    const args = [
      "-u",
      "--locale",
      locale,
      ...pattern ? ["-f", pattern] : ["-d"],
    ];
    assertEquals(shown(args)[1], expected);
  }
});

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

Deno.test("a value may begin with a dash where that is clear", () => {
  assertEquals(settingsOf(["--label=--bold"], NOW).label, "--bold");
  assertEquals(settingsOf(["-l", "-= Tea =-"], NOW).label, "-= Tea =-");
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

Deno.test("durations", () => {
  const forms = {
    "90": 90,
    "25m": 1500,
    "1h2m3s": 3723,
    "1h 30m": 5400,
    "1.5h": 5400,
    "1,5 H": 5400,
    "2d": 172_800,
    "10min": 600,
    "10:00": 600,
    "90:00": 5400,
    "1:30:00": 5400,
    "0": 0,
    ".5": 0.5,
    "0,125": 0.125,
    "1m,30s": 90,
    "1h30": 5400,
    "1m30": 90,
    "1 hour and 30 minutes": 5400,
    "2d 4:00:00": 187_200,
    "２５ｍ": 1500,
    "٢٥m": 1500,
  };
  for (const [form, seconds] of Object.entries(forms)) {
    assertEquals(
      lengthOf(["timer", ...form.split(" ")], NOW),
      seconds * 1000,
      form,
    );
  }
  for (
    const form of [
      "5x",
      "1h60",
      "5²",
      "1 30",
      "5ms",
      "30m1h",
      "1:75",
      "1:60:00",
      "1:2",
      "1e3",
      "m",
      "1.2.3",
    ]
  ) {
    refused(["timer", ...form.split(" ")], form, "25m");
  }
  refused(["timer", "99999d"], "99999d", "at most");
  refused(["timer", "2d", "4:00"], "2d 4:00", "minutes or seconds");
  refused(["timer", "1,500"], "1,500", "thousands");
});

Deno.test("times", () => {
  const york = "America/New_York";
  for (
    const [form, expected, now = "2026-05-05T13:04:09Z", zone = "UTC"] of [
      ["14:15", "2026-05-05T14:15Z"],
      ["2:15pm", "2026-05-05T14:15Z"],
      ["5:30 P.M.", "2026-05-05T17:30Z"],
      ["13:04:09", "2026-05-06T13:04:09Z"],
      ["Noon", "2026-05-06T12:00Z"],
      ["12am", "2026-05-06T00:00Z", "2026-05-05T00:13Z"],
      ["2027-01-01", "2027-01-01T05:00Z", undefined, york],
      [
        "2027-01-01T09:00:00.5+05:30",
        "2027-01-01T03:30:00.5Z",
        undefined,
        york,
      ],
      ["tomorrow 9am", "2026-05-06T09:00Z"],
      ["fri 3pm", "2026-05-08T15:00Z"],
      ["Tuesday 14:00", "2026-05-05T14:00Z"],
      ["tues", "2026-05-12T00:00Z"],
      ["3pm UTC", "2026-05-05T15:00Z", undefined, york],
      ["16:00 Berlin", "2026-05-05T14:00Z"],
      ["tomorrow 9am Auckland", "2026-05-06T21:00Z"],
      ["at 9 pm on Monday in Mumbai=Kolkata", "2026-05-11T15:30Z"],
      ["17.30", "2026-05-05T17:30Z"],
      ["17h30", "2026-05-05T17:30Z"],
      ["１７：３０", "2026-05-05T17:30Z"],
      ["24:00", "2026-05-06T00:00Z"],
      ["midnight", "2026-05-06T00:00Z"],
      ["2030/05/05 noon", "2030-05-05T12:00Z"],
      ["25.05.2030", "2030-05-25T00:00Z"],
      ["5/25/2030", "2030-05-25T00:00Z"],
      ["Fri, 25 Dec", "2026-12-25T00:00Z"],
      ["Feb 29", "2028-02-29T00:00Z"],
      ["2030-07-16T09:00-10:00", "2030-07-16T19:00Z"],
      ["2030-07-16 09:00:00-10:00", "2030-07-16T19:00Z"],
      ["2030-07-16 17:00-05:00", "2030-07-16T22:00Z"],
      // Tomorrow is 23 hours away; a skipped time; a time that comes twice.
      ["12:00", "2026-03-08T16:00Z", "2026-03-07T17:30Z", york],
      ["2:30", "2026-03-08T07:30Z", "2026-03-08T05:00Z", york],
      ["1:30", "2026-11-01T05:30Z", "2026-11-01T05:00Z", york],
      ["1:30", "2026-11-01T06:30Z", "2026-11-01T05:45Z", york],
    ]
  ) {
    const zero = endOf(
      ["until", ...form!.split(" "), "-z", zone],
      Date.parse(now),
    );
    assertEquals(new Date(zero), new Date(expected!), form);
  }
  for (
    const form of [
      "25:00",
      "24:01",
      "17:60",
      "13pm",
      "0am",
      "5",
      "Tokyo",
      "2027-01-01T",
    ]
  ) {
    refused(["until", form], form, "17:30");
  }
  for (
    const [advice, ...forms] of [
      [
        "range",
        "9:00-17:00",
        "2030-07-16 9:00-10:00",
        "2030-07-16 09:00-09:30",
        "2030-07-16 22:00-01:00",
        "2030-07-16 9:00-5:00",
        "fri 9 – 10am",
        "9am to 5pm",
      ],
      ["day or the month", "01/02/2027", "5/6/2030", "5-6-2030"],
      ["EST is ambiguous", "3pm EST"],
      ["this week or the next", "next fri"],
      ["begin or end", "fri midnight"],
      ["another weekday", "Thu 25 Dec"],
      ["past", "today 9am"],
    ]
  ) {
    for (const form of forms) refused(["until", form], form, advice);
  }
  refused(["until", "2001-01-01"], "2001-01-01", "past");
  refused(["until", "2099-02-30"], "2099-02-30", "calendar");
  refused(["until", "2099-01-01"], "2099-01-01", "9999 days");
});
