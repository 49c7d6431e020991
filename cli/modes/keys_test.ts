import { assert, assertEquals } from "jsr:@std/assert@1.0.19";
import { simulate, Simulation, START } from "../../dev/rig/simulate.ts";
import { NUMBERED_INKS } from "../options/palette.ts";
import { readCommandLine } from "../options/parse.ts";
import { availableKeys, KEYS, pressKey } from "./keys.ts";

const runOf = (...args: string[]) =>
  new Simulation(readCommandLine(args, START)).run;

Deno.test("a letter works in either case", () => {
  for (
    const [line, letters] of [["", "std"], ["timer A=9 B=9", "nrp"], [
      "stopwatch",
      "l",
    ]]
  ) {
    const framesAfter = (keys: string) =>
      simulate(line, { events: [[1500, keys], [4000, "Q"]] }).frames;
    for (const letter of letters) {
      assertEquals(framesAfter(letter.toUpperCase()), framesAfter(letter));
      assert(
        JSON.stringify(framesAfter(letter)) !== JSON.stringify(framesAfter("")),
        letter,
      );
    }
  }
});

Deno.test("keys ask to quit, interrupt or repaint, and with --screensaver all quit", () => {
  const requestsIn = (run: ReturnType<typeof runOf>) =>
    ["Esc", "Ctrl-C", "Ctrl-L", "x"].map((key) =>
      pressKey(run, key, run.began)
    );
  assertEquals(requestsIn(runOf()), [
    "quit",
    "interrupt",
    "repaint",
    undefined,
  ]);
  assertEquals(requestsIn(runOf("-S")), ["quit", "interrupt", "quit", "quit"]);
});

Deno.test("a digit picks a colour, and ? shows the keys", () => {
  const run = runOf();
  for (const key of "4?") pressKey(run, key, run.began);
  assertEquals([run.view.ink, run.view.keysShown], [NUMBERED_INKS[4], true]);
});

Deno.test("Ctrl-Z is offered only where it works", () => {
  assertEquals(
    [true, false].map((canSuspend) =>
      availableKeys({ canSuspend }).includes(KEYS.suspend)
    ),
    [true, false],
  );
});
