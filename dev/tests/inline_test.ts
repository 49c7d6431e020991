/** `--inline`, in the scripted world and on a real pseudo-terminal. */
import { assert, assertEquals, assertMatch } from "jsr:@std/assert@1.0.19";
import { MINUTE } from "../../cli/time/lengths.ts";
import { quoted, segclock, test } from "../rig/command.ts";
import { play } from "../rig/play.ts";
import { PtyProcess } from "../rig/pty_process.ts";
import { frameAt } from "../rig/simulate.ts";

test("inline has a timer's keys, bell, title and status, through sleep", async () => {
  const played = await play("timer Work=25m Rest=2 --inline --title -l Day", {
    events: [[1200, " "], [1300, " "], [1400, 25 * MINUTE - 2000]],
  });
  assertEquals(
    [0, 1000, 1200, 1300, 2100, 3100, 4100].map((at) =>
      frameAt(played, at).lines.join()
    ),
    [
      "25:00 Work Day",
      "24:59 Work Day",
      "24:59 Paused Work Day",
      "24:59 Work Day",
      "00:02 Rest Day",
      "00:01 Rest Day",
      "00:00 Rest Day",
    ],
  );
  assertEquals(played.frames[0].title, "25:00 Work Day");
  assertEquals([played.code, played.bells, played.title], [0, 2, ""]);
  assertEquals(played.left, "00:00 Rest Day\nDay: Time's up at 10:25:02");
  assert(played.writes.every(({ text }) => !/1049|2J|\dH/.test(text)));
});

test("every mode has a line, cut short of the window's edge", async () => {
  for (
    const [line, columns, expected] of [
      ["", 60, "10:00:00"],
      ["-d -l Here", 60, "10:00:00 Here Tuesday, May 5, 2026"],
      ["-d", 21, "10:00:00 Tue, May 5"],
      [
        "-z Tokyo -z Kiritimati -l Team",
        60,
        "19:00:00 Tokyo  00:00:00 Kiritimati +1 day Team",
      ],
      ["-z Tokyo -z Kiritimati", 22, "19:00:00 Tokyo…"],
      ["until 9 May --style=led", 60, "3d 14:00:00"],
      ["until 9am Portland", 60, "06:00:00 Portland, Oregon"],
      ["pomodoro", 60, "25:00 Work 1/4"],
      ["since 9am", 60, "01:00:00"],
      ["stopwatch -l 東京東京東京", 12, "00:00 東京…"],
    ] as const
  ) {
    const { frames } = await play(`${line} --inline`, {
      window: [columns, 6],
      events: [[1, "q"]],
    });
    assertEquals(frames[0].lines, [expected]);
  }
});

test("inline writes nothing while its line stays the same, and ? shows the keys", async () => {
  const { flips, writes } = await play("--inline --no-seconds", {
    events: [[70_000, "?"], [70_001, "q"]],
  });
  assertEquals(flips.slice(0, 2), ["0 10:00", "59600 10:01"]);
  assertMatch(flips[2], /^70000 10:01 +q quit/);
  assertEquals(writes.filter(({ at }) => at > 0 && at < 70_000).length, 1);
});

test("every time on the line blinks, and the line is left with its colons", async () => {
  for (
    const [line, columns, lit] of [
      ["", 60, "10:00:00"],
      ["-z Tokyo -z Oslo -l 1:1", 60, "19:00:00 Tokyo  12:00:00 Oslo 1:1"],
      ["-z Tokyo -z Oslo -t", 60, "7:00:00 PM Tokyo  12:00:00 PM Oslo"],
      ["-z Tokyo -t", 60, "7:00:00 PM"],
      ["-z Tokyo", 7, "19:00"],
      ["until 10:01:00.1 --overtime", 6, "01:00"],
    ] as const
  ) {
    const quit = line.startsWith("until") ? 400 : 200;
    const { frames, left } = await play(`${line} --inline --blink`, {
      window: [columns, 6],
      events: [[quit, "q"]],
    });
    const dark = lit.replace(/:(?=\d\d)/g, " ");
    assertEquals(frames.slice(0, 2).map(({ lines }) => lines[0]), [lit, dark]);
    assertEquals(left.split("\n")[0], lit);
  }
});

test("the line that is left names no key, and keeps its label", async () => {
  for (
    const [line, keys, expected] of [
      ["", "?q", "10:00:02 Tea"],
      ["timer 5", "?q", "00:03 Tea"],
      ["timer 1 --alarm", "?q", "00:00 Time's up Tea"],
      ["timer A=1 B=5 --wait", "q", "00:05 B Tea"],
      ["timer A=1 B=5 --wait --alarm", "q", "00:05 B Tea"],
      ["timer 5", " ?q", "00:03 Paused Tea"],
    ]
  ) {
    const { left } = await play(`${line} --inline -l Tea`, {
      events: [[2200, keys]],
    });
    assertEquals(left.split("\n")[0], expected);
  }
});

test("the line that is left is inverse in a break, and never for a flash", async () => {
  for (
    const [line, quit, wasInverse, isInverse] of [
      ["timer 1 --overtime", 1500, true, false],
      ["timer 1 --overtime", 2500, false, false],
      ["timer 1 --overtime --alarm", 1500, true, false],
      ["pomodoro work=1s", 1500, true, true],
    ] as const
  ) {
    const played = await play(`${line} --inline`, { events: [[quit, "q"]] });
    assertEquals(
      [frameAt(played, quit - 1).inverse, played.isLeftInverse],
      [wasInverse, isInverse],
      line,
    );
  }
});

test("inline keeps the output above it, even an unfinished line, and leaves its own", async () => {
  const timer = quoted(segclock(["timer", "A=1h", "B=0.1", "--inline"]));
  await using app = new PtyProcess([
    "sh",
    "-c",
    `echo one; printf two; ${timer} && echo done`,
  ]);
  await app.shows(/^one\ntwo\n\d\d:\d\d A$/);
  assert(!app.screen.alternate);
  app.pty.type("n");
  assertEquals(await app.status(), 0);
  assertMatch(app.screen.text(), /^one\ntwo\n00:00 B\nTime's up at \S+\ndone$/);
  await app.assertRestored();
});

test("inline erases the part of its line that a narrowed window folded", async () => {
  await using app = new PtyProcess(segclock(["stopwatch", "--inline"]));
  await app.shows(/^00:\d\d$/);
  // The emulator never folds the cursor's line. To imitate that, write on the
  // row below and move the cursor back up.
  await app.screen.write("\nfolded\r\x1b[A");
  await app.shows(/^00:\d\d$/);
});

test("on the last row, inline neither wraps nor scrolls as the window changes", async () => {
  const label = "a label that is long";
  await using app = new PtyProcess(
    segclock(["timer", "20m", "--inline", "-l", label]),
    { window: [40, 3], shell: "echo one; echo two" },
  );
  for (
    const [columns, rest] of [[40, label], [12, "a la…"], [40, label]] as const
  ) {
    app.resize(columns, 3);
    await app.shows(RegExp(`^one\ntwo\n\\d\\d:\\d\\d ${rest}$`));
  }
  assertEquals(app.screen.terminal.buffer.active.baseY, 0);
  app.pty.type("\x03");
  assertEquals(await app.status(), 130);
  await app.assertRestored();
});
