/** Durations and times, as people type them. */
import { assertEquals } from "jsr:@std/assert@1.0.19";
import { endOf, lengthOf, NOW, refused } from "../rig/parsed.ts";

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
        "9:00-10:00, tomorrow",
        "9:00 a.m.-10:00",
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
