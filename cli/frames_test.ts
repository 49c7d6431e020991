import { assertEquals, assertMatch } from "jsr:@std/assert@1.0.19";
import { digitReader } from "../dev/rig/digit_reader.ts";
import { appOf } from "../dev/rig/parsed.ts";
import { Screen } from "../dev/rig/screen.ts";
import { Frame } from "../mod.ts";
import { frameOf } from "./frames.ts";

async function assertDayReadsBack(window: { columns: number; rows: number }) {
  const screen = new Screen(window.columns, window.rows);
  await screen.write(new Frame([{ digits: "88:88:88" }], window).diff());
  const read = digitReader(screen.lines());
  const state = appOf([], 0);
  // A day with no change of the clocks, wherever this runs.
  const midnight = new Date(2021, 6, 14).getTime();
  let shown: Frame | undefined;

  // An hour at a time, since the emulator waits for a timer when it runs dry.
  for (let hour = 0; hour <= 24; hour++) {
    const [seen, expected]: string[][] = [[], []];
    for (let second = 0; second < (hour < 24 ? 3600 : 1); second++) {
      const time = midnight + (hour * 3600 + second) * 1000;
      const frame = frameOf(state, time, window);
      screen.terminal.write(
        frame.diff(shown),
        () => seen.push(read(screen.lines())),
      );
      shown = frame;
      expected.push(
        [hour % 24, Math.floor(second / 60), second % 60].map((n) =>
          `${n}`.padStart(2, "0")
        ).join(":"),
      );
    }
    await screen.write("");
    assertEquals(seen, expected);
  }
}

for (const [columns, rows] of [[80, 11], [39, 5], [33, 4], [27, 3]]) {
  Deno.test(`every second of a day, played as differences, reads back in ${columns}×${rows}`, () =>
    assertDayReadsBack({ columns, rows }));
}

Deno.test({
  name: "nothing is dim in a break, where that would darken the background",
  ignore: Deno.noColor,
}, () => {
  const app = appOf(["pomodoro", "--ghost"], 0);
  const dimCodesAt = (minutes: number) => {
    const reading = app.mode.dial.read(app.began) + minutes * 60_000;
    const frame = frameOf(app, reading, { columns: 80, rows: 24 });
    return [frame.diff(), `${frame}`].map((text) => text.includes("\x1b[2m"));
  };
  assertEquals(dimCodesAt(1), [true, true]);
  assertEquals(dimCodesAt(26), [false, false]);
});

Deno.test("with --style ascii, a date in another script is in English", () => {
  const dateOf = (locale: string, option: string, day = "2026-12-26") => {
    const time = Date.parse(day);
    const app = appOf(
      ["-u", "--style=ascii", "--locale", locale, option],
      time,
    );
    const frame = frameOf(app, time, { columns: 80, rows: 24 });
    return `${frame}`.replace(/\p{Cc}\[[\d;]+m/gu, "").split("\n").at(-1)!
      .trim();
  };
  assertEquals(dateOf("ja", "-d"), "Saturday, December 26, 2026");
  assertEquals(dateOf("ja", "-f%a %-d %B, %x"), "Sat 26 December, 2026/12/26");
  assertEquals(dateOf("ru", "-fd MMMM"), "26 December");
  assertEquals(dateOf("da", "-fEEEE"), "lordag");
  assertEquals(dateOf("pl", "-fEEEE", "2026-12-21"), "poniedzialek");
  for (const locale of "ar ca de el fa he hi ko th tr vi zh".split(" ")) {
    for (const day of ["2026-04-07", "2026-10-21", "2026-11-28"]) {
      assertMatch(dateOf(locale, "-d", day), /^[^?]*[a-z][^?]*$/);
      assertMatch(dateOf(locale, "-f%a %b %c", day), /^[^?]+$/);
    }
  }
});

Deno.test("a tick writes a line with an accent once, and not blanks before it", () => {
  const app = appOf(["stopwatch", "--tenths", "-l", "Café"], 0);
  const [before, after] = [0, 100].map((reading) =>
    frameOf(app, reading, { columns: 200, rows: 1 })
  );
  assertEquals(after.diff(before), `\x1b[1;1H${"00:00.1 Café".padEnd(200)}`);
});
