/** Command lines, and what they show. */
import { assert, assertEquals } from "jsr:@std/assert@1.0.19";
import { frameOf, parse } from "../../main.ts";
import { NOW, settingsOf } from "../rig/parsed.ts";

/** The lines that a command shows at a time, less what depends on the local day. */
function shown(args: string[], time = NOW) {
  const run = parse(["--style=text", ...args], time);
  return `${frameOf(run, time, { columns: 79, rows: 4 })}`
    .replace(/[+-]1 day/g, "")
    .replace(/\p{Cc}\[[\d;]*m/gu, "").split("\n")
    .map((line) => line.trim().replace(/  +/g, " | ")).filter(Boolean);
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
