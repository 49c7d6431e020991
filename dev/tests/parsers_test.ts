/** Any accepted form reads back the same, and anything else is a usage error. */
import {
  assert,
  assertEquals,
  assertMatch,
  assertThrows,
} from "jsr:@std/assert@1.0.19";
import fc from "npm:fast-check@4.3.0";
import { parse, UsageError } from "../../main.ts";
import { endOf, lengthOf, NOW, offsetOf, settingsOf } from "../rig/parsed.ts";

const DAY = 86_400_000;
const RUNS = { seed: 2026, numRuns: 1000 };

const two = (n: number) => `${n}`.padStart(2, "0");
const oneOf = fc.constantFrom;
/** How a hand changes a value without changing its meaning. */
const hand = oneOf(
  (s: string) => s,
  (s: string) => s.toUpperCase(),
  (s: string) => ` ${s} `,
);
/** The digits and colons of other keyboards. */
const keyboard = oneOf(
  (s: string) => s,
  (s: string) =>
    s.replace(/[\d:]/g, (c) => String.fromCharCode(c.charCodeAt(0) + 0xfee0)),
  (s: string) =>
    s.replace(/\d/g, (digit) => String.fromCharCode(0x966 + +digit)),
);
const noise = (units: string[]) =>
  fc.oneof(
    fc.string({ unit: "binary" }),
    fc.string({ unit: oneOf(...units), maxLength: 7 }),
  );

const duration = (text: string) => lengthOf(["timer", "--", text], NOW);
const moment = (text: string, zone = "UTC") =>
  endOf(["until", `-z${zone}`, "--", text], NOW);
const color = (text: string, option: "color" | "background" = "color") =>
  settingsOf([`--${option}=${text}`], NOW)[option]!
    [option === "color" ? "ink" : "paper"]("x");

/** A reader gives a sound value or one clean line, and junk always the line. */
function assertSound<T>(
  units: string[],
  reader: (text: string) => T,
  sound: (value: T) => boolean,
) {
  let accepted = 0;
  fc.assert(
    fc.property(
      noise(units),
      oneOf(..."!?*_/\0é"),
      fc.nat(),
      (text, junk, at) => {
        at %= text.length + 1;
        assertThrows(
          () =>
            reader(text.slice(0, at) + junk.repeat(2) + "q" + text.slice(at)),
          UsageError,
        );
        try {
          assert(sound(reader(text)));
          accepted++;
        } catch (error) {
          if (!(error instanceof UsageError)) throw error;
          assertMatch(error.message, /^Cannot read \P{Cc}+$/u);
        }
      },
    ),
    { ...RUNS, numRuns: 5000 },
  );
  assert(accepted > 20, `only ${accepted} strings were near enough to test`);
}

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
            terms.join(space),
            terms.join(joint),
            `${minutes}m${space}${total % 60}`,
            `${hours}h${space}${minutes % 60}m${two(total % 60)}`,
            `${days}d ${hours % 24}:${two(minutes % 60)}:${two(total % 60)}`,
            `${minutes}:${two(total % 60)}`,
            `${hours}:${two(minutes % 60)}:${two(total % 60)}`,
          ]
        ) {
          assertEquals(duration(keyed(typed(form))), total * 1000, form);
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
          duration(whole + mark + two(part) + "dhms"[unit]),
          expected,
        );
      },
    ),
    RUNS,
  );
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

const zoneId = oneOf(...Intl.supportedValuesOf("timeZone"));
const cityOf = (id: string) => id.split("/").at(-1)!.replaceAll("_", " ");

Deno.test("every city of Deno's is its zone", () => {
  for (const id of Intl.supportedValuesOf("timeZone")) {
    const [found] = settingsOf(["-z", cityOf(id)], NOW).zones!;
    const epochIn = (zone: string) => new Temporal.ZonedDateTime(0n, zone);
    assert(epochIn(found.id!).equals(epochIn(id)), id);
  }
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

Deno.test("any command line is read, or refused in one short line", () => {
  const word = fc.oneof(
    oneOf(
      ..."timer until stopwatch clock 5m 17:30 fri Tokyo A=5 -z -f -l -C --at --locale --style --warn --repeat --background --once"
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
        parse(args, NOW);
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

Deno.test(
  { name: "a colour reads back from every form", ignore: Deno.noColor },
  () => {
    const names = [
      "black",
      "red",
      "green",
      "yellow",
      "blue",
      "magenta",
      "cyan",
      "white",
    ];
    const byte = fc.nat(255);
    fc.assert(
      fc.property(
        byte,
        byte,
        byte,
        oneOf("color", "background"),
        hand,
        (r, g, b, option, typed) => {
          const base = option === "color" ? 30 : 40;
          const hex = [r, g, b].map((n) => n.toString(16).padStart(2, "0"))
            .join("");
          const rgb = `${base + 8};2;${r};${g};${b}`;
          for (
            const [form, code] of [
              [names[r % 8], base + r % 8],
              [
                `bright${["-", "_", " ", ""][g % 4]}${names[r % 8]}`,
                base + 60 + r % 8,
              ],
              [`${r}`, `${base + 8};5;${r}`],
              [
                `#${hex[0]}${hex[2]}${hex[4]}`,
                `${base + 8};2;${
                  [r, g, b].map((n) => (n >> 4) * 17).join(";")
                }`,
              ],
              ...[
                `#${hex}`,
                hex,
                `0x${hex}`,
                `${r},${g},${b}`,
                `rgb(${r}, ${g}, ${b})`,
              ].map((form) => [form, rgb]),
            ]
          ) {
            assertEquals(
              color(typed(`${form}`), option),
              `\x1b[${code}mx\x1b[${base + 9}m`,
            );
          }
        },
      ),
      RUNS,
    );
  },
);

Deno.test("no string crashes the duration parser", () => {
  assertSound(
    [..."0159.,: dhms-e", "min", "99999", " and ", "５"],
    duration,
    (ms) => Number.isInteger(ms) && ms >= 0 && ms <= 9999 * DAY,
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

Deno.test("no string crashes the colour parser", () => {
  const units = [..."0259af#, -)", "255", "red", "bright", "rgb(", "0x"];
  assertSound(
    units,
    color,
    (painted) =>
      /^(\p{Cc}\[\d+(;(1?\d?\d|2[0-4]\d|25[0-5]))*m)?x/u.test(painted),
  );
});
