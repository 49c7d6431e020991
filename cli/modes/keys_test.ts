import { assert, assertEquals } from "jsr:@std/assert@1.0.19";
import { appOf } from "../../dev/rig/parsed.ts";
import { frameAt, simulate, START } from "../../dev/rig/simulate.ts";
import { NUMBERED_INKS } from "../options/palette.ts";
import { availableKeys, KEYS, pressKey } from "./keys.ts";
import { keyFooter } from "./label_and_hints.ts";
import type { Key } from "./mode.ts";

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
  const requestsIn = (app: ReturnType<typeof appOf>) =>
    ["Esc", "Ctrl-C", "Ctrl-L", "x"].map((key) =>
      pressKey(app, key, app.began)
    );
  assertEquals(requestsIn(appOf([], START)), [
    "quit",
    "interrupt",
    "repaint",
    undefined,
  ]);
  assertEquals(requestsIn(appOf(["-S"], START)), [
    "quit",
    "interrupt",
    "quit",
    "quit",
  ]);
});

Deno.test("a digit picks a colour, and ? shows the keys", () => {
  const app = appOf([], START);
  for (const key of "4?") pressKey(app, key, app.began);
  assertEquals([app.view.ink, app.view.keysShown], [NUMBERED_INKS[4], true]);
});

Deno.test("Ctrl-Z is offered only where it works", () => {
  assertEquals(
    [true, false].map((canSuspend) =>
      availableKeys(canSuspend).includes(KEYS.suspend)
    ),
    [true, false],
  );
});

Deno.test("no key revives a countdown that is over, though no tick has come", () => {
  const app = appOf(["timer", "1"], START);
  const now = { system: START + 5000, elapsed: 5000 };
  for (const key of "+r ") pressKey(app, key, now);
  assertEquals([app.mode.dial.read(now), app.mode.dial.paused], [4000, false]);
});

Deno.test("Esc closes the list of keys before it quits, and q quits at once", () => {
  const requestsOf = (...presses: string[]) => {
    const app = appOf(["timer", "5m"], START);
    const requests = presses.map((key) => pressKey(app, key, app.began));
    return [requests.at(-1), app.view.keysShown];
  };
  assertEquals(requestsOf("?", "Esc"), [undefined, false]);
  assertEquals(requestsOf("?", "Esc", "Esc"), ["quit", false]);
  assertEquals(requestsOf("?", "q"), ["quit", true]);
});

Deno.test("t is in every command but the stopwatch, and d only in the clock", () => {
  const lines = ["clock", "timer 5", "pomodoro", "until 5pm", "since 9am"];
  const linesWith = (key: Key) =>
    [...lines, "stopwatch"].filter((line) =>
      appOf(line.split(" "), START).keys.includes(key)
    );
  assertEquals([linesWith(KEYS.hours), linesWith(KEYS.date)], [lines, [
    "clock",
  ]]);
});

Deno.test("? calls Space a start wherever it starts a step, and a pause elsewhere", () => {
  for (
    const [options, keys, hint] of [
      ["--wait", "", "Space start"],
      ["--wait --alarm", "", "Space start"],
      ["--wait", " ", "Space pause"],
      ["--wait --overtime", "", "Space start"],
      ["--wait --overtime", "n", "Space start"],
      ["--wait --overtime", "+", "Space pause"],
      ["--overtime", "", "Space pause"],
    ]
  ) {
    for (const surface of ["", "--inline"]) {
      const played = simulate(`timer A=1 B=9 ${options} ${surface}`, {
        events: [[1500, `${keys}?`], [2000, "q"]],
        window: [200, 9],
      });
      const list = frameAt(played, 1500).lines.at(-1)!;
      assertEquals(list.match(/Space \w+/g), [hint], `${options}, "${keys}"`);
    }
  }
});

Deno.test("the list of keys takes no more rows with --wait", () => {
  const [plain, waiting] = [[], ["--wait"]].map((options) =>
    appOf(["timer", "A=1", "B=1", ...options], START)
  );
  for (let columns = 10; columns < 130; columns++) {
    assertEquals(
      keyFooter(waiting, -2000, columns),
      keyFooter(plain, -2000, columns),
    );
  }
});
