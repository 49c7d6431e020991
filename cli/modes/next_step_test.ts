import { assert, assertEquals } from "jsr:@std/assert@1.0.19";
import { appOf, linesOf, NOW, withoutColours } from "../../dev/rig/parsed.ts";
import { simulate, textAt } from "../../dev/rig/simulate.ts";
import { inlineFrameOf, titleOf } from "../frames.ts";

Deno.test("a step names the next, unless there is none or it has no other name", () => {
  for (
    const [line, ...captions] of [
      ["timer Reading=1 Writing=1", "Reading, then Writing", "Writing"],
      [
        "timer Work=1 Rest=1 --repeat 2",
        "Work 1/2, then Rest",
        "Rest 1/2, then Work",
        "Work 2/2, then Rest",
        "Rest 2/2",
      ],
      ["timer Lap=1 --repeat 2", "Lap 1/2", "Lap 2/2"],
      ["timer A=1 A=1 B=1", "A", "A, then B", "B"],
      ["timer A=1 =1 C=1", "A", "Step 2, then C", "C"],
      ["timer 1 --repeat 2", "1/2", "2/2"],
      ["pomodoro 1s break=1s --repeat 1", "Work", "Break"],
    ]
  ) {
    const { frames } = simulate(line);
    assertEquals(
      frames.slice(0, -1).map(({ lines }) => lines[2]),
      captions,
      line,
    );
  }
});

Deno.test("the next step is named beside the step, and follows the keys", () => {
  const played = simulate("timer A=2 B=9 C=9 -l Exam --wait --alarm", {
    events: [[3000, "+"], [4000, "n"], [5000, " "], [6000, "q"]],
  });
  const captionsAt = (time: number) =>
    textAt(played, time).split(" | ").slice(1, 3);
  assertEquals([0, 2500, 3500, 5500].map(captionsAt), [
    ["Exam", "A, then B"],
    ["Exam", "B, then C"],
    ["Exam", "A, then B"],
    ["Exam", "B, then C"],
  ]);
});

Deno.test("a small window names the next step whole, or not at all", () => {
  const wordsIn = (columns: number, rows: number) =>
    linesOf(appOf(["timer", "rice=18m", "chicken=35m"], NOW), { columns, rows })
      .join("\n").match(/rice.*\S|rice/)?.[0];
  const [both, one] = ["rice, then chicken", "rice"];
  assertEquals([wordsIn(18, 24), wordsIn(17, 24)], [both, one]);
  assertEquals([wordsIn(18, 4), wordsIn(17, 4)], [both, one]);
  assertEquals([wordsIn(60, 3), wordsIn(27, 3)], [both, one]);
  assertEquals([wordsIn(24, 1), wordsIn(23, 1)], [both, one]);
});

Deno.test("a single line that ends in a hint does not name the next step", () => {
  const played = simulate("timer A=1 B=9 C=9 --wait --alarm", {
    window: [80, 1],
    events: [[2000, "q"]],
  });
  assertEquals(textAt(played, 1500), "00:09 Space to start B, + snoozes");
});

Deno.test("naming the next step moves no digit, and costs no other words", () => {
  let named = 0;
  for (
    const options of ["", " -l Tea --warn 5s", " --at 2,9", " --style text"]
  ) {
    const [naming, silent] = ["chicken", "rice"].map((next) =>
      appOf(`timer rice=18m ${next}=35m${options}`.split(" "), NOW)
    );
    for (const rows of [1, 2, 3, 4, 5, 6, 7, 9, 24]) {
      for (let columns = 8; columns <= 80; columns++) {
        const [withNext, without] = [naming, silent].map((app) =>
          linesOf(app, { columns, rows })
        );
        withNext.forEach((line, row) => {
          const note = `${options} in ${columns}×${rows}: ${line}`;
          if (line === without[row]) return;
          named++;
          assertEquals(
            line.replace(", then chicken", "").trim(),
            without[row].trim(),
            note,
          );
          const digit = /[\d▀▄█]/;
          assertEquals(line.search(digit), without[row].search(digit), note);
        });
      }
    }
  }
  assert(named > 1000, `only ${named} windows named it`);
});

Deno.test("a wide name does not move a line of text from its corner", () => {
  const app = appOf("timer A=1m 照り焼きチキン=1m --at 1,9".split(" "), NOW);
  for (let columns = 16; columns <= 50; columns++) {
    assertEquals(linesOf(app, { columns, rows: 1 })[0].indexOf("01:00"), 8);
  }
});

Deno.test("only the full screen names the next step", () => {
  const app = appOf(["timer", "A=1m", "B=1m"], NOW);
  const { mode, began } = app;
  const reading = mode.dial.read(began);
  const inline = inlineFrameOf(app, reading, { columns: 80, rows: 24 }, began);
  assertEquals(withoutColours(`${inline}`), "01:00 A");
  assertEquals(titleOf(app, reading, began), "01:00 A");
  assertEquals(mode.pipedLine!(reading), "00:01:00 A");
  const { messages, left } = simulate("timer A=1 B=9 C=9", {
    events: [[1500, "q"]],
  });
  assertEquals([messages, left], [["B"], "Stopped, 00:00:09 left of B"]);
});
