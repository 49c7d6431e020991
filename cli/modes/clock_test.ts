import { assertEquals } from "jsr:@std/assert@1.0.19";
import { shown } from "../../dev/rig/parsed.ts";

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
