/** Terminals and systems that differ from xterm on Linux, by imitation. */
import { assert, assertEquals, assertMatch } from "jsr:@std/assert@1.0.19";
import { OLD_DENO, segclock, test, withFault } from "../rig/command.ts";
import { play } from "../rig/play.ts";
import { PtyProcess } from "../rig/pty_process.ts";
import { Screen } from "../rig/screen.ts";
import type { Write } from "../rig/scripted_world.ts";
import { unsharedSequences } from "../rig/sequences.ts";

/** What each kind of display writes as it ticks, takes keys and ends. */
async function everyKindOfOutput() {
  const lines = [
    "--style=led",
    "--style=line -d --ghost --blink -z Tokyo -z Oslo -C #f80 -l 東京",
    "--style=ascii stopwatch --tenths --background 17 --bold",
    "--style=led timer 1 --overtime --title --notify",
    "--style=led pomodoro work=1s break=1s --warn 1s",
    "timer 9 --inline --title",
    "--style=led --once",
  ];
  return await Promise.all(lines.map(async (line) => {
    const { writes } = await play(line, {
      window: [80, 24],
      events: [[1500, " 2?"], [1600, " ?l\x0c"], [4500, "q"]],
    });
    return { line, texts: writes.map(({ text }) => text) };
  }));
}

test("every kind of display is the same on iTerm2 and Windows 10, and adds no history", async () => {
  for (const { line, texts } of await everyKindOfOutput()) {
    const [xterm, iTerm2, windows] = [0, 1, 2].map(() => new Screen());
    iTerm2.actAsITerm2();
    windows.actAsWindowsConsole();
    for (const text of texts) {
      await Promise.all([xterm, iTerm2, windows].map((one) => one.write(text)));
      assertEquals(windows.lines(), xterm.lines(), line);
    }
    assertEquals(iTerm2.history, [], line);
    assertEquals(unsharedSequences(texts.join("")), [], line);
  }
});

Deno.test("the imitations have the faults of those terminals", async () => {
  const [iTerm2, windows, gnu, tmux] = [0, 1, 2, 3].map(() => new Screen());
  iTerm2.actAsITerm2();
  await iTerm2.write("\x1b[?1049ha\x1b[2Jb\x1b[H\x1b[J");
  assertEquals(iTerm2.history, ["a", " b"]);
  windows.actAsWindowsConsole();
  await windows.write("ab\x1bDc");
  assertEquals(windows.text(), "ac");
  gnu.actAsGnuScreen();
  await gnu.write("\x1b[?1049h\x1b[44m\x1b[2J");
  assert(!gnu.alternate && gnu.cell(5, 5).isBgDefault());
  await gnu.write("\x1b[7m\x1b[38;2;255;136;0mx");
  assert(!gnu.cell(0, 0).isInverse());
  tmux.actAsTmuxWithOneScreen();
  await tmux.write("lost\x1b[?1049h\x1b[H\x1b[24Mkept\x1b[2J");
  assertEquals([tmux.alternate, tmux.history], [false, ["kept"]]);
  for (const sequence of ["\x1bD", "\x1b[2J", "\x1b[24M"]) {
    assertEquals(unsharedSequences(sequence), [sequence]);
  }
});

test("in iTerm2, a resize and a quit add nothing to the history", async () => {
  await using app = new PtyProcess(segclock(), { shell: "echo kept" });
  app.screen.actAsITerm2();
  await app.started();
  app.resize(20, 4);
  await app.shows(/^\d\d:\d\d:\d\d$/);
  app.pty.type("q");
  await app.status();
  assertEquals([app.screen.history, app.screen.text()], [[], "kept\nGoodbye!"]);
});

test("GNU screen is filled, left clean, and keeps the user's text in its history", async () => {
  await using app = new PtyProcess(segclock(["--background=blue"]), {
    shell: "echo kept",
  });
  app.screen.actAsGnuScreen();
  await app.shows(/█/);
  for (let row = 0; row < 24; row++) {
    for (let column = 0; column < 80; column++) {
      assertEquals(app.screen.cell(row, column).getBgColor(), 4);
    }
  }
  app.pty.type("q");
  await app.status();
  assertEquals([app.screen.history, app.screen.text()], [["kept"], "Goodbye!"]);
  assertEquals(app.screen.lines()[0], "Goodbye!");
  assert(app.screen.cell(23, 79).isBgDefault());
});

/** GNU screen, after the writes of a scripted run up to a time. */
async function gnuScreenAfter(writes: Write[], time = Infinity) {
  const screen = new Screen(60, 6);
  screen.actAsGnuScreen();
  for (const { at, text } of writes) {
    if (at < time) await screen.write(text);
  }
  return screen;
}

test("in GNU screen, a rest and an alarm invert under a colour with a channel of 0", async () => {
  for (const colour of ["-C ff8800", "--background 003300"]) {
    for (const timer of ["timer Rest=20 Work=20", "timer 1 --alarm"]) {
      const { writes } = await play(`${timer} ${colour}`, {
        events: [[1500, "q"]],
      });
      const screen = await gnuScreenAfter(writes, 1500);
      for (const cell of [screen.firstGlyph(), screen.cell(5, 59)]) {
        assert(cell.isInverse(), `${timer} ${colour}`);
      }
    }
  }
});

test("in GNU screen, bold and a pause's dim outlast a colour with a channel of 0", async () => {
  for (const options of ["-C ff8800", "--background 003300 --inline"]) {
    const { writes } = await play(`timer 20 --bold ${options}`, {
      events: [[500, " "], [1500, "q"]],
    });
    const running = (await gnuScreenAfter(writes, 500)).firstGlyph();
    const paused = (await gnuScreenAfter(writes, 1500)).firstGlyph();
    assert(running.isBold() && !running.isDim() && paused.isDim(), options);
  }
});

test("GNU screen is left plain by every kind of display", async () => {
  for (
    const line of [
      "--once",
      "--once --style=led --ghost",
      "timer 1",
      "timer 1 --inline",
      "timer 9 --inline",
    ]
  ) {
    const { writes } = await play(`${line} -C 66ccff`, {
      events: [[1500, "q"]],
    });
    const screen = await gnuScreenAfter(writes);
    await screen.write("\x1b[Hx");
    assert(screen.cell(0, 0).isAttributeDefault(), line);
  }
});

test("GNU screen is left plain by a signal, and during a suspend", async () => {
  for (const options of [[], ["--inline"]]) {
    for (const signal of ["SIGTERM", "SIGTSTP"] as const) {
      await using app = new PtyProcess(
        segclock(["stopwatch", "--style=text", "-C", "66ccff", ...options]),
      );
      app.screen.actAsGnuScreen();
      await app.shows(/00:0/);
      app.child.kill(signal);
      await app.until(() => app.pty.modes() === app.modes);
      await app.until(() => !app.screen.cursorHidden);
      await app.assertRestored();
    }
  }
}, OLD_DENO);

test("--once sends no reset where it sends no colour", async () => {
  for (const style of ["--style=text", "--style=led"]) {
    const runs = await Promise.all([
      play(`--once ${style} -C 66ccff --bold`, {}, { NO_COLOR: "1" }),
      play(`--once ${style} -C 66ccff --bold`, { piped: true }),
      play(`--once ${style} -C default`),
    ]);
    const texts = runs.flatMap(({ writes }) => writes.map(({ text }) => text));
    assert(texts.length >= 3 && !texts.join("").includes("\x1b"), style);
  }
});

test("tmux with no alternate screen keeps the user's text, and none of the clock", async () => {
  await using app = new PtyProcess(segclock(), { shell: "seq 20" });
  app.screen.actAsTmuxWithOneScreen();
  await app.shows(/█/);
  app.pty.type("?");
  await app.shows(/q quit/);
  app.pty.type("\x0cq");
  await app.status();
  const lines = Array.from({ length: 20 }, (_, index) => `${index + 1}`);
  assertEquals([app.screen.history, app.screen.text()], [lines, "Goodbye!"]);
});

test("on Windows it asks only for what Windows has", async () => {
  await using app = new PtyProcess(withFault("windows"));
  await app.started();
  app.resize(20, 4);
  await app.shows(/^\d\d:\d\d:\d\d$/);
  app.pty.type("\x03");
  assertEquals([await app.status(), app.errors], [0, ""]);
  await app.assertRestored();
});

test("on Windows, Ctrl-Break gives the terminal back", async () => {
  await using app = new PtyProcess(withFault("windows"));
  await app.started();
  // Linux has no SIGBREAK, so the imitation of Windows takes this for it.
  app.child.kill("SIGUSR2");
  assertEquals(await app.status(), 131);
  await app.assertRestored();
});

test("on Windows, Ctrl-Z is not offered and does not end the keyboard", async () => {
  await using app = new PtyProcess(withFault("windows"));
  await app.started();
  app.pty.type("\x1a");
  await app.ticks();
  app.pty.type("?");
  await app.shows(/\^L repaint$/);
  app.child.kill("SIGTERM");
  assertEquals(await app.status(), 143);
  await app.assertRestored();
});

test("Git Bash with no console gets one line of advice, and is untouched", async () => {
  for (const args of [[], ["timer", "5", "--inline"], ["pomodoro", "--wait"]]) {
    await using app = new PtyProcess(withFault("gitBash", args));
    assertEquals([await app.status(), app.output], [2, ""]);
    assertMatch(app.errors, /^segclock: Cannot use .*winpty.*\n$/);
  }
});

test("there, --once prints as it does to a pipe, and --help works", async () => {
  for (
    const [option, output] of [
      ["--once", /^[ ▀▄█\r\n]+$/],
      ["--help", /Usage:/],
    ] as const
  ) {
    await using app = new PtyProcess(withFault("gitBash", [option]));
    assertEquals([await app.status(), app.errors], [0, ""]);
    assertMatch(app.output, output);
  }
});
