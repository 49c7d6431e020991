/** The real process, with no permission, on a real pseudo-terminal. */
import {
  assert,
  assertEquals,
  assertMatch,
  assertStringIncludes,
} from "jsr:@std/assert@1.0.19";
import { Frame } from "../../mod.ts";
import { OLD_DENO, quoted, segclock, test, withFault } from "../rig/command.ts";
import { digitReader } from "../rig/digit_reader.ts";
import { PtyProcess } from "../rig/pty_process.ts";
import { DEFAULT_COLOR, Screen } from "../rig/screen.ts";

const TEXT = "--style=text";
const SMALL = { window: [26, 4] as [number, number] };
const TIME = /^\d\d:\d\d:\d\d$/;

const WAYS_OUT: [string, string, number, number][] = [
  ["q", "q", 0, 1],
  ["Q", "Q", 0, 1],
  ["Esc", "\x1b", 0, 1],
  ["Ctrl-C", "\x03", 0, 130],
  ["Ctrl-\\", "\x1c", 131, 131],
  ["SIGINT", "", 0, 130],
  ["SIGHUP", "", 129, 129],
  ["SIGQUIT", "", 131, 131],
  ["SIGTERM", "", 143, 143],
];

for (const [name, key, clock, countdown] of WAYS_OUT) {
  for (
    const [args, code, last] of [
      [[], clock, clock ? /^kept$/ : /^kept\nGoodbye!$/],
      [["stopwatch"], clock, /^kept\nTotal {2}00:00:\d\d\.\d\d$/],
      [["timer", "1h"], countdown, /^kept\nStopped, \S+ left$/],
      [["pomodoro"], countdown, /^kept\nStopped, .*\n0 of 4 rounds done$/],
      [["since", "1h ago"], clock, /^kept\nBegan .* ago$/],
    ] as const
  ) {
    test(`${name} ends a ${args[0] ?? "clock"} with ${code} and gives the terminal back`, async () => {
      const command = segclock([...args, "--bold", "--background", "blue"]);
      await using app = new PtyProcess(command, {
        shell: "echo kept; exec 2>&1",
      });
      await app.started();
      assert(app.screen.cursorHidden && app.pty.modes() !== app.modes);
      assert(!app.screen.terminal.modes.wraparoundMode);
      if (key) app.pty.type(key);
      else app.child.kill(name as Deno.Signal);
      assertEquals(await app.status(), code);
      assertMatch(app.screen.text(), last);
      await app.assertRestored();
    });
  }
}

test("the default is the local time, in teal segments, ticking", async () => {
  const eights = new Screen();
  await eights.write(new Frame([{ digits: "88:88:88" }]).diff());
  const read = digitReader(eights.lines());
  const now = () =>
    new Date(Date.now() + 9 * 3_600_000).toISOString().slice(11, 19);
  await using app = new PtyProcess(segclock(), { env: { TZ: "Asia/Tokyo" } });
  await app.started();
  await app.ticks();
  await app.until(() => read(app.screen.lines()) === now());
  assertEquals(app.screen.firstGlyph().getFgColor(), DEFAULT_COLOR);
});

test("a thrown error is reported on a restored terminal", async () => {
  await using app = new PtyProcess(withFault("crash"), { shell: "exec 2>&1" });
  await app.started();
  app.child.kill("SIGUSR2");
  assertEquals(await app.status(), 1);
  assertStringIncludes(app.screen.text(), "Planted fault");
  await app.assertRestored();
});

test("a signal on the way out does not take the terminal again", async () => {
  await using app = new PtyProcess(withFault("lateSignals"));
  await app.started();
  app.child.kill("SIGTERM");
  assertEquals(await app.status(), 143);
  await app.assertRestored();
});

test("a timer that runs out rings once and lets the next command run", async () => {
  await using app = new PtyProcess([
    "sh",
    "-c",
    `${quoted(segclock(["timer", "1"]))} && echo done`,
  ]);
  assertEquals(await app.status(), 0);
  assertMatch(app.screen.text(), /^Time's up at \d\d:\d\d:\d\d\ndone$/);
  assertEquals(app.screen.bells, 1);
  await app.assertRestored();
});

test("a closed window ends it, even with no SIGHUP and nothing to write", async () => {
  for (const shell of [":", "trap '' HUP", "trap '' HUP; exec </dev/null"]) {
    // The shell that stays on is the one that the kernel signals.
    for (const then of ["", "; exit $?"]) {
      if (then && shell === ":") continue;
      const line = `${then ? "" : "exec "}${
        quoted(segclock(["--no-seconds"]))
      }${then}`;
      await using app = new PtyProcess(["sh", "-c", line], { shell });
      await app.started();
      app.pty.hangUp();
      assertEquals(
        [await app.status(), app.errors],
        [129, ""],
        shell + then,
      );
    }
  }
});

test("it runs with nothing on standard input", async () => {
  await using app = new PtyProcess(segclock(), { shell: "exec </dev/null" });
  await app.started();
  await app.ticks();
  await app.ticks();
  app.pty.type("\x03");
  assertEquals(await app.status(), 0);
  await app.assertRestored();
});

test("arrows, function keys and Alt chords do nothing", async () => {
  await using app = new PtyProcess(segclock(), SMALL);
  await app.started();
  app.pty.type(
    "\x1b[A\x1bOB\x1b[1;5C\x1b[15~\x1b[[A\x1bq\x1bt\x1b\x1b[Dé\x13 rl",
  );
  await app.ticks();
  await app.ticks();
  assertMatch(app.screen.text(), TIME);
  assertEquals(app.screen.firstGlyph().getFgColor(), DEFAULT_COLOR);
});

test("an arrow key that arrives in pieces is not Esc", async () => {
  await using app = new PtyProcess(withFault("shortReads", [TEXT]), SMALL);
  await app.started();
  app.pty.type("\x1b[A\x1b[1;5Cs");
  await app.shows(/^\d\d:\d\d$/);
  assertEquals([app.code, app.screen.firstGlyph().getFgColor()], [
    undefined,
    DEFAULT_COLOR,
  ]);
});

test("with --screensaver any key quits", async () => {
  for (const key of ["x", "\x1b[A", "s"]) {
    await using app = new PtyProcess(segclock(["-S"]));
    await app.started();
    app.pty.type(key);
    assertEquals(await app.status(), 0);
  }
});

test("? shows the keys, digits recolour, and Ctrl-L clears stray text", async () => {
  await using app = new PtyProcess(segclock(), SMALL);
  await app.started();
  app.pty.type("?");
  await app.shows(OLD_DENO ? /q quit[^]*repaint$/ : /q quit[^]*\^Z suspend/);
  app.pty.type("?");
  await app.shows(TIME);
  for (let color = 0; color < 8; color++) {
    app.pty.type(`${color}`);
    await app.until(() => app.screen.firstGlyph().getFgColor() === color);
  }
  await app.screen.write("\x1b[Hstray");
  await app.ticks();
  assertStringIncludes(app.screen.text(), "stray");
  app.pty.type("\x0c");
  await app.shows(TIME);
});

test("a resize refits, down to one cell and back", async () => {
  await using app = new PtyProcess(segclock());
  await app.shows(/█/);
  for (
    const [columns, rows, look] of [
      [27, 3, /^([▀▄█ ]+\n?){3}$/],
      [8, 1, TIME],
      [1, 1, /…/],
      [
        200,
        50,
        /█{12}/,
      ],
    ] as const
  ) {
    app.resize(columns, rows);
    await app.shows(look);
  }
});

test("a terminal that reports no size gets 80 by 24", async () => {
  // The corner is moved in to the window's own, which shows both lengths.
  const args = [TEXT, "--at=99,99"];
  await using app = new PtyProcess(segclock(args), {
    window: [100, 30],
    shell: "stty rows 0 cols 0",
  });
  await app.shows(TIME);
  const lines = app.screen.lines();
  const rows = lines.findIndex(Boolean) + 1;
  assertEquals([lines[rows - 1].length, rows], [80, 24]);
});

test("a window that shrinks and grows back between two ticks is repainted", async () => {
  await using app = new PtyProcess(withFault("stoppedClock", ["--no-seconds"]));
  await app.shows(/█/);
  const whole = app.screen.text();
  // Only the emulator shrinks, so no tick can see another size.
  app.screen.terminal.resize(40, 12);
  app.screen.terminal.resize(80, 24);
  assert(app.screen.text() !== whole);
  app.child.kill("SIGWINCH");
  await app.until(() => app.screen.text() === whole);
});

test("colours and attributes reach the screen, unless NO_COLOR is set", async () => {
  const args = segclock([
    "-C",
    "#ff8800",
    "--background",
    "17",
    "--bold",
    "--dim",
    "--ghost",
  ]);
  await using painted = new PtyProcess(args);
  await painted.started();
  const cell = painted.screen.firstGlyph();
  assertEquals([cell.getFgColor(), !!cell.isBold(), !!cell.isDim()], [
    0xff8800,
    true,
    true,
  ]);
  assertEquals(painted.screen.cell(23, 79).getBgColor(), 17);

  await using bare = new PtyProcess(args, { env: { NO_COLOR: "1" } });
  await bare.shows(/█/);
  assertEquals(bare.output.match(/\[[1-9][\d;]*m/g), null);
});

test("--color default leaves the terminal's own colour", async () => {
  await using app = new PtyProcess(segclock(["--color=default"]));
  await app.started();
  assert(app.screen.firstGlyph().isFgDefault());
});

test("--once prints where the cursor is, in colour, and leaves no trace", async () => {
  await using app = new PtyProcess(segclock(["--once"]), {
    ...SMALL,
    shell: "echo kept",
  });
  assertEquals(await app.status(), 0);
  assertMatch(app.screen.lines().join("|"), /^kept\|\d\d:\d\d:\d\d\|\|$/);
  assertEquals(app.screen.cell(1, 0).getFgColor(), DEFAULT_COLOR);
  await app.assertRestored();
});

test("bad input is one line, and the terminal is untouched", async () => {
  await using app = new PtyProcess(segclock(["--color", "\x1b[2J%c"]));
  assertEquals([await app.status(), app.output], [2, ""]);
  assertMatch(
    app.errors,
    /^segclock: Cannot read --color "\\u\{1b\}\[2J%c": use .*\n$/,
  );
  assertEquals(app.pty.modes(), app.modes);
});

test("a label's control characters never reach the terminal", async () => {
  await using app = new PtyProcess(
    segclock(["timer", "0.1", "-l", "a\x1b]0;x\x07\x9bb"]),
  );
  await app.status();
  assertMatch(app.screen.text(), /^a \]0;x {2}b: Time's up/);
  assertEquals(app.screen.bells, 1);
});

test("short writes lose nothing", async () => {
  await using app = new PtyProcess(
    withFault("shortWrites", ["-l", "All of a label"]),
  );
  await app.shows(/█[^]*All of a label/);
});

test("pastes are bracketed, and one whose end is lost does not kill the keys", async () => {
  await using app = new PtyProcess(segclock());
  await app.started();
  assert(app.screen.terminal.modes.bracketedPasteMode);
  app.pty.type("\x1b[200~q");
  for (let second = 0; second < 4; second++) await app.ticks();
  app.pty.type("q");
  assertEquals(await app.status(), 0);
});

test("a slow, non-blocking tty gets every byte once, and is restored", async () => {
  const shell = "perl -MFcntl -e 'fcntl STDOUT, F_SETFL, O_NONBLOCK'";
  // Each lap is a small frame, each Ctrl-L a large one, and the laps are lines.
  const keys = "l".repeat(600) + "\x0c".repeat(30);
  await using app = new PtyProcess(segclock(["stopwatch"]), { shell });
  await app.started();
  app.pty.type(` r${keys}${"??".repeat(300)}q`);
  for (let read = 0; read < 1000 && app.code === undefined; read++) {
    await new Promise((later) => setTimeout(later, 25));
    await app.follow();
  }
  assertEquals([await app.status(), app.errors], [0, ""]);
  assertEquals(app.output.match(/Lap \d+ .*\r\n/g)?.length, 600);

  await using calm = new PtyProcess(segclock(["stopwatch"]));
  await calm.started();
  calm.pty.type(` r${keys}${"??".repeat(300)}q`);
  await calm.status();
  // The first two are the start and the pause, whose hundredths differ, as do
  // those of the run that `r` ended.
  const totalOfFirstRun = /Total .*\r\n\r\n(?=Lap 1 )/;
  const fromRepaint = (output: string) =>
    output.replace(totalOfFirstRun, "").split("\x1b[?2026h").slice(3);
  assert(fromRepaint(app.output).join() === fromRepaint(calm.output).join());
  await app.assertRestored();
});

for (const option of ["--wait", "--alarm"]) {
  test(`${option} is refused with no keyboard, and the terminal is untouched`, async () => {
    for (const shell of ["exec </dev/null", "exec >/dev/null"]) {
      await using app = new PtyProcess(segclock(["pomodoro", option]), {
        shell,
      });
      assertEquals([await app.status(), app.output, app.pty.modes()], [
        2,
        "",
        app.modes,
      ]);
      assertMatch(
        app.errors,
        RegExp(`^segclock: Cannot use "${option}" with no keyboard: .*\n$`),
      );
    }
  });
}

test("the title names the tab too, and is blanked where it cannot be restored", async () => {
  await using app = new PtyProcess(segclock(["--title"]));
  app.screen.forgetTitleStack();
  await app.until(() => TIME.test(app.screen.title));
  assertEquals(app.screen.tabName, app.screen.title);
  app.pty.type("q");
  await app.status();
  assertEquals([app.screen.title, app.screen.tabName], ["", ""]);
});
