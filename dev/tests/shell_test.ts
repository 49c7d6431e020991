/** The real process under a real shell: job control, loops, `timeout`, `nohup`. */
import { assert, assertEquals, assertMatch } from "jsr:@std/assert@1.0.19";
import {
  OLD_DENO,
  piped,
  quoted,
  segclock,
  test,
  withFault,
} from "../rig/command.ts";
import { PtyProcess } from "../rig/pty_process.ts";

test("a suspend restores the tty without a shell's help", async () => {
  await using app = new PtyProcess([
    "sh",
    "-c",
    `trap : TSTP; ${quoted(segclock())}; exit`,
  ]);
  await app.started();
  app.pty.type("\x1a");
  await app.until(() => !app.screen.alternate && app.stopped());
  await app.assertRestored();
  Deno.kill(-app.child.pid, "SIGCONT");
  await app.started();
  assert(app.pty.modes() !== app.modes);
}, OLD_DENO);

/** Runs a line in an interactive shell, and suspends it. */
async function suspend(app: PtyProcess, line: string) {
  await app.shows(/ready>$/);
  app.pty.type(`${line}\n`);
  await app.started();
  app.pty.type("\x1a");
  await app.until(() => !app.screen.alternate && app.stopped());
  app.pty.type("echo $((6 * 7)) from the shell\n");
  await app.shows(/42 from the shell/);
  assert(!app.screen.cursorHidden);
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
      await using app = new PtyProcess(BASH, job(segclock(["-l", "Still"])));
      await suspend(app, line);
      assertEquals(app.pty.modes(), app.modes);
      app.pty.type("fg; echo status $?\n");
      await app.started();
      // A tick alone would draw only the digits that changed.
      await app.shows(/Still/);
      await app.ticks();
      app.pty.type("q");
      await app.shows(/Goodbye!\nstatus 0/);
      await app.assertRestored();
    },
    OLD_DENO,
  );
}

test("where Deno cannot stop itself, Ctrl-Z leaves it running", async () => {
  // With no shell above it, the kernel would ignore Ctrl-Z in any case.
  await using app = new PtyProcess(BASH, job(withFault("oldDeno")));
  app.pty.type('eval "$JOB"\n');
  await app.started();
  app.pty.type("\x1a");
  await app.ticks();
  await app.ticks();
  app.pty.type("q");
  await app.shows(/Goodbye!/);
  assert(!app.output.includes("Stopped"));
});

test("a read cannot stop a job before its screen is restored", async () => {
  await using app = new PtyProcess(BASH, job(withFault("lateRead")));
  await suspend(app, 'sh -c "$JOB; exit"');
}, OLD_DENO);

test("a job sent to the background keeps off the screen", async () => {
  await using app = new PtyProcess(BASH, job());
  await suspend(app, 'eval "$JOB"');
  app.pty.type("bg\n");
  await app.shows(/&\n[^]*Stopped/);
  assert(!app.screen.alternate);
  app.pty.type("fg\n");
  await app.started();
  await app.ticks();
}, OLD_DENO);

test("the user's title comes back at a suspend and at the end", async () => {
  await using app = new PtyProcess(BASH, job(segclock(["--title"])));
  await app.screen.write("\x1b]2;mine\x07");
  await suspend(app, 'eval "$JOB"');
  assertEquals(app.screen.title, "mine");
  app.pty.type("fg\n");
  await app.until(() => /^\d\d:\d\d:\d\d$/.test(app.screen.title));
  app.pty.type("\x03");
  await app.shows(/Goodbye/);
  assertEquals(app.screen.title, "mine");
}, OLD_DENO);

test(
  "an alarm that came during a suspend rings at fg, and Ctrl-Z answers it",
  async () => {
    const command = segclock(["timer", "3", "--alarm"]);
    await using app = new PtyProcess(BASH, job(command));
    await suspend(app, 'eval "$JOB"');
    app.pty.type("sleep 3; fg\n");
    await app.until(() => app.screen.alternate && app.screen.bells > 1);
    app.pty.type("\x1a");
    await app.until(() => !app.screen.alternate && app.stopped());
    const { bells } = app.screen;
    app.pty.type("sleep 2; fg && echo seen $?\n");
    await app.started();
    await new Promise((next) => setTimeout(next, 2500));
    app.pty.type("q");
    await app.shows(/Time's up at [\d:]+\nseen 0/);
    assertEquals(app.screen.bells, bells);
  },
  OLD_DENO,
);

test("kill ends a suspended job", async () => {
  await using app = new PtyProcess(BASH, job());
  await suspend(app, 'eval "$JOB"');
  app.pty.type("kill %1\n");
  await app.shows(/Terminated/);
  await app.assertRestored();
}, OLD_DENO);

test("timeout ends a clock that it has put in the background", async () => {
  const line = `timeout 2 ${quoted(segclock())}; echo status $?`;
  await using app = new PtyProcess(["bash", "-c", line]);
  await app.shows(/status 124/);
  await app.assertRestored();
});

test("a timer started in the background counts from then", async () => {
  await using app = new PtyProcess(BASH, job(segclock(["timer", "1h"])));
  app.pty.type('eval "$JOB &"\n');
  await app.until(() => app.stopped());
  app.pty.type("sleep 2; fg; echo status $?\n");
  await app.started();
  app.pty.type("q");
  await app.shows(/status 1/);
  const [, left] = /Stopped, (\S+) left/.exec(app.screen.text())!;
  assert(left <= "00:59:58", left);
});

for (const option of ["--bold", "--inline"]) {
  test(
    `with no keyboard, a job in the background waits for fg: ${option}`,
    async () => {
      const timer = segclock(["timer", "1h", "--style=text", option]);
      await using app = new PtyProcess(BASH, job(timer));
      app.pty.type('eval "$JOB </dev/null &"\n');
      await app.until(() => app.stopped());
      assert(!app.output.includes("\x1b["), app.output);
      app.pty.type("fg; echo status $?\n");
      await app.shows(/^\d\d:\d\d$/m);
      assertEquals(app.pty.modes(), app.modes);
      app.pty.type("\x03");
      await app.shows(/Stopped, \S+ left/);
      await app.assertRestored();
    },
    Deno.version.deno.startsWith("2.7."),
  );
}

test("with no keyboard, what is typed ahead is left for the shell", async () => {
  const timer = quoted(segclock(["timer", "0.2", "--inline"]));
  const line = `${timer} </dev/null; read line; echo "read $line"`;
  await using app = new PtyProcess(["sh", "-c", line]);
  app.pty.type("a b\n");
  await app.shows(/read a b$/);
});

for (const redirect of ["", "| cat"]) {
  test(`Ctrl-C ends a loop of timers ${redirect}`, async () => {
    const timer = quoted(segclock(["timer", "25m"]));
    const loop = `while true; do ${timer} ${redirect}; echo next; done`;
    await using app = new PtyProcess(["bash", "-c", loop]);
    await (redirect ? app.shows(/00:25:00/) : app.started());
    app.pty.type("\x03");
    assertEquals(await app.status(), 130);
    assert(!app.output.includes("next"));
    await app.assertRestored();
  }, OLD_DENO && !redirect);
}

test("where Deno cannot interrupt itself, Ctrl-C is still status 130", async () => {
  await using app = new PtyProcess(withFault("oldDeno", ["timer", "25m"]));
  await app.started();
  app.pty.type("\x03");
  assertEquals([await app.status(), app.errors], [130, ""]);
});

/** Signals a piped command after its third line, and prints the rest. */
function signalled(signal: string, command: string[]) {
  const script = `exec 3< <(exec env --default-signal=INT ${
    quoted(command)
  }); pid=$!
    for line in 1 2 3; do read -r <&3; done
    kill -${signal} $pid; cat <&3; wait $pid; echo status $?`;
  return piped(["bash", "-c", script]);
}

test("a timer under nohup survives SIGHUP, however late it comes", async () => {
  const { out } = await signalled("HUP", [
    "nohup",
    ...segclock(["timer", "4"]),
  ]);
  assertMatch(out, /00:00:00\nstatus 0\n$/);
});

test("in a pipe, signals give the usual statuses", async () => {
  const runs = [
    ["HUP", "timer 1h", 129],
    ["INT", "timer 1h", 130],
    ["TERM", "timer 1h", 143],
    ["INT", "stopwatch", 0],
    ["TERM", "stopwatch", 143],
  ] as const;
  await Promise.all(runs.map(async ([signal, line, status]) => {
    const { out } = await signalled(signal, segclock(line.split(" ")));
    assertMatch(out, RegExp(`status ${status}\n$`));
  }));
});

test("a full disk is one line and status 1", async () => {
  for (const args of [[], ["timer", "5"], ["stopwatch"], ["--help"]]) {
    const line = `${quoted(segclock(args))} >/dev/full`;
    const { code, err } = await piped(["sh", "-c", line]);
    assertEquals(code, 1);
    assertMatch(err, /^segclock: Cannot write .*: No space left.*\n$/);
  }
});

test(
  "inline takes its line away for a suspend, and draws it again below",
  async () => {
    await using app = new PtyProcess(
      BASH,
      job(segclock(["timer", "20m", "--inline", "-l", "Tea"])),
    );
    await app.shows(/ready>$/);
    app.pty.type('eval "$JOB"\n');
    await app.shows(/\d\d:\d\d Tea$/);
    app.pty.type("\x1a");
    await app.until(() => app.stopped() && /ready>$/.test(app.screen.text()));
    assertEquals([app.pty.modes(), app.screen.cursorHidden], [
      app.modes,
      false,
    ]);
    app.pty.type("fg; echo status $?\n");
    await app.shows(/\d\d:\d\d Tea$/);
    app.pty.type("q");
    await app.shows(/\n\d\d:\d\d Tea\nTea: Stopped, \S+ left\nstatus 1/);
    assertEquals(app.screen.text().match(/^\d\d:\d\d Tea$/gm)?.length, 1);
    await app.assertRestored();
  },
  OLD_DENO,
);

test(
  "a step that ends during a suspend leaves the next one waiting, whole",
  async () => {
    const args = ["pomodoro", "--wait", "--tenths", "--style=text"];
    await using app = new PtyProcess(BASH, job(withFault("longSuspend", args)));
    await suspend(app, 'eval "$JOB"');
    assertEquals(app.screen.bells, 0);
    app.pty.type("fg\n");
    await app.shows(/^05:00\.0\n.*\nBreak 1\/4\nSpace to start$/);
    assertEquals(app.screen.bells, 1);
    app.pty.type("\r");
    await app.shows(/^04:5\d\.\d/);
    app.pty.type("q");
    await app.shows(/1 of 4 rounds done/);
    await app.assertRestored();
  },
  OLD_DENO,
);

test(
  "since, and a stopwatch with a start, count through a suspend",
  async () => {
    for (const args of [["since", "10m ago"], ["stopwatch", "10m"]]) {
      await using app = new PtyProcess(
        BASH,
        job(segclock([...args, "--style=text"])),
      );
      await suspend(app, 'eval "$JOB"');
      app.pty.type("sleep 2; fg\n");
      await app.started();
      const [minutes, seconds] = app.screen.text().match(/^(\d\d):(\d\d)$/m)!
        .slice(1).map(Number);
      assert(minutes === 10 && seconds >= 2, app.screen.text());
    }
  },
  OLD_DENO,
);
