import { assertEquals, assertThrows } from "jsr:@std/assert@1.0.19";
import fc from "npm:fast-check@4.3.0";
import {
  assertSound,
  hand,
  keyboard,
  oneOf,
  RUNS,
  two,
} from "../../dev/rig/arbitraries.ts";
import { refusalCheck } from "../../dev/rig/refusals.ts";
import { DAY, MINUTE, SECOND } from "../time/lengths.ts";
import { readDuration } from "./duration.ts";
import { UsageError } from "./refusal.ts";

const refused = refusalCheck("duration", readDuration);

Deno.test("durations", () => {
  const forms = {
    "90": 90,
    "25m": 1500,
    "1h2m3s": 3723,
    "1h 30m": 5400,
    "1.5h": 5400,
    "1,5 H": 5400,
    "2d": 172_800,
    "1w": 604_800,
    "2 weeks 1 day": 1_296_000,
    "an hour": 3600,
    "10min": 600,
    "10:00": 600,
    "90:00": 5400,
    "1:30:00": 5400,
    "0": 0,
    ".5": 0.5,
    "0,125s": 0.125,
    "1m,30s": 90,
    "1h30": 5400,
    "1m30": 90,
    "1 hour and 30 minutes": 5400,
    "2d 4:00:00": 187_200,
    "00:04.52": 4.52,
    "0:59.5": 59.5,
    "01:40:01.85": 6001.85,
    "4d 04:00:01.32": 360_001.32,
    "２５ｍ": 1500,
    "٢٥m": 1500,
  };
  for (const [form, seconds] of Object.entries(forms)) {
    assertEquals(
      readDuration(form),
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
      "1:30.",
      "1:60.5",
      "1.5:30",
      "1:30.5:00",
      "1:30.5.5",
    ]
  ) {
    refused(form, "25m");
  }
  refused("99999d", "at most");
  refused("2d 4:00", "minutes or seconds");
  refused("4d 04:00.32", "minutes or seconds");
  refused("1,500", "thousands");
});

Deno.test("a duration reads back from every form", () => {
  const names = oneOf(["d", "h", "m", "s"], ["day", "hr", "min", "sec"], [
    "days",
    "hours",
    "minutes",
    "seconds",
  ]);
  fc.assert(
    fc.property(
      fc.nat(9999 * 86_400),
      names,
      oneOf("", " "),
      oneOf(",", ", ", " and ", ", and "),
      hand,
      keyboard,
      (total, names, space, joint, typed, keyed) => {
        const [minutes, hours, days] = [60, 3600, 86_400].map((n) =>
          Math.floor(total / n)
        );
        const terms = [days, hours % 24, minutes % 60, total % 60]
          .flatMap((n, index) =>
            n || index === 3 ? [n + space + names[index]] : []
          );
        for (
          const form of [
            `${total}`,
            `${Math.floor(days / 7)}w${space}${days % 7}d${space}${
              total % 86_400
            }s`,
            terms.join(space),
            terms.join(joint),
            `${minutes}m${space}${total % 60}`,
            `${hours}h${space}${minutes % 60}m${two(total % 60)}`,
            `${days}d ${hours % 24}:${two(minutes % 60)}:${two(total % 60)}`,
            `${minutes}:${two(total % 60)}`,
            `${hours}:${two(minutes % 60)}:${two(total % 60)}`,
          ]
        ) {
          assertEquals(readDuration(keyed(typed(form))), total * 1000, form);
        }
      },
    ),
    RUNS,
  );
});

Deno.test("a decimal duration reads back with a point or a comma", () => {
  fc.assert(
    fc.property(
      fc.nat(9998),
      fc.nat(99),
      oneOf(".", ","),
      fc.nat(3),
      (whole, part, mark, unit) => {
        const isLikeClock = part > 0 && part < 60 && part !== 25;
        fc.pre(!(isLikeClock && "hm".includes("dhms"[unit])));
        const expected = (whole * 100 + part) *
          [864_000, 36_000, 600, 10][unit];
        assertEquals(
          readDuration(whole + mark + two(part) + "dhms"[unit]),
          expected,
        );
      },
    ),
    RUNS,
  );
});

Deno.test("hours or minutes with two decimals that a clock could show are refused", () => {
  for (
    const text of ["1.30h", "1,30h", "1.30 Hours", "01.30hr,", "１.３０ｈ"]
  ) {
    refused(text, "the 30 could be minutes or decimals, so use 1h30m or 78m");
  }
  for (const text of ["2.30m", "2,30 min"]) {
    refused(text, "the 30 could be seconds or decimals, so use 2m30s or 138s");
  }
  refused("1.01h", "use 1h1m or 60.6m");
  refused("1.59h", "use 1h59m or 95.4m");
  for (const text of ["0.45h", ".45h"]) refused(text, "use 45m or 27m");
  refused("1.30 months", "such as 90");
});

Deno.test("other decimals are read as decimals", () => {
  const forms = {
    "1.25h": 4500,
    ".25m": 15,
    "1.5h": 5400,
    "1.3h": 4680,
    "1.300h": 4680,
    "1.00h": 3600,
    "1.60h": 5760,
    "1.75h": 6300,
    "1.30s": 1.3,
    "1.30": 1.3,
    "1.30d": 112_320,
    "1h 2.30m": 3738,
    "1.30h 10s": 4690,
  };
  for (const [form, seconds] of Object.entries(forms)) {
    assertEquals(readDuration(form), seconds * 1000, form);
  }
});

Deno.test("both meanings that are offered give what they say, in one line", () => {
  for (const [unit, sixtieth] of [["h", MINUTE], ["m", SECOND]] as const) {
    const largest = 9999 * DAY / (60 * sixtieth) - 1;
    for (const whole of [0, 1, 17, largest]) {
      for (let part = 1; part < 60; part++) {
        if (part === 25) continue;
        const text = `${whole}.${two(part)}${unit}`;
        const { message } = assertThrows(() => readDuration(text), UsageError);
        const offered = /use (\S+) or (\S+)$/.exec(message)!.slice(1);
        assertEquals(offered.map((form) => readDuration(form)), [
          (whole * 60 + part) * sixtieth,
          (whole * 100 + part) * 60 * sixtieth / 100,
        ], text);
        refused(text, message);
      }
    }
  }
  refused("1.30h".padStart(150, "0"), "use 1h30m or 78m");
  refused("1.30h".padStart(150, "9"), "use at most 9999d");
});

Deno.test("no string crashes the duration parser", () => {
  assertSound(
    [..."0159.,: wdhms-e", "an ", "min", "99999", " and ", "５"],
    readDuration,
    (ms) => Number.isInteger(ms) && ms >= 0 && ms <= 9999 * DAY,
  );
});
