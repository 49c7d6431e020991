import { assertEquals } from "jsr:@std/assert@1.0.19";
import { digitReader } from "../dev/rig/digit_reader.ts";
import { Screen } from "../dev/rig/screen.ts";
import { parse } from "../main.ts";
import { Frame } from "../mod.ts";
import { frameOf } from "./frames.ts";

async function assertDayReadsBack(window: { columns: number; rows: number }) {
  const screen = new Screen(window.columns, window.rows);
  await screen.write(new Frame([{ digits: "88:88:88" }], window).diff());
  const read = digitReader(screen.lines());
  const state = parse([], 0);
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
