import { assertEquals } from "jsr:@std/assert@1.0.19";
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
import { DAY } from "../time/lengths.ts";
import { readDuration } from "./duration.ts";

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

Deno.test("no string crashes the duration parser", () => {
  assertSound(
    [..."0159.,: wdhms-e", "an ", "min", "99999", " and ", "５"],
    readDuration,
    (ms) => Number.isInteger(ms) && ms >= 0 && ms <= 9999 * DAY,
  );
});
