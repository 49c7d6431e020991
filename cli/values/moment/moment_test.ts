import {
  assert,
  assertEquals,
  assertMatch,
  assertThrows,
} from "jsr:@std/assert@1.0.19";
import fc from "npm:fast-check@4.3.0";
import {
  assertSound,
  hand,
  keyboard,
  oneOf,
  RUNS,
  two,
} from "../../../dev/rig/arbitraries.ts";
import {
  assertMoments,
  refusalOf,
  WEDNESDAY,
  YORK,
} from "../../../dev/rig/moments.ts";
import { refusalCheck } from "../../../dev/rig/refusals.ts";
import { cityOf } from "../../time/format.ts";
import { DAY, HOUR } from "../../time/lengths.ts";
import { wallAt } from "../../time/wall_time.ts";
import { fullNameIfUnclear, isEverydayWord } from "../place/find_place.ts";
import { readZone } from "../place/read_zone.ts";
import { UsageError } from "../refusal.ts";
import type { Side } from "./calendar.ts";
import { readMoment } from "./moment.ts";

const TUESDAY = Date.parse("2026-05-05T13:04:09Z");

const moment = (text: string, zone = "UTC", now = TUESDAY) =>
  readMoment(text, { now, home: readZone(zone), side: "future" }).time;

const zoneId = oneOf(
  ...Intl.supportedValuesOf("timeZone").filter((id) =>
    !isEverydayWord(cityOf(id)) && !fullNameIfUnclear(cityOf(id))
  ),
);

const refused = refusalCheck("time", moment);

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
      ["tomorrow 9am Auckland", "2026-05-05T21:00Z"],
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
      ["noon", "2026-03-08T16:00Z", "2026-03-07T17:30Z", york],
      ["2:30", "2026-03-08T07:30Z", "2026-03-08T05:00Z", york],
      ["1:30", "2026-11-01T05:30Z", "2026-11-01T05:00Z", york],
      ["1:30", "2026-11-01T06:30Z", "2026-11-01T05:45Z", york],
    ]
  ) {
    const zero = moment(form!, zone, Date.parse(now));
    assertEquals(new Date(zero), new Date(expected!), form);
  }
  for (
    const form of [
      "25:00",
      "24:01",
      "17:60",
      "13pm",
      "0am",
      "45",
      "Tokyo",
      "2027-01-01T",
    ]
  ) {
    refused(form, "17:30");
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
      ["use ET", "3pm EST"],
      ["8 May or 15 May", "next fri"],
      ["begin or end", "fri midnight"],
      ["another weekday", "Thu 25 Dec"],
      ["past", "today 9am"],
    ]
  ) {
    for (const form of forms) refused(form, advice);
  }
  refused("2001-01-01", "past");
  refused("2099-02-30", "calendar");
  refused("2099-01-01", "9999 days");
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
        // With two digits, only these hours leave the half unsure.
        const sure = h >= 10 && h <= 12 ? half : "";
        for (
          const [form, seconds] of [
            [`${two(h)}:${two(m)}${sure}`, m * 60],
            [`${two(h)}:${two(m)}:${two(s)}${sure}`, m * 60 + s],
            [`at ${two(h)}.${two(m)}${sure}`, m * 60],
            [`${h <= 4 ? two(h) : h}h${two(m)}`, m * 60],
            [`at ${h}h${two(m)}`, m * 60],
            [`${h % 12 || 12}${half}`, 0],
            [`${h % 12 || 12}:${two(m)}${half}`, m * 60],
          ] as const
        ) {
          const time = moment(typed(form), "Asia/Tokyo");
          assert(time > TUESDAY && time <= TUESDAY + DAY, form);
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
        const time = Temporal.Instant.fromEpochMilliseconds(
          TUESDAY + ahead * 1000,
        )
          .toZonedDateTimeISO(zone);
        const [date, clock] = [time.toPlainDate(), time.toPlainTime()];
        assertEquals(
          moment(typed(`${date}T${clock}${time.offset}`), "Asia/Tokyo"),
          time.epochMilliseconds,
        );
        const [weekday, month] = time.toLocaleString("en-US", {
          weekday: "short",
          month: "short",
        })
          .split(" ").reverse();
        const offset = time.offset.replace(":", "");
        for (
          const pasted of [
            `@${time.epochMilliseconds / 1000}`,
            `${weekday} ${month} ${date.day} ${clock} ${date.year} ${offset}`,
            `${weekday} ${date} ${clock} ${offset}`,
          ]
        ) {
          assertEquals(
            moment(typed(pasted), "Asia/Tokyo"),
            time.epochMilliseconds,
            pasted,
          );
        }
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
        const zone = { id };
        const today = new Date(wallAt(TUESDAY, zone)).toISOString().slice(
          0,
          10,
        );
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
          ...ahead < 28 ? [`the ${day}th`] : [],
          ...ahead < 7 ? [english(date, { weekday: "short" })] : [],
          ...ahead === 1 && today === "2026-05-05" ? ["tomorrow"] : [],
        ];
        const times = [
          `${two(hour)}:00`,
          `${hour}h00`,
          `at ${hour % 12 || 12} in the ${
            hour < 12 ? "morning" : hour < 18 ? "afternoon" : "evening"
          }`,
          `${hour % 12 || 12} ${hour < 12 ? "am" : "pm"}`,
        ];
        days.forEach((day, index) => {
          const parts = [day, times[(index + ahead) % 4], cityOf(id)];
          const form = order.map((part) => parts[part]).join(" ");
          const end = moment(keyed(typed(form)));
          assertEquals(
            wallAt(end, zone),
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
    "@18",
    " PST",
    "15th ",
    "night ",
    "last ",
    "this morning ",
  ];
  assertSound(
    units,
    moment,
    (time) =>
      Number.isInteger(time) && time > TUESDAY && time <= TUESDAY + 9999 * DAY,
  );
});

const MONDAY = "2026-05-04T08:00:30Z";

function assertRefused(side: Side, advice: string, ...texts: string[]) {
  const context = { side, now: Date.parse(MONDAY), home: { id: "UTC" } };
  for (const text of texts) {
    assertThrows(() => readMoment(text, context), UsageError, advice);
  }
}

Deno.test("in starts a length from now, and at a time of day", () => {
  assertMoments("future", MONDAY, "UTC", {
    "in 2h": "2026-05-04T10:00:30Z",
    "in 2h30": "2026-05-04T10:30:30Z",
    "in 1 hour and 5 minutes": "2026-05-04T09:05:30Z",
    "in 3 days time": "2026-05-07T08:00:30Z",
    "20 min from now": "2026-05-04T08:20:30Z",
    "at 2h30": "2026-05-05T02:30Z",
    "in Berlin 5pm": "2026-05-04T15:00Z",
    "2h30 in Berlin": "2026-05-05T00:30Z",
  });
  assertRefused(
    "future",
    "length with units",
    "in 2:30",
    "in 1.30",
    "in 2h Berlin",
    "tomorrow in 2h30",
    "in 1:30:00",
  );
});

Deno.test("more ways to name a day and a time", () => {
  assertMoments("future", MONDAY, "UTC", {
    "8pm tonight": "2026-05-04T20:00Z",
    "tonight at 8": "2026-05-04T20:00Z",
    "tonight 9:30": "2026-05-04T21:30Z",
    "midnight tonight": "2026-05-05T00:00Z",
    "1am tonight": "2026-05-05T01:00Z",
    "tomorrow at 9": "2026-05-05T09:00Z",
    "at 17": "2026-05-04T17:00Z",
    "12:00 noon": "2026-05-04T12:00Z",
    "12:00 midnight": "2026-05-05T00:00Z",
    "930am": "2026-05-04T09:30Z",
    "1215am": "2026-05-05T00:15Z",
    "weds 5pm": "2026-05-06T17:00Z",
    "the 25th of december": "2026-12-25T00:00Z",
    "25.12.": "2026-12-25T00:00Z",
    "5.6. 17:30": "2026-06-05T17:30Z",
    "25-dec-2026": "2026-12-25T00:00Z",
    "12/25": "2026-12-25T00:00Z",
    "25/12": "2026-12-25T00:00Z",
    "Mon May 11 09:00:00 UTC 2026": "2026-05-11T09:00Z",
    "Tue May 11 09:00:00 PM -03 2027": "2027-05-12T00:00Z",
    "Mon, 11 May 2026 09:00:00 -0700": "2026-05-11T16:00Z",
    "5pm Mumbai": "2026-05-04T11:30Z",
    "9am PT": "2026-05-04T16:00Z",
    "noon in India": "2026-05-05T06:30Z",
  });
  assertMoments("future", "2026-05-05T00:30Z", "UTC", {
    "1am tonight": "2026-05-05T01:00Z",
  });
  assertRefused(
    "future",
    "add am or pm",
    "tomorrow at 3",
    "at 9",
    "at 9 dec 12",
  );
  assertRefused(
    "future",
    "another weekday",
    "Tue May 11 09:00:00 UTC 2026",
    "wed tomorrow",
    "thu 12/25",
  );
  assertRefused("future", "day or the month", "5/6");
  assertRefused("future", "not at night", "9am tonight");
  assertRefused("future", "add the", "tonight", "jan 2027");
  assertRefused(
    "future",
    "17:30",
    "25 dec at 2030",
    "25-dec-10",
    "5pm +30",
  );
});

Deno.test("what is pasted, parts of the day, and a day or a month alone", () => {
  assertMoments("past", WEDNESDAY, YORK, {
    "Wed 2027-03-10 08:12:00 EST": "2027-03-10T13:12Z",
    "Tue Mar 9 18:01:00 2027 -0500": "2027-03-09T23:01Z",
    "@1804700000": "2027-03-10T17:33:20Z",
    "2 weeks ago": "2027-02-24T19:20:30Z",
    "an hour ago": "2027-03-10T18:20:30Z",
    "9am this morning": "2027-03-10T14:00Z",
    "last night 10pm": "2027-03-10T03:00Z",
    "1am last night": "2027-03-10T06:00Z",
    "midnight last night": "2027-03-10T05:00Z",
    "the 31st": "2027-01-31T05:00Z",
    "June": "2026-06-01T04:00Z",
  });
  assertMoments("future", WEDNESDAY, YORK, {
    "tomorrow morning at 7": "2027-03-11T12:00Z",
    "12:30 tomorrow morning": "2027-03-11T05:30Z",
    "this afternoon at 3": "2027-03-10T20:00Z",
    "fri evening 7:30": "2027-03-13T00:30Z",
    "fri night 1am": "2027-03-13T06:00Z",
    "the 15th": "2027-03-15T04:00Z",
    "the 10th at 9am": "2027-04-10T13:00Z",
    "June": "2027-06-01T04:00Z",
    "5pm Mar del Plata": "2027-03-10T20:00Z",
  });
  assertRefused("future", "add the time", "tomorrow morning", "this evening");
  assertRefused("past", "add the time", "last night");
  assertRefused("future", "not in the morning", "9pm tomorrow morning");
});

Deno.test("a refusal quotes the word that was not read, or names both dates", () => {
  for (
    const [side, text, start] of [
      ["future", "5pm Sharp", '"Sharp" is no day, time or place'],
      ["future", "5pm New York sharp", '"sharp" is no'],
      ["future", "about 5pm PST", '"about" is no'],
      ["future", "2nd friday", '"2nd" is left over'],
      ["future", "5pm 6pm", '"6pm" is left over'],
      ["future", "5pm June", '"June" is left over'],
      ["past", "3 sleeps ago", '"sleeps" was not read'],
      ["future", "next fri", "it could be 12 Mar or 19 Mar"],
      ["past", "last wed 9am", "it could be 10 Mar or 3 Mar"],
      ["past", "next fri", "it is yet to come"],
      ["future", "next fri 12 Mar", '"next" cannot go'],
    ] as const
  ) {
    assertEquals(refusalOf(side, text).slice(0, start.length), start);
  }
});

Deno.test("an everyday word is a zone only by its full name, or with a label", () => {
  for (
    const word of [
      "easter",
      "wake",
      "midway",
      "reunion",
      "north",
      "nice",
    ]
  ) {
    assertRefused("future", "for the place", `${word} 9am`, `7am ${word}`);
    assert(readZone(word).id);
  }
  assertMoments("future", MONDAY, "UTC", {
    "9am Pacific/Easter": "2026-05-04T15:00Z",
    "9am Base=Wake": "2026-05-04T21:00Z",
  });
});

Deno.test("a range is never an offset", () => {
  assertRefused(
    "future",
    "range",
    "17h-18",
    "9h30-10h",
    "17:00:00-18:00",
    "09:00:00-10:00",
    "9:00-1000",
    "930am-10",
    "midnight-2",
    "17:00 -18:00",
    "2030-07-16T17:00-18:00",
    "2030-07-16 17:00:00-18:00",
  );
  assertRefused("future", "17:30", "fri-10", "2030-05-05-10:00");
  assertMoments("future", MONDAY, "UTC", {
    "17:00:00-05:00": "2026-05-04T22:00Z",
    "17:00-0500": "2026-05-04T22:00Z",
    "9:00 -10:00": "2026-05-04T19:00Z",
  });
});

Deno.test("today and tomorrow are the user's, unless that moment has passed", () => {
  assertMoments("future", "2026-12-21T18:00:30-08:00", "America/Los_Angeles", {
    "tomorrow 5pm UTC": "2026-12-22T17:00Z",
    "tomorrow 9am Tokyo": "2026-12-23T09:00+09:00",
    "today 5pm UTC": "2026-12-22T17:00Z",
    "11pm tonight ET": "2026-12-21T23:00-05:00",
  });
  assertMoments("future", "2026-12-22T08:00+09:00", "Asia/Tokyo", {
    "tomorrow 9am Los Angeles": "2026-12-23T09:00-08:00",
  });
});

Deno.test("a past moment is the most recent such", () => {
  assertMoments("past", MONDAY, "UTC", {
    "7am": "2026-05-04T07:00Z",
    "9am": "2026-05-03T09:00Z",
    "08:00:30": "2026-05-04T08:00:30Z",
    "midnight": "2026-05-04T00:00Z",
    "mon": "2026-05-04T00:00Z",
    "mon 9am": "2026-04-27T09:00Z",
    "yesterday": "2026-05-03T00:00Z",
    "yesterday at 17": "2026-05-03T17:00Z",
    "25 dec": "2025-12-25T00:00Z",
    "feb 29": "2024-02-29T00:00Z",
    "1990-05-01": "1990-05-01T00:00Z",
    "9am Tokyo": "2026-05-04T00:00Z",
    "90 min ago": "2026-05-04T06:30:30Z",
  });
  // The later of a time that came twice, and the zone's today if the user's is
  // yet to come.
  assertMoments("past", "2026-11-01T07:00Z", "America/New_York", {
    "1:30": "2026-11-01T06:30Z",
  });
  assertMoments("past", "2026-12-22T08:00+09:00", "Asia/Tokyo", {
    "today 9am PT": "2026-12-21T09:00-08:00",
  });
});

Deno.test("a moment on the wrong side of now points to the other command", () => {
  assertRefused(
    "past",
    '"until"',
    "tomorrow",
    "today 9am",
    "2030-01-01",
    "in 2h",
  );
  assertRefused("future", '"since"', "yesterday", "2026-01-01", "2h ago");
  assertRefused("past", "1970", "1969-07-20");
  assertRefused("past", "1 May or 24 Apr", "last fri");
});

Deno.test("a small word is dropped only in its own place", () => {
  assertMoments("future", WEDNESDAY, YORK, {
    "3pm London time": "2027-03-11T15:00Z",
    "London time, 3pm": "2027-03-11T15:00Z",
    "5pm in the UK": "2027-03-11T17:00Z",
    "on the 15th at 9am": "2027-03-15T13:00Z",
    "at 9am on this fri": "2027-03-12T14:00Z",
    "this fri": "2027-03-12T05:00Z",
    "at 2027-03-12 09:00": "2027-03-12T14:00Z",
    "9pm at night": "2027-03-11T02:00Z",
    "8pm night time": "2027-03-11T01:00Z",
    "1 Jan at noon in 2028": "2028-01-01T17:00Z",
  });
  for (
    const [text, word] of [
      ["this time tomorrow", "this time"],
      ["fri at this time", "this time"],
      ["tomorrow time", "time"],
      ["3pm AT", "AT"],
      ["3pm AT fri", "AT"],
      ["3pm AT on the 15th", "AT"],
      ["3pm AT this fri", "AT"],
      ["3pm IN tomorrow", "IN"],
      ["3pm ON", "ON"],
      ["fri 3pm the", "the"],
      ["3pm this", "this"],
    ]
  ) {
    assertMatch(refusalOf("future", text), RegExp(`^"${word}" is no.*17:30`));
  }
});

Deno.test("a last z is UTC only after a digit", () => {
  assertMoments("future", WEDNESDAY, YORK, {
    "21:30Z": "2027-03-10T21:30Z",
    "9:30 pm Z": "2027-03-10T21:30Z",
  });
  for (const word of ["AZ", "PZ", "amz", "friz", "tomorrowz"]) {
    assertMatch(
      refusalOf("future", `9:30 ${word}`),
      /^(?:"\w+z" is no|did you)/i,
    );
  }
  assertRefused("future", "17:30", "noonz", "17hz", "25 decz");
});

Deno.test("a refusal says what an hour lacks", () => {
  for (
    const [text, advice] of [
      ["5", "add am or pm, as in 5am or 5pm"],
      ["fri 5", "add am or pm, as in 5am or 5pm"],
      ["17", "add the minutes, as in 17:00"],
      ["8 this evening", "add pm, as in 8pm"],
      ["Berlin 8 tonight", "add pm, as in 8pm"],
      ["1 tonight", "add am, as in 1am"],
      ["7 tomorrow morning", "add am, as in 7am"],
    ]
  ) {
    assertEquals(refusalOf("future", text), advice);
  }
  for (const text of ["today 5:30", "today at 9", "2027-03-10 5:30 ET"]) {
    assertMatch(refusalOf("future", text), /past, so add pm/);
  }
  for (const text of ["today 1:30", "today 5:30am", "5:30 this morning"]) {
    assertMatch(refusalOf("future", text), /past, so use a later one/);
  }
});

Deno.test("digits before am or pm are a time, not a year", () => {
  assertMoments("future", WEDNESDAY, YORK, {
    "Dec 25 1030 am": "2027-12-25T15:30Z",
    "25 Dec 0930 p.m.": "2027-12-26T02:30Z",
    "Dec 25 2028 1030 am": "2028-12-25T15:30Z",
  });
});

Deno.test("a small word is read in lower case, and time after a time", () => {
  assertMoments("future", WEDNESDAY, YORK, {
    "noon time": "2027-03-11T17:00Z",
    "noon time tomorrow": "2027-03-11T17:00Z",
    "at time 17:00": "2027-03-10T22:00Z",
    "fri London time": "2027-03-12T00:00Z",
    "5pm at fri": "2027-03-12T22:00Z",
    "5pm at the 15th": "2027-03-15T21:00Z",
    "FRIDAY AT 5PM": "2027-03-12T22:00Z",
    "FRIDAY, AT 5PM": "2027-03-12T22:00Z",
  });
  assertRefused("future", '"AT" is no', "3PM AT FRI", "3pm AT time");
});

Deno.test("a city is read with its region, wherever they stand", () => {
  for (
    const [city, region, offset] of [
      ["Toronto", "ON", "-05:00"],
      ["Indianapolis", "IN", "-05:00"],
      ["Vienna", "AT", "+01:00"],
      ["Mumbai", "IN", "+05:30"],
      ["Paris", "France", "+01:00"],
      ["Austin", "TX", "-06:00"],
      ["London", "UK", "+00:00"],
      ["Sydney", "Australia", "+11:00"],
      ["San Francisco", "CA", "-08:00"],
      ["Hanoi", "Vietnam", "+07:00"],
      ["Portland", "ME", "-05:00"],
    ]
  ) {
    const friday = `2027-03-12T17:00${offset}`;
    assertMoments("future", WEDNESDAY, "UTC", {
      [`fri 5pm ${city}, ${region}`]: friday,
      [`fri 5pm ${city} ${region}`]: friday,
      [`fri 5pm ${city}, ${region}`.toLowerCase()]: friday,
      [`5pm ${city}, ${region} fri`]: friday,
      [`5pm ${city} ${region} fri`]: friday,
      [`${city}, ${region} 17:00 fri`]: friday,
      [`5pm (${city}, ${region}) on fri`]: friday,
    });
  }
});

Deno.test("a city with another region learns its zone, and with its own time is two places", () => {
  for (
    const [text, advice] of [
      ["5pm Perth, WA", 'use "Perth" alone if you mean Australia/Perth'],
      ["5pm Manchester, CT", "alone if you mean Europe/London"],
      ["5pm Lagos, PT", "alone if you mean Africa/Lagos"],
      ["5pm Rome, New York", "alone if you mean Europe/Rome"],
      ["17:00 Istanbul ET", "alone if you mean Europe/Istanbul"],
      ["5pm New York EST", '"EST" is left over, so use one place'],
      ["5pm New York ET", '"ET" is left over, so use one place'],
      ["5pm Chicago CT", '"CT" is left over, so use one place'],
      ["5pm Seattle (PT)", '"PT" is left over, so use one place'],
    ]
  ) {
    refused(text, advice);
  }
});

Deno.test("a weekday of two letters is a country only for a city of its own", () => {
  for (
    const [text, day] of [
      ["Fr 17:00 Berlin", "Fr"],
      ["Berlin, Fr 17:00", "Fr"],
      ["17:00 Berlin Fr.", "Fr."],
      ["17:00 Berlin Mo", "Mo"],
      ["17:00 Berlin Mi", "Mi"],
      ["17:00 Caracas Do", "Do"],
      ["17:00 Jakarta Th", "Th"],
      ["17:00 Moscow Sa", "Sa"],
      ["17:00 Moscow So", "So"],
      ["17:00 Moscow Su", "Su"],
    ]
  ) {
    refused(text, `"${day}" is no day, time or place`);
  }
  assertMoments("future", MONDAY, "UTC", {
    "17:00 Paris, FR": "2026-05-04T17:00+02:00",
    "17:00 Lisbon PT": "2026-05-04T17:00+01:00",
    "17:00 Addis Ababa, ET": "2026-05-04T17:00+03:00",
    "17:00 Hanoi, VN": "2026-05-04T17:00+07:00",
    "17:00 Hong Kong, China": "2026-05-04T17:00+08:00",
    "17:00 Kansas City, Mo": "2026-05-04T17:00-05:00",
    "5pm Denver MT": "2026-05-04T17:00-06:00",
  });
});

Deno.test("ON or IN in capitals straight after a city is its region", () => {
  assertRefused(
    "future",
    "name a larger city nearby",
    "5pm London, ON",
    "5pm London ON",
    "5pm London, ON tomorrow",
    "LONDON, ON 5PM",
    "5pm LONDON, ON FRIDAY",
    "5PM LONDON, ON, FRIDAY",
    "5PM (LONDON, ON) FRIDAY",
    "WARSAW, IN 17:30",
    "London, ON 5pm",
    "Warsaw, IN 17:30",
    "5pm London ON fri",
    "5pm Paris, TX",
    "5pm Vienna, VA",
    "5pm Vancouver, WA",
  );
  assertRefused(
    "future",
    "is no day, time or place",
    "5pm Central America",
    "5pm Central Florida",
  );
  assertMoments("future", WEDNESDAY, YORK, {
    "5pm, London, on Friday": "2027-03-12T17:00Z",
    "5PM TORONTO ON FRI": "2027-03-12T17:00-05:00",
    "5PM MUMBAI IN FRI": "2027-03-12T17:00+05:30",
    "KINGSTON ON 1 JUL 5PM": "2027-07-01T17:00-04:00",
    "5PM ET ON FRIDAY": "2027-03-12T17:00-05:00",
    "5PM UTC, ON FRIDAY": "2027-03-12T17:00Z",
    "5PM JAPAN, ON FRIDAY": "2027-03-12T08:00Z",
    "5PM PORTLAND, MAINE, ON FRIDAY": "2027-03-12T22:00Z",
  });
});

Deno.test("where small letters would be read, the refusal says so, and for which zone", () => {
  for (
    const [text, word, id] of [
      ["5PM BERLIN ON FRI", "on", "Europe/Berlin"],
      ["5pm London ON fri", "on", "Europe/London"],
      ["17H30, LONDON, ON 25 DEC", "on", "Europe/London"],
      ["5PM SAN JUAN, PUERTO RICO ON FRI", "on", "America/Puerto_Rico"],
      ["LONDON, IN THE EVENING AT 7", "in", "Europe/London"],
    ]
  ) {
    const advice = `write "${word}" in small letters if you mean ${id}`;
    assertRefused("future", advice, text);
    const mended = text.replace(` ${word.toUpperCase()} `, ` ${word} `);
    const context = { side: "future", now: TUESDAY, home: {} } as const;
    assertEquals(readMoment(mended, context).zone?.id, id);
  }
  assertRefused("future", 'use "London" alone', "5pm London, ON");
});

Deno.test("AT is the small word wherever it can be", () => {
  assertMoments("future", WEDNESDAY, YORK, {
    "TOKYO AT 9PM": "2027-03-11T21:00+09:00",
    "Tokyo, AT noon": "2027-03-11T12:00+09:00",
    "VIENNA, AT 17": "2027-03-11T17:00+01:00",
  });
});

Deno.test("Christmas and the New Year are days by themselves, or with a year", () => {
  for (
    const [date, ...names] of [
      ["25 Dec", "christmas", "Xmas", "Christmas Day"],
      ["24 Dec", "christmas eve", "xmas eve"],
      ["1 Jan", "New Year", "new year's", "new year’s", "new years"],
      ["1 Jan", "the new year", "The New Year"],
      ["1 Jan", "New Year's Day", "new year’s day", "new years day"],
    ]
  ) {
    for (const name of names) {
      assertEquals(moment(name), moment(date), name);
      assertEquals(moment(`${name} 2030`), moment(`${date} 2030`), name);
    }
  }
  assertMoments("future", MONDAY, "Australia/Sydney", {
    "new year": "2027-01-01T00:00+11:00",
    "5pm Christmas Island": "2026-05-04T17:00+07:00",
  });
  assertMoments("past", MONDAY, "UTC", { "christmas": "2025-12-25T00:00Z" });
  for (
    const text of [
      "new year's eve",
      "New Year’s Eve 8pm",
      "new years eve",
      "next new year's eve in Tokyo",
    ]
  ) {
    refused(text, 'use "new year", or 31 Dec with a time');
  }
});

Deno.test("between a holiday's words, a hyphen or underscore is a space", () => {
  for (const gap of ["-", "_"]) {
    const joined = (name: string) => name.replaceAll(" ", gap);
    for (
      const name of [
        "new year",
        "The New Year",
        "new year's",
        "new years day",
        "christmas eve",
        "Xmas Day",
      ]
    ) {
      assertEquals(moment(joined(name)), moment(name), name);
      assertEquals(
        moment(`${joined(name)} 2030`),
        moment(`${name} 2030`),
        name,
      );
    }
    for (const name of ["new years eve", "new year eve"]) {
      refused(joined(name), 'use "new year", or 31 Dec with a time');
    }
    refused(`${joined("christmas eve")} 6pm`, "or 24 Dec with a time");
    refused(joined("chinese new year"), "use a form such as");
  }
});

Deno.test("a holiday among known words is refused, and its date is named", () => {
  for (
    const [side, text, holiday, date] of [
      ["future", "christmas 9am", "christmas", "25 Dec"],
      ["future", "next christmas", "christmas", "25 Dec"],
      ["future", "this christmas", "christmas", "25 Dec"],
      ["future", "next christmas 9am New York time", "christmas", "25 Dec"],
      ["future", "christmas morning", "christmas", "25 Dec"],
      ["future", "christmas eve 6pm", "christmas eve", "24 Dec"],
      ["past", "last christmas", "christmas", "25 Dec"],
      ["future", "9am on Xmas Day", "xmas day", "25 Dec"],
      ["future", "christmas Sydney", "christmas", "25 Dec"],
      ["future", "christmas 9am Home=London", "christmas", "25 Dec"],
      ["future", "christmas 2030 9am", "christmas 2030", "25 Dec 2030"],
      ["future", "New Year's Day noon", "new year's day", "1 Jan"],
      ["future", "the new year in Tokyo", "new year", "1 Jan"],
    ] as const
  ) {
    assertEquals(
      refusalOf(side, text),
      `use "${holiday}" alone, or ${date} with a time or a zone`,
    );
    assertEquals(moment(holiday), moment(date));
    assertEquals(moment(`${date} 9am UTC`), moment(date) + 9 * HOUR);
  }
});

Deno.test("among any other words, no date is named", () => {
  for (
    const text of [
      "chinese new year",
      "lunar new year 9am",
      "lunar new year morning",
      "chinese new year's eve",
      "new year's eve 2030",
      "orthodox christmas",
      "orthodox christmas eve in Athens",
      "day after christmas",
      "christmas next year",
      "2030 christmas",
      "christmas reunion",
      "30 Dec 6pm christmas",
      "30 Dec 6pm xmas",
      "30 Dec christmas evening",
      "fri 6pm christmas",
      "tomorrow new year Tokyo",
    ]
  ) {
    assertEquals(refusalOf("future", text).match(/\d+ (Dec|Jan)/), null, text);
  }
  for (const text of ["30 Dec 6pm christmas party", "5pm christmas party"]) {
    assertEquals(
      refusalOf("future", text),
      '"christmas party" is no day, time or place (fri, 17:30, a large city in English); a caption takes --label',
    );
  }
});

Deno.test("on the day itself, a date with no time is the midnight that began it", () => {
  const midnight = "2026-12-25T00:00Z";
  for (const now of [midnight, "2026-12-25T23:59:59Z"]) {
    assertMoments("future", now, "UTC", {
      "christmas": midnight,
      "25 Dec": midnight,
      "Fri 25 Dec": midnight,
      "the 25th": midnight,
      "2026-12-25": midnight,
      "24 Dec": "2027-12-24T00:00Z",
      "fri": "2027-01-01T00:00Z",
      "25 Dec 0:00": "2027-12-25T00:00Z",
    });
    assertMoments("past", now, "UTC", { "25 Dec": midnight });
  }
  // It is the 26th in Tokyo, and still the 25th in Denver.
  assertMoments("future", "2026-12-26T01:00Z", "UTC", {
    "25 Dec": "2027-12-25T00:00Z",
    "25 Dec Denver": "2026-12-25T00:00-07:00",
    "26 Dec Tokyo": "2026-12-26T00:00+09:00",
  });
});

Deno.test("what systemd prints after its timestamp is not read", () => {
  assertRefused("past", "is no day", "Mon 2026-05-04 01:00:00 UTC; 2h ago");
});

Deno.test("Christmas Island is still a place", () => {
  for (
    const place of [
      "Christmas Island",
      "Christmas-Island",
      "christmas_island",
      "Indian/Christmas",
      "Base=Christmas",
    ]
  ) {
    assertEquals(moment(`5pm ${place}`), moment("5pm +07"));
  }
  refused("5pm Christmas Island sharp", '"sharp" is no day');
  refused("morning Christmas Island", "add the time");
});

Deno.test("what invitations write is read", () => {
  assertMoments("future", WEDNESDAY, "UTC", {
    "Friday, March 12 · 3:00pm": "2027-03-12T15:00Z",
    "Friday, March 12⋅3:00pm": "2027-03-12T15:00Z",
    "3pm • Mar 12, 2028": "2028-03-12T15:00Z",
    "Jul 4, 2027 03:00 PM Eastern Time (US and Canada)": "2027-07-04T19:00Z",
    "Jul 4 3pm Central Time (US & Canada)": "2027-07-04T20:00Z",
    "3pm mountain time (us and canada) on Jul 4": "2027-07-04T21:00Z",
    "Jul 4 3pm (Pacific Time (US & Canada))": "2027-07-04T22:00Z",
    "Jan 1,2029": "2029-01-01T00:00Z",
    "1 Jan,2029 9am": "2029-01-01T09:00Z",
    "9am Jan 1,2029": "2029-01-01T09:00Z",
  });
  refused("Jan 15·2030", "17:30");
  for (const zone of ["", "Eastern", "London Time"]) {
    assertRefused("future", "is no day", `3pm ${zone} (US & Canada)`);
  }
  refused("1:00 – 2:00pm", "use one time with its own am or pm");
});

Deno.test("an offset of one digit is named in the caption, unlike one of ISO 8601", () => {
  const context = {
    side: "future",
    now: TUESDAY,
    home: { id: "UTC" },
  } as const;
  const named = readMoment("06:30 UTC+1", context);
  assertEquals(named.zone?.id, "+01:00");
  for (const text of ["06:30+1", "06:30 (+1)", "6:30am +1", "06:30+1:00"]) {
    assertEquals(readMoment(text, context), named, text);
  }
  for (const text of ["06:30+01", "06:30 +0100", "06:30+01:00"]) {
    assertEquals(
      readMoment(text, context),
      { ...named, zone: undefined },
      text,
    );
  }
});

Deno.test("AoE is UTC-12, and needs a time", () => {
  assertMoments("future", WEDNESDAY, YORK, {
    "Jan 15 23:59 AoE": "2028-01-16T11:59Z",
    "Jan 15, 11:59pm (AOE)": "2028-01-16T11:59Z",
    "Jan 15 23:59 Anywhere on Earth": "2028-01-16T11:59Z",
  });
  assertRefused("future", "add 23:59", "Jan 15 AoE", "fri (AoE)");
  const home = readZone("AoE");
  const context = { side: "future", now: TUESDAY, home } as const;
  assertThrows(() => readMoment("Jan 15", context), UsageError, "add 23:59");
});

Deno.test("words that are left may be a zone, so the refusal says how to name one", () => {
  const advice = "a large city in English); a caption takes --label";
  refused("3pm Lisboa", advice);
  refused("5pm Springfield, IL", advice);
  refused("5pm London Tokyo", '"Tokyo" is left over');
});

Deno.test("words like a zone's long name are told what a zone is, and of --label", () => {
  for (
    const text of [
      "Jan 5 10am Eastern Standard Time",
      "Jan 5 10am Central European Time",
      "Central European Time",
      "India Standard Time 3pm",
      "10am Eastern Daylight",
      "10am Eastern Standard Time (EST)",
      "10am Central European Time Zone",
      "10am Western Indonesia Time",
      "3pm German time",
      "5pm tea time",
    ]
  ) {
    assertMatch(
      refusalOf("future", text),
      /; a zone is a city or a short name \(ET\); a caption takes --label$/,
    );
  }
});

Deno.test("a year before 1970 that could be a time is named as both", () => {
  const advice =
    "1530 was taken for a year, so use one from 1970 on, or 15:30 for a time";
  for (const text of ["Jan 15 1530", "Jan 15, 1530", "fri 15 Jan 1530 UTC"]) {
    assertEquals(refusalOf("future", text), advice, text);
    assertEquals(refusalOf("past", text), advice, text);
  }
  for (const text of ["Jan 15 1575", "1530-01-15", "Jan 15 1530 9am"]) {
    refused(text, "it is past");
  }
});

Deno.test("spare words always get an example of a time", () => {
  for (
    const text of [
      "quarter to 3 pm",
      "half past 5pm",
      "5pm Ely",
      "5pm 6pm",
      "5pm London Tokyo",
      "5pm in 2 days",
      "5pm at",
      "dinner",
    ]
  ) {
    assertMatch(refusalOf("future", text), /\b(17:30|15:00)\b/);
  }
});

Deno.test("the general advice has a time from now, on either side", () => {
  refused("+2h", "in 2h");
  assertRefused("past", "2h ago", "+2h");
});

Deno.test("pm is advised only for a time that could be the afternoon's", () => {
  for (const text of ["today 9:05", "today 10:05:13", "2027-03-10 10.05"]) {
    assertMatch(refusalOf("future", text), /past, so add pm/);
  }
  for (
    const text of [
      "today 09:05",
      "today 9h05",
      "today 9h",
      "2027-03-10T09:05:13Z",
      "2027-03-10T10:05:13Z",
      "2027-03-10T10:05",
      "2027-03-10 10:05Z",
      "2027-03-10 10:05:13",
      "Wed Mar 10 10:05:13 EST 2027",
    ]
  ) {
    assertMatch(refusalOf("future", text), /past, so use a later one/);
  }
});

Deno.test("a state gets its zone for advice, and is not taken for a caption", () => {
  refused("3pm California time", "keep America/Los_Angeles, so use that zone");
  refused("fri in New Mexico", "keep America/Denver, so use that zone");
  refused("Hawaii 9am", "keep Pacific/Honolulu, so use that zone");
});

Deno.test("a word before a zone's name is not taken for its region", () => {
  refused("3pm UTC Asia/Tokyo", "use one place");
  refused("3pm sharp Europe/Berlin", `"sharp" is no day`);
  refused("3pm Europe/Mumbai", "leave the region out");
});

Deno.test("MST in summer names Phoenix, where it holds all year", () => {
  refused("Jul 4 10:30am MST", "Phoenix keeps MST all year");
  assertEquals(moment("Jul 4 10:30am Phoenix"), moment("Jul 4 10:30am UTC-7"));
});

Deno.test("a date with a year of two digits is told to write it in full", () => {
  for (
    const form of [
      "12/25/27",
      "25.12.27",
      "5/6/27",
      "12-25-27",
      "3/17/24, 9:05 PM",
      "fri 12/25/27 5pm Europe/Berlin",
    ]
  ) {
    refused(form, "write the year in full");
  }
  for (const form of ["9.30-10.30", "10.30-11", "12/25/27 9-10am"]) {
    refused(form, "it reads as a range");
  }
  for (const form of ["17.30.15", "9.00.00"]) refused(form, "such as 17:30");
});

Deno.test("the limit of 9999 days is allowed, whatever the clock's fraction", () => {
  for (let step = 0; step < 50; step++) {
    const now = TUESDAY + step / 50;
    assertEquals(moment("in 9999d", "UTC", now), now + 9999 * DAY);
  }
  refused(`@${(TUESDAY + 9999 * DAY + 1) / 1000}`, "within 9999 days");
});

Deno.test("1h00 to 4h59 alone could be a length, and each spelling offered is right", () => {
  assertEquals(
    refusalOf("future", "2h30"),
    'it could be a length or a time, so use "in 2h30", or 02:30 or 14:30',
  );
  assertEquals(
    refusalOf("past", " 1H05 "),
    'it could be a length or a time, so use "1h05 ago", or 01:05 or 13:05',
  );
  for (const [side, sign] of [["future", 1], ["past", -1]] as const) {
    const context = { side, now: TUESDAY, home: { id: "UTC" } };
    for (let minutes = 60; minutes < 300; minutes++) {
      const text = `${Math.floor(minutes / 60)}h${two(minutes % 60)}`;
      const offered = /"(.+)", or (.+) or (.+)/.exec(refusalOf(side, text))!;
      const [distance, am, pm] = offered.slice(1).map((form) =>
        readMoment(form, context).time
      );
      const length = minutes * 60_000;
      assertEquals(
        [distance, am % DAY, pm % DAY],
        [TUESDAY + sign * length, length, length + 12 * HOUR],
        text,
      );
    }
  }
});

Deno.test("with anything more, or at another hour, 2h30 is a time", () => {
  assertMoments("future", WEDNESDAY, "UTC", {
    "02h30": "2027-03-11T02:30Z",
    "at 2h30": "2027-03-11T02:30Z",
    "fri 2h30": "2027-03-12T02:30Z",
    "2h30 Berlin": "2027-03-11T01:30Z",
    "2h30pm": "2027-03-11T14:30Z",
    "0h59": "2027-03-11T00:59Z",
    "5h00": "2027-03-11T05:00Z",
    "6h30": "2027-03-11T06:30Z",
    "10h30": "2027-03-11T10:30Z",
    "12h30": "2027-03-11T12:30Z",
  });
});

Deno.test("a number of nine or ten digits is told of the @, and of a date", () => {
  const advice =
    "seconds since 1970 take an @ before them; for a date, use a form such as 2030-01-01 09:00";
  for (const text of ["1798850000", "999999999", "2027011509"]) {
    assertEquals(refusalOf("past", text), advice);
    assertEquals(refusalOf("future", text), advice);
  }
  for (const text of ["20270115", "17988500000"]) {
    assertMatch(refusalOf("past", text), /^use a form such as 17:30/);
  }
});

Deno.test("months or years from now are told to use days, weeks or a date", () => {
  for (
    const [side, text] of [
      ["past", "3 months ago"],
      ["past", "a Month ago"],
      ["past", "1 year 2 days ago"],
      ["past", "6mo ago"],
      ["future", "in 2 years"],
      ["future", "in 2years time"],
      ["future", "2 yrs from now"],
      ["future", "in 1y6m"],
    ] as const
  ) {
    assertEquals(
      refusalOf(side, text),
      "months and years vary in length, so use days (10d), weeks (6w) or a date (yyyy-MM-dd)",
    );
  }
  assertMatch(refusalOf("future", "in 2 moments"), /^"moments" was not read/);
});
