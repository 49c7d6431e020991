/** The remark that says when a run of steps is all done. */
import { assert, assertEquals } from "jsr:@std/assert@1.0.19";
import { appOf, linesOf, withoutColours } from "../../dev/rig/parsed.ts";
import { frameAt, simulate, START } from "../../dev/rig/simulate.ts";
import { inlineFrameOf, titleOf } from "../frames.ts";

const LESSON = "timer Intro=10m Groups=25m Wrap=10m";

function captionOf(line: string, columns = 80) {
  const { frames } = simulate(line, {
    window: [columns, 6],
    events: [[100, "q"]],
  });
  return frames[0].lines.at(-1);
}

Deno.test("a step that is not the last says when all is done, in the words of its own end", () => {
  for (
    const [line, caption] of [
      [LESSON, "Ends at 10:10:00, all done at 10:45:00"],
      [`${LESSON} --alarm`, "Ends at 10:10:00, alarm at 10:45:00"],
      [`${LESSON} --overtime`, "Ends at 10:10:00, all done at 10:45:00"],
      [`${LESSON} --no-seconds`, "Ends at 10:10, all done at 10:45"],
      ["timer 5m --repeat 3", "Ends at 10:05:00, all done at 10:15:00"],
      ["pomodoro", "Ends at 10:25:00, all done at 12:10:00"],
      ["timer A=1h B=3h -t", "Ends at 11:00:00 AM, all done at 2:00:00 PM"],
      ["timer A=1h B=14h", "Ends at 11:00:00, all done tomorrow at 01:00:00"],
      ["timer A=1h B=3d", "Ends at 11:00:00, all done at 2026-05-08 11:00:00"],
    ]
  ) {
    assertEquals(captionOf(line), caption, line);
  }
});

Deno.test("a lone step does not say it, nor do steps that wait", () => {
  for (const line of ["timer 10m", "until 10:10", `${LESSON} --wait`]) {
    assertEquals(captionOf(line), "Ends at 10:10:00", line);
  }
  assertEquals(captionOf(`${LESSON} --wait --alarm`), "Alarm at 10:10:00");
});

Deno.test("the end of the run follows the keys, and goes on the last step", () => {
  const script = [
    [1000, "+", "Ends at 10:11:00, all done at 10:46:00"],
    [2000, "--", "Ends at 10:09:00, all done at 10:44:00"],
    [3000, "n", "Ends at 10:25:03, all done at 10:35:03"],
    [4000, " ", "Paused"],
    [9000, " ", "Ends at 10:25:08, all done at 10:35:08"],
    [20_000, "r", "Ends at 10:25:20, all done at 10:35:20"],
    [21_000, "n", "Ends at 10:10:21"],
    [30_000, "rr", "Ends at 10:10:30, all done at 10:45:30"],
    [31_000, "st", "Ends at 10:10 AM, all done at 10:45 AM"],
  ] as const;
  const presses = script.map(([at, keys]): [number, string] => [at, keys]);
  const played = simulate(LESSON, { events: [...presses, [32_000, "q"]] });
  for (const [at, keys, caption] of script) {
    assertEquals(frameAt(played, at).lines.at(-1), caption, keys);
  }
});

Deno.test("without room it goes whole", () => {
  const ends = "Ends at 10:10:00";
  assertEquals(captionOf(LESSON, 38), `${ends}, all done at 10:45:00`);
  assertEquals(captionOf(LESSON, 37), ends);
});

Deno.test("it moves no digit, and costs no other words", () => {
  const remark = ", all done at 10:45:00";
  let remarks = 0;
  for (
    const options of ["", " -l Art --warn 5s", " --at 2,9", " --style text"]
  ) {
    // The first step of a timer that waits is the same, but for the remark.
    const [saying, silent] = ["", " --wait"].map((wait) =>
      appOf(`${LESSON}${options}${wait}`.split(" "), START)
    );
    for (const rows of [1, 2, 3, 4, 5, 6, 7, 9, 24]) {
      for (let columns = 8; columns <= 80; columns++) {
        const without = linesOf(silent, { columns, rows });
        linesOf(saying, { columns, rows }).forEach((line, row) => {
          const note = `${options} in ${columns}×${rows}`;
          if (!line.includes(remark)) {
            return assertEquals(line, without[row], note);
          }
          remarks++;
          const others = line.replace(remark, "");
          assertEquals(others.trim(), without[row].trim(), note);
        });
      }
    }
  }
  assert(remarks > 500, `only ${remarks} windows had the remark`);
});

Deno.test("only the full screen says when all is done", () => {
  const app = appOf(LESSON.split(" "), START);
  const { mode, began } = app;
  const reading = mode.dial.read(began);
  const inline = inlineFrameOf(app, reading, { columns: 99, rows: 24 }, began);
  assertEquals(withoutColours(`${inline}`), "10:00 Intro");
  assertEquals(titleOf(app, reading, began), "10:00 Intro");
  assertEquals(mode.pipedLine!(reading), "00:10:00 Intro");
  assertEquals(mode.partingLines("quit", began), [
    "Stopped, 00:10:00 left of Intro",
  ]);
});
