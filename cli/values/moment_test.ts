import { assert, assertEquals } from "jsr:@std/assert@1.0.19";
import fc from "npm:fast-check@4.3.0";
import {
  assertSound,
  hand,
  keyboard,
  oneOf,
  RUNS,
  two,
} from "../../dev/rig/arbitraries.ts";
import { endOf, NOW, offsetOf, refused } from "../../dev/rig/parsed.ts";
import { DAY } from "../time/lengths.ts";
import { cityOf } from "../time/zones.ts";

const moment = (text: string, zone = "UTC") =>
  endOf(["until", `-z${zone}`, "--", text], NOW);

const zoneId = oneOf(...Intl.supportedValuesOf("timeZone"));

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

Deno.test("a time of day reads back as its next coming", () => {
  fc.assert(
    fc.property(
      fc.nat(23),
      fc.nat(59),
      fc.nat(59),
      oneOf("", " "),
      hand,
      (h, m, s, space, typed) => {
        const half = space + (h < 12 ? "am" : "pm");
        for (
          const [form, seconds] of [
            [`${h}:${two(m)}`, m * 60],
            [`${two(h)}:${two(m)}:${two(s)}`, m * 60 + s],
            [`${h}.${two(m)}`, m * 60],
            [`${h}h${two(m)}`, m * 60],
            [`${h % 12 || 12}${half}`, 0],
            [`${h % 12 || 12}:${two(m)}${half}`, m * 60],
          ] as const
        ) {
          const time = moment(typed(form), "Asia/Tokyo");
          assert(time > NOW && time <= NOW + DAY, form);
          assertEquals(
            (time + 9 * 3_600_000) % DAY,
            (h * 3600 + seconds) * 1000,
            form,
          );
        }
      },
    ),
    RUNS,
  );
});

Deno.test("a date reads back, in a zone or with its offset", () => {
  const zone = oneOf(
    "UTC",
    "Europe/Berlin",
    "America/Sao_Paulo",
    "Australia/Lord_Howe",
    "-09:30",
  );
  fc.assert(
    fc.property(
      fc.integer({ min: 2 * 86_400, max: 9998 * 86_400 }),
      zone,
      hand,
      (ahead, zone, typed) => {
        const time = Temporal.Instant.fromEpochMilliseconds(NOW + ahead * 1000)
          .toZonedDateTimeISO(zone);
        const [date, clock] = [time.toPlainDate(), time.toPlainTime()];
        assertEquals(
          moment(typed(`${date}T${clock}${time.offset}`), "Asia/Tokyo"),
          time.epochMilliseconds,
        );
        assertEquals(
          moment(typed(`${date}`), zone),
          time.startOfDay().epochMilliseconds,
        );
        assertEquals(
          moment(typed(`${date} ${clock}`), zone),
          time.toPlainDateTime().toZonedDateTime(zone).epochMilliseconds,
        );
      },
    ),
    RUNS,
  );
});

Deno.test("a day, a time and a city read back in every order", () => {
  const english = (
    date: Temporal.PlainDate,
    options: Intl.DateTimeFormatOptions,
  ) => date.toLocaleString("en-US", options);
  fc.assert(
    fc.property(
      fc.oneof(
        fc.integer({ min: 1, max: 6 }),
        fc.integer({ min: 1, max: 9000 }),
      ),
      // Clocks are not changed at these hours.
      fc.integer({ min: 6, max: 21 }),
      zoneId,
      fc.shuffledSubarray([0, 1, 2], { minLength: 3 }),
      hand,
      keyboard,
      (ahead, hour, id, order, typed, keyed) => {
        const offsetAt = offsetOf(id);
        const today = new Date(NOW + offsetAt(NOW)).toISOString().slice(0, 10);
        const date = Temporal.PlainDate.from(today).add({ days: ahead });
        const { year, month, day } = date;
        const days = [
          `${date}`,
          `${year}/${month}/${day}`,
          `${day}.${two(month)}.${year}`,
          `${day} ${english(date, { month: "short" })} ${year}`,
          english(date, { dateStyle: "full" }),
          ...day > 12
            ? [`${day}/${month}/${year}`, `${month}/${day}/${year}`]
            : [],
          ...ahead < 7 ? [english(date, { weekday: "short" })] : [],
          ...ahead === 1 ? ["tomorrow"] : [],
        ];
        const times = [
          `${hour}:00`,
          `${hour}h00`,
          `${hour % 12 || 12} ${hour < 12 ? "am" : "pm"}`,
        ];
        days.forEach((day, index) => {
          const parts = [day, times[(index + ahead) % 3], cityOf(id)];
          const form = order.map((part) => parts[part]).join(" ");
          const end = moment(keyed(typed(form)));
          assertEquals(
            end + offsetAt(end),
            Date.parse(`${date}T${two(hour)}:00Z`),
            form,
          );
        });
      },
    ),
    { ...RUNS, numRuns: 300 },
  );
});

Deno.test("no string crashes the time parser", () => {
  const units = [
    ..."019: Tz+-.",
    "12",
    "23:59",
    "am",
    "pm",
    "2027-01-01",
    "2027-13-01",
    "0000-00-00",
    "fri ",
    "may ",
    " UTC",
    "h",
    "/",
    "24:00",
  ];
  assertSound(
    units,
    moment,
    (time) => Number.isInteger(time) && time > NOW && time <= NOW + 9999 * DAY,
  );
});
