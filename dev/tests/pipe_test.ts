/** The real process when standard output is not a terminal. */
import { assert, assertEquals, assertMatch } from "jsr:@std/assert@1.0.19";
import { piped, quoted, segclock, test } from "../rig/command.ts";
import { PtyProcess } from "../rig/pty_process.ts";

test("the clock prints one plain frame of at most 80 columns", async () => {
  const args = [
    "--ghost",
    "--bold",
    "--background=red",
    "--at=3,50",
    "--scale=99",
    "-l",
    "x".repeat(200),
  ];
  const { code, out, err } = await piped(segclock(args));
  assertEquals([code, err], [0, ""]);
  assertMatch(out, /^[ ▀▄█░\n]+x{79}…\n$/);
  assert(out.split("\n").every((line) => line.length <= 80));
});

test("a timer counts to zero with no bell", async () => {
  const { code, out } = await piped(segclock(["timer", "1"]));
  assertEquals([code, out], [0, "00:00:01\n00:00:00\n"]);
});

test("a reader that goes away ends it quietly, and never as if time were up", async () => {
  for (
    const [args, out] of [[["timer", "25m"], "00:25:00\n141\n"], [
      ["stopwatch"],
      "00:00:00\n0\n",
    ]] as const
  ) {
    const line = `${quoted(segclock([...args]))} | head -1; echo $PIPESTATUS`;
    assertEquals(await piped(["bash", "-c", line]), { code: 0, out, err: "" });
  }
});

test("in a pipeline it leaves the keyboard alone, and signals still count", async () => {
  const line = `${quoted(segclock(["timer", "25m"]))} > >(cat)`;
  await using app = new PtyProcess(["bash", "-c", `exec ${line}`]);
  await app.shows(/00:25:00/);
  assertEquals(app.pty.modes(), app.modes);
  app.child.kill("SIGINT");
  assertEquals(await app.status(), 130);
  assertMatch(app.output, /^(\d\d:\d\d:\d\d\r\n)+$/);
});

test("--version and --help print and exit 0, in any mode", async () => {
  assertMatch(
    (await piped(segclock(["-V"]))).out,
    /^segclock \d+\.\d+\.\d+\n$/,
  );
  const { code, out } = await piped(segclock(["timer", "--help"]));
  assertEquals(code, 0);
  assertMatch(out, /Usage:[^]*Options:[^]*Keys:[^]*Examples:/);
  assert(out.split("\n").every((line) => line.length <= 80));
});

test("--once prints the label, and a line a second does not", async () => {
  const outputOf = async (line: string) =>
    (await piped(segclock(`${line} --style text -l Tea`.split(" ")))).out;
  assertMatch(await outputOf("until in 2h --once"), /^[\d:]{8} Tea\n$/);
  assertEquals(await outputOf("timer 0"), "00:00:00\n");
});
