/** The real process, with no permission, on a real pseudo-terminal. */
import {
  assert,
  assertEquals,
  assertMatch,
  assertStringIncludes,
} from "jsr:@std/assert@1.0.19";
import { Frame } from "../mod.ts";
import { quoted, ROOT, segclock, test } from "./command.ts";
import { eye } from "./eye.ts";
import { Screen } from "./screen.ts";
import { Session } from "./session.ts";

const SMALL = { window: [38, 4] as [number, number] };
const TIME = /^\d\d:\d\d:\d\d$/;

const withFault = (fault: string, args: string[] = []) =>
  segclock(args, [
    `--preload=${new URL(`faults.ts?${fault}`, import.meta.url)}`,
  ]);

async function assertRestored({ screen, pty, modes }: Session) {
  assertEquals(pty.modes(), modes, "tty modes");
  const { alternate, cursorHidden, terminal } = screen;
  assertEquals([alternate, cursorHidden, terminal.modes.wraparoundMode], [
    false,
    false,
    true,
  ]);
  await screen.write("\x1b[99;1Hx");
  assert(screen.cell(terminal.rows - 1, 0).isAttributeDefault(), "colours");
}

/** Waits for the display to change by itself. */
async function ticks(session: Session) {
  const before = session.screen.text();
  await session.until(() => session.screen.text() !== before);
  assert(session.screen.alternate);
}

function firstGlyph({ screen }: Session) {
  const row = screen.lines().findIndex(Boolean);
  return screen.cell(row, screen.lines()[row].search(/\S/));
}

const WAYS_OUT: [string, string, number, number][] = [
  ["q", "q", 0, 1],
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
    ] as const
  ) {
    test(`${name} ends a ${args[0] ?? "clock"} with ${code} and gives the terminal back`, async () => {
      const command = segclock([...args, "--bold", "--background", "blue"]);
      await using session = new Session(command, {
        shell: "echo kept; exec 2>&1",
      });
      await session.started();
      assert(
        session.screen.cursorHidden && session.pty.modes() !== session.modes,
      );
      if (key) session.pty.type(key);
      else session.child.kill(name as Deno.Signal);
      assertEquals(await session.status(), code);
      assertMatch(session.screen.text(), last);
      await assertRestored(session);
    });
  }
}

test("the default is the local time, in yellow segments, ticking", async () => {
  const eights = new Screen();
  await eights.write(new Frame([{ digits: "88:88:88" }]).diff());
  const read = eye(eights.lines());
  const now = () =>
    new Date(Date.now() + 9 * 3_600_000).toISOString().slice(11, 19);
  await using session = new Session(segclock(), { env: { TZ: "Asia/Tokyo" } });
  await session.started();
  await ticks(session);
  await session.until(() => read(session.screen.lines()) === now());
  assertEquals(firstGlyph(session).getFgColor(), 3);
});

test("a thrown error is reported on a restored terminal", async () => {
  await using session = new Session(withFault("crash"), { shell: "exec 2>&1" });
  await session.started();
  session.child.kill("SIGUSR2");
  assertEquals(await session.status(), 1);
  assertStringIncludes(session.screen.text(), "Planted fault");
  await assertRestored(session);
});

test("a signal on the way out does not take the terminal again", async () => {
  await using session = new Session(withFault("lateSignals"));
  await session.started();
  session.child.kill("SIGTERM");
  assertEquals(await session.status(), 143);
  await assertRestored(session);
});

test("a timer that runs out rings once and lets the next command run", async () => {
  await using session = new Session([
    "sh",
    "-c",
    `${quoted(segclock(["timer", "1"]))} && echo done`,
  ]);
  assertEquals(await session.status(), 0);
  assertMatch(session.screen.text(), /^Time's up at \d\d:\d\d:\d\d\ndone$/);
  assertEquals(session.screen.bells, 1);
  await assertRestored(session);
});

test("a closed window ends it, even with no SIGHUP and nothing to write", async () => {
  for (const shell of [":", "trap '' HUP", "trap '' HUP; exec </dev/null"]) {
    // The shell that stays on is the one that the kernel signals.
    for (const then of ["", "; exit $?"]) {
      if (then && shell === ":") continue;
      const line = `${then ? "" : "exec "}${
        quoted(segclock(["--no-seconds"]))
      }${then}`;
      await using session = new Session(["sh", "-c", line], { shell });
      await session.started();
      session.pty.hangUp();
      assertEquals(
        [await session.status(), session.errors],
        [129, ""],
        shell + then,
      );
    }
  }
});

test("it runs with nothing on standard input", async () => {
  await using session = new Session(segclock(), { shell: "exec </dev/null" });
  await session.started();
  await ticks(session);
  await ticks(session);
  session.pty.type("\x03");
  assertEquals(await session.status(), 0);
  await assertRestored(session);
});

test("arrows, function keys and Alt chords do nothing", async () => {
  await using session = new Session(segclock(), SMALL);
  await session.started();
  session.pty.type(
    "\x1b[A\x1bOB\x1b[1;5C\x1b[15~\x1b[[A\x1bq\x1bt\x1b\x1b[Dé\x13 rl",
  );
  await ticks(session);
  await ticks(session);
  assertMatch(session.screen.text(), TIME);
  assertEquals(firstGlyph(session).getFgColor(), 3);
});

test("an arrow key that arrives in pieces is not Esc", async () => {
  await using session = new Session(withFault("shortReads"), SMALL);
  await session.started();
  session.pty.type("\x1b[A\x1b[1;5Cs");
  await session.shows(/^\d\d:\d\d$/);
  assertEquals([session.code, firstGlyph(session).getFgColor()], [
    undefined,
    3,
  ]);
});

test("with --screensaver any key quits", async () => {
  for (const key of ["x", "\x1b[A", "s"]) {
    await using session = new Session(segclock(["-S"]));
    await session.started();
    session.pty.type(key);
    assertEquals(await session.status(), 0);
  }
});

test("? shows the keys, digits recolour, and Ctrl-L clears stray text", async () => {
  await using session = new Session(segclock(), SMALL);
  await session.started();
  session.pty.type("?");
  await session.shows(/q quit[^]*\^Z suspend/);
  session.pty.type("?");
  await session.shows(TIME);
  for (let color = 0; color < 8; color++) {
    session.pty.type(`${color}`);
    await session.until(() => firstGlyph(session).getFgColor() === color);
  }
  await session.screen.write("\x1b[Hstray");
  await ticks(session);
  assertStringIncludes(session.screen.text(), "stray");
  session.pty.type("\x0c");
  await session.shows(TIME);
});

test("a resize refits, down to one cell and back", async () => {
  await using session = new Session(segclock());
  await session.shows(/█/);
  for (
    const [columns, rows, look] of [[40, 6, /┃/], [8, 1, TIME], [1, 1, /…/], [
      200,
      50,
      /█{12}/,
    ]] as const
  ) {
    session.resize(columns, rows);
    await session.shows(look);
  }
});

test("a terminal that reports no size gets 80 by 24", async () => {
  await using session = new Session(segclock(), {
    shell: "stty rows 0 cols 0",
  });
  await session.shows(/█/);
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
  await using painted = new Session(args);
  await painted.started();
  const cell = firstGlyph(painted);
  assertEquals([cell.getFgColor(), !!cell.isBold(), !!cell.isDim()], [
    0xff8800,
    true,
    true,
  ]);
  assertEquals(painted.screen.cell(23, 79).getBgColor(), 17);

  await using bare = new Session(args, { env: { NO_COLOR: "1" } });
  await bare.shows(/█/);
  assertEquals(bare.output.match(/\[[1-9][\d;]*m/g), null);
});

test("--once prints where the cursor is, in colour, and leaves no trace", async () => {
  await using session = new Session(segclock(["--once"]), {
    ...SMALL,
    shell: "echo kept",
  });
  assertEquals(await session.status(), 0);
  assertMatch(session.screen.lines().join("|"), /^kept\|\d\d:\d\d:\d\d\|\|$/);
  assertEquals(session.screen.cell(1, 0).getFgColor(), 3);
  await assertRestored(session);
});

test("bad input is one line, and the terminal is untouched", async () => {
  await using session = new Session(segclock(["--color", "\x1b[2J%c"]));
  assertEquals([await session.status(), session.output], [2, ""]);
  assertMatch(
    session.errors,
    /^segclock: Cannot read --color "\\u\{1b\}\[2J%c": use .*\n$/,
  );
  assertEquals(session.pty.modes(), session.modes);
});

test("a label's control characters never reach the terminal", async () => {
  await using session = new Session(
    segclock(["timer", "0.1", "-l", "a\x1b]0;x\x07\x9bb"]),
  );
  await session.status();
  assertMatch(session.screen.text(), /^a \]0;x {2}b: Time's up/);
  assertEquals(session.screen.bells, 1);
});

test("short writes lose nothing", async () => {
  await using session = new Session(
    withFault("shortWrites", ["-l", "All of a label"]),
  );
  await session.shows(/█[^]*All of a label/);
});

test("on Windows it asks only for what Windows has", async () => {
  await using session = new Session(withFault("windows"));
  await session.started();
  session.resize(20, 4);
  await session.shows(TIME);
  session.pty.type("\x03");
  assertEquals([await session.status(), session.errors], [0, ""]);
  await assertRestored(session);
});

test("where Deno cannot stop itself, Ctrl-Z leaves it running", async () => {
  await using session = new Session(withFault("oldDeno"));
  await session.started();
  session.pty.type("\x1a");
  await ticks(session);
  await ticks(session);
  assertEquals(session.code, undefined);
});

const cannotStop = /^2\.(7\.|8\.0)/.test(Deno.version.deno);

test("a suspend restores the tty without a shell's help", async () => {
  await using session = new Session([
    "sh",
    "-c",
    `trap : TSTP; ${quoted(segclock())}; exit`,
  ]);
  await session.started();
  session.pty.type("\x1a");
  await session.until(() => !session.screen.alternate && session.stopped());
  await assertRestored(session);
  Deno.kill(-session.child.pid, "SIGCONT");
  await session.started();
  assert(session.pty.modes() !== session.modes);
}, cannotStop);

/** Runs a line in an interactive shell, and suspends it. */
async function suspend(session: Session, line: string) {
  await session.shows(/ready>$/);
  session.pty.type(`${line}\n`);
  await session.started();
  session.pty.type("\x1a");
  await session.until(() => !session.screen.alternate && session.stopped());
  session.pty.type("echo $((6 * 7)) from the shell\n");
  await session.shows(/42 from the shell/);
  assert(!session.screen.cursorHidden);
}

const BASH = ["bash", "--norc", "--noediting", "-ib"];
const job = (command = segclock()) => ({
  shell: "exec 2>&1",
  env: { PS1: "ready>", HISTFILE: "", JOB: quoted(command) },
});

for (
  const [where, line] of [["a shell", 'eval "$JOB"'], [
    "a script",
    'sh -c "$JOB; exit"',
  ]]
) {
  test(
    `under ${where}, Ctrl-Z gives the shell back and fg redraws`,
    async () => {
      await using session = new Session(BASH, job());
      await suspend(session, line);
      assertEquals(session.pty.modes(), session.modes);
      session.pty.type("fg; echo status $?\n");
      await session.started();
      await ticks(session);
      session.pty.type("q");
      await session.shows(/Goodbye!\nstatus 0/);
      await assertRestored(session);
    },
    cannotStop,
  );
}

test("a read cannot stop a job before its screen is restored", async () => {
  await using session = new Session(BASH, job(withFault("lateRead")));
  await suspend(session, 'sh -c "$JOB; exit"');
}, cannotStop);

test("a job sent to the background keeps off the screen", async () => {
  await using session = new Session(BASH, job());
  await suspend(session, 'eval "$JOB"');
  session.pty.type("bg\n");
  await session.shows(/&\n[^]*Stopped/);
  assert(!session.screen.alternate);
  session.pty.type("fg\n");
  await session.started();
  await ticks(session);
}, cannotStop);

test("a job that is killed while suspended ends at fg", async () => {
  await using session = new Session(BASH, job());
  await suspend(session, 'eval "$JOB"');
  session.pty.type("kill %1; echo sent $?\n");
  await session.shows(/sent 0/);
  await session.until(() => session.stopped());
  session.pty.type("fg; echo status $?\n");
  await session.shows(/status 143/);
  await assertRestored(session);
}, cannotStop);

test("it runs from a URL, with no permission and no deno.json", async () => {
  const served: string[] = [];
  await using server = Deno.serve({
    hostname: "127.0.0.1",
    port: 0,
    onListen() {},
  }, async ({ url }) => {
    const file = new URL(url).pathname.slice(1);
    served.push(file);
    return new Response(await Deno.readFile(ROOT + file), {
      headers: { "content-type": "application/typescript" },
    });
  });
  const url = `http://127.0.0.1:${server.addr.port}/main.ts`;
  await using session = new Session(
    segclock(["-u"], ["--no-config", `--reload=${new URL(url).origin}/`], url),
    { shell: "cd /; exec 2>&1" },
  );
  await session.started();
  await ticks(session);
  session.pty.type("q");
  assertEquals([await session.status(), served], [0, ["main.ts", "mod.ts"]]);
});
