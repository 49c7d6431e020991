/** In a command that is accepted, each word has its effect and no other. */
import { assert, assertEquals } from "jsr:@std/assert@1.0.19";
import fc from "npm:fast-check@4.3.0";
import { oneOf, RUNS, two } from "../../dev/rig/arbitraries.ts";
import { lengthOf, NOW } from "../../dev/rig/parsed.ts";
import { HOUR, MINUTE, SECOND, WEEK } from "../time/lengths.ts";
import { ifReadable } from "../values/refusal.ts";
import {
  ALL_OPTIONS,
  appliesTo,
  type CommandName,
} from "./option_definitions.ts";
import { readCommandLine } from "./parse.ts";

/** Some words of a command, and all that they should mean. */
interface Part {
  words: string[];
  means: Record<string, unknown>;
}

const part = (text: string, means: Part["means"]): Part => ({
  words: text.split(" "),
  means,
});

/** A label of one word or two, typed without quotes. */
const label = fc.tuple(
  oneOf("Call", "Chapter"),
  oneOf("", " 5", " 30s", " Berlin", " fri", " 6pm", " tomorrow"),
)
  .map((words) => part(`-l ${words.join("")}`, { label: words.join("") }));

const warning = fc.tuple(fc.integer({ min: 1, max: 9 }), fc.nat(2)).map((
  [minutes, tens],
) =>
  part(`--warn ${minutes}m${tens ? ` ${tens}0s` : ""}`, {
    warning: minutes * MINUTE + tens * 10_000,
  })
);

/** Each of a command's options that take no value, in each spelling. */
function flagsOf(command: CommandName) {
  return ALL_OPTIONS
    .filter((option) => !option.valueName && appliesTo(option, command))
    .flatMap(({ name, alias, short }) =>
      [`--${name}`, alias && `--${alias}`, short && `-${short}`]
        .filter((flag) => flag !== undefined)
        .map((flag) => part(flag, { flag }))
    );
}

/** A value that is meant for an option, and so is no part of the time. */
const mistake = oneOf(
  ...["--notify 1h", "--alarm 7", "--overtime 9 min", "-c 7", "--blink 2"]
    .map((text) => part(text, { isMistake: true })),
);

/**
 * Shuffles options among the parts, after the first, and says what came of it.
 */
function assertAccounted(
  command: CommandName,
  parts: fc.Arbitrary<Part[]>,
  lengthMeant: (meant: Part["means"]) => number,
) {
  const flags = flagsOf(command);
  const options = fc.tuple(label, warning, oneOf(...flags), mistake)
    .chain((all) => fc.shuffledSubarray(all));
  const places = fc.array(fc.nat(), { minLength: 4 });
  const argsOf = (
    line: Part[],
  ) => [command, ...line.flatMap(({ words }) => words)];
  const read = (line: Part[]) =>
    ifReadable(() => readCommandLine(argsOf(line), NOW));
  const outcomes = { accepted: 0, refused: 0 };
  const untried = new Set(flags);
  fc.assert(
    fc.property(parts, options, places, (parts, options, places) => {
      const line = [...parts];
      options.forEach((option, index) =>
        // Half of them go last, so that enough lines are accepted.
        line.splice(1 + places[index] % (2 * line.length), 0, option)
      );
      const note = argsOf(line).join(" ");
      const meant = Object.assign({}, ...line.map(({ means }) => means));
      const flag = options.filter(({ means }) => means.flag);
      flag.forEach((flag) => untried.delete(flag));
      const withFlagLast = read([...parts, ...flag]);
      const commandLine = read(line);
      const isSplit = line.indexOf(parts.at(-1)!) >= parts.length ||
        parts.slice(0, -1).some(({ words }) => words[0] === "-z");
      if (!commandLine) {
        // Only these, or options that clash, are cause for that.
        const maySpill = meant.label || meant.warning || meant.isMistake;
        assert(maySpill || isSplit || !withFlagLast, note);
        outcomes.refused++;
        return;
      }
      const { settings } = commandLine;
      if (settings.help || settings.version) return;
      assert(!isSplit || parts.at(-1)!.words[0] === "-z", note);
      assertEquals(
        [lengthOf(argsOf(line), NOW), settings.label, settings.warning],
        [lengthMeant(meant), meant.label, meant.warning],
        note,
      );
      const isBold = meant.flag === "--bold" || meant.flag === "-b";
      assertEquals(settings.bold, isBold ? true : undefined, note);
      assertEquals({ ...settings, ...withFlagLast!.settings }, settings, note);
      outcomes.accepted++;
    }),
    { ...RUNS, numRuns: 3000 },
  );
  assertEquals([...untried], []);
  assert(
    outcomes.accepted > 500 && outcomes.refused > 200,
    JSON.stringify(outcomes),
  );
}

Deno.test("each word of a timer changes what it belongs to, and nothing else", () => {
  const amount = fc.integer({ min: 1, max: 59 });
  const terms = fc.tuple(amount, amount, amount, amount).chain(([w, h, m, s]) =>
    fc.subarray([
      part(`${w} weeks`, { w }),
      part(`${h}h`, { h }),
      part(`${m} min`, { m }),
      part(`${s}s`, { s }),
    ], { minLength: 1 })
  );
  assertAccounted(
    "timer",
    terms,
    ({ w = 0, h = 0, m = 0, s = 0 }) =>
      Number(w) * WEEK + Number(h) * HOUR + Number(m) * MINUTE +
      Number(s) * SECOND,
  );
});

Deno.test("each word of until changes what it belongs to, and nothing else", () => {
  const date = fc.tuple(fc.integer({ min: 13, max: 30 }), fc.nat(5)).map((
    [day, form],
  ) =>
    part(
      [
        `${day} jun`,
        `the ${day}th of june`,
        `6/${day}`,
        `${day}.6.`,
        `${day}-jun-2026`,
        `2026-06-${day}`,
      ][form],
      { day },
    )
  );
  const time = fc.tuple(fc.integer({ min: 1, max: 11 }), fc.nat(59), fc.nat(4))
    .map(([hour, minute, form]) =>
      part(
        [
          `${hour + 12}:${two(minute)}`,
          `at ${hour + 12}h${two(minute)}`,
          `${hour}${two(minute)}pm`,
          `${hour}.${two(minute)} pm`,
          `${hour}:${two(minute)} in the ${hour < 6 ? "afternoon" : "evening"}`,
        ][form],
        { hour: hour + 12, minute },
      )
    );
  const zone = oneOf(
    ...Object.entries({
      "UTC": 0,
      "Beijing": 8,
      "in San Francisco": -7,
      "India": 5.5,
      "ET": -4,
      "PDT": -7,
      "JST": 9,
      "Mountain": -6,
      "Asia/Mumbai": 5.5,
      "-z Munich": 2,
    }),
  )
    .map(([words, offset]) => part(words, { offset }));
  // An option before the first word would have nothing to spill into.
  const parts = fc.tuple(date, time, zone).chain((all) =>
    fc.shuffledSubarray(all, { minLength: 3 })
  )
    .filter(([first]) => first.words[0] !== "-z");
  assertAccounted(
    "until",
    parts,
    ({ day, hour, minute, offset }) =>
      Date.UTC(2026, 5, Number(day), Number(hour), Number(minute)) -
      Number(offset) * HOUR - NOW,
  );
});

Deno.test("in a length from now, each number counts", () => {
  fc.assert(
    fc.property(
      fc.nat(23),
      fc.integer({ min: 1, max: 59 }),
      (hours, minutes) => {
        for (
          const form of [
            `${hours}h${two(minutes)}`,
            `${hours}h ${minutes}m`,
            `${hours} hours ${minutes} min`,
          ]
        ) {
          assertEquals(
            lengthOf(["until", "in", ...form.split(" ")], NOW),
            hours * HOUR + minutes * MINUTE,
          );
        }
      },
    ),
    RUNS,
  );
});
