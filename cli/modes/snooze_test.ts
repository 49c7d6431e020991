/** What `+` does with `--alarm`, and where the screen says so. */
import { assert, assertEquals } from "jsr:@std/assert@1.0.19";
import { frameAt, simulate, textAt } from "../../dev/rig/simulate.ts";
import { HOUR, MINUTE } from "../time/lengths.ts";

/** Each reaches zero in the fifth second. */
const AT_ZERO = [
  "timer 5 --alarm",
  "timer 5 --alarm --overtime",
  "until 10:00:05 --alarm",
  "until 10:00:05 --alarm --overtime",
];

const WAITING = "timer Work=5 Rest=5m --wait --alarm";

/** Types keys at 7.5 seconds, and quits after three minutes. */
function afterKeys(line: string, keys: string) {
  const played = simulate(line, { events: [[7500, keys], [3 * MINUTE, "q"]] });
  return {
    text: textAt(played, 7500),
    nextRing: played.rings.find((at) => at > 7500),
    played,
  };
}

Deno.test("from zero on, + or = gives a minute from now, answered or not", () => {
  for (const line of AT_ZERO) {
    for (const keys of ["+", "=", "x+", " +"]) {
      const { text, nextRing, played } = afterKeys(line, keys);
      assertEquals(
        [text, nextRing, played.messages, played.code],
        ["01:00 | Alarm at 10:01:07", 67_500, ["Time's up", "Time's up"], 0],
        `${line}, then "${keys}"`,
      );
    }
  }
});

Deno.test("a second + adds another minute", () => {
  for (const line of [...AT_ZERO, WAITING]) {
    assertEquals(afterKeys(line, "++").nextRing, 127_500, line);
  }
});

Deno.test("what was snoozed can be snoozed again when it rings", () => {
  for (const line of [...AT_ZERO, WAITING]) {
    const { rings } = simulate(line, {
      events: [[7500, "+"], [70_000, "+"], [131_000, "q"]],
    });
    assertEquals(rings.slice(2), [67_500, 69_500, 130_000], line);
  }
});

Deno.test("in a snooze, the bar still counts each minute that was added before", () => {
  // 65 of 125 seconds have gone. Forgetting a minute would make that 5 of 65.
  const barAfter = (line: string, firstPlus: number) => {
    const played = simulate(line, {
      events: [[firstPlus, "+"], [70_000, "+"], [71_000, "q"]],
    });
    return frameAt(played, 70_000).lines.slice(0, 2);
  };
  for (const line of ["timer 5 --alarm", WAITING]) {
    assertEquals(barAfter(line, 1000), ["01:00", "━━───"], `${line}, longer`);
    assertEquals(barAfter(line, 7500), ["01:00", "━━───"], `${line}, snoozed`);
  }
});

Deno.test("after sleep, the minute is still from now", () => {
  for (const line of [...AT_ZERO, WAITING]) {
    const { rings } = simulate(line, {
      events: [[1500, HOUR], [1500, "+"], [62_000, "q"]],
    });
    assertEquals(rings, [1500, 61_500], line);
  }
});

Deno.test("leaving during a snooze is leaving before zero", () => {
  for (const line of AT_ZERO) {
    const { code, left } = simulate(line, {
      events: [[7500, "+"], [9500, "q"]],
    });
    assertEquals([code, left], [1, "Stopped, 00:00:58 left"], line);
  }
});

Deno.test("no key moves an until before its zero, or without --alarm", () => {
  for (const line of ["until 10:01 --alarm", "until 10:00:05 --overtime"]) {
    assertEquals(afterKeys(line, "+=-r n").played, afterKeys(line, "").played);
  }
});

Deno.test("no other key moves an until that was snoozed", () => {
  assertEquals(afterKeys("until 10:00:05 --alarm", "++-r n").nextRing, 127_500);
});

Deno.test("at a step that rings, + gives the last one a minute, and it rings anew", () => {
  for (
    const [line, work, rest] of [
      [WAITING, "Work, then Rest", "Rest"],
      ["pomodoro work=5s --wait --alarm", "Work 1/4", "Break 1/4"],
    ]
  ) {
    const { nextRing, played } = afterKeys(line, "+");
    assertEquals([7500, 8500, 67_500].map((at) => textAt(played, at)), [
      `01:00 | ${work} | Alarm at 10:01:07`,
      `00:59 | ${work} | Alarm at 10:01:07`,
      `05:00 | ${rest} | Space to start, + snoozes`,
    ]);
    assertEquals([nextRing, played.messages], [67_500, [rest, rest]]);
  }
});

Deno.test("once answered, or without --alarm, + lengthens the step that waits", () => {
  for (
    const [line, keys] of [[WAITING, "x+"], ["timer W=5 Rest=5m --wait", "+"]]
  ) {
    const { text, nextRing } = afterKeys(line, keys);
    assertEquals(text, "06:00 | Rest | Space to start");
    assertEquals(nextRing, undefined);
  }
});

Deno.test("without --alarm, + leaves a paused overtime paused", () => {
  assertEquals(afterKeys("timer 5 --overtime", " +").text, "01:00 | Paused");
});

Deno.test("the screen names the snooze only where + would snooze", () => {
  for (
    const [line, keys, caption] of [
      ["timer 9 --alarm", "", "Alarm at 10:00:09"],
      ["until 10:00:05 --alarm", "x", "at 10:00:05, q quits, + snoozes"],
      ["timer 5 --alarm --overtime", "", "Time's up at 10:00:05, + snoozes"],
      ["timer 5 --alarm --overtime", " ", "Paused, + snoozes"],
      ["timer 5 --overtime", "", "Ended at 10:00:05"],
      [WAITING, "", "Space to start, + snoozes"],
      [WAITING, "x", "Space to start"],
      ["timer 5 --alarm --screensaver", "", "at 10:00:05, q quits"],
    ]
  ) {
    const { text } = afterKeys(line, keys);
    assert(text.endsWith(caption), `${line}: ${text}`);
  }
});

Deno.test("as the window narrows, that hint is the first to go, and goes whole", () => {
  const lastLines = (line: string, rows: number, widths: number[]) =>
    widths.map((columns) => {
      const played = simulate(line, {
        events: [[7500, "q"]],
        window: [columns, rows],
      });
      return frameAt(played, 7000).lines.at(-1);
    });
  assertEquals(lastLines("timer 5 --alarm", 6, [41, 40, 29]), [
    "Time's up at 10:00:05, q quits, + snoozes",
    "Time's up at 10:00:05, q quits",
    "Time's up at 10:00:05",
  ]);
  assertEquals(lastLines(`${WAITING} -l Tea`, 1, [40, 39]), [
    "05:00 Space to start Rest Tea, + snoozes",
    "05:00 Space to start Rest Tea",
  ]);
  assertEquals(lastLines("timer 5 --alarm --overtime", 1, [27, 26]), [
    "-00:02 Time's up, + snoozes",
    "-00:02 Time's up",
  ]);
  // A longer line would start to the left of that column.
  assertEquals(lastLines("timer 5 --alarm --at 1,11", 1, [45, 44]), [
    "00:00 Time's up, q quits, + snoozes",
    "00:00 Time's up, q quits",
  ]);
});

Deno.test("? lists the snooze where it works, and no key that does nothing there", () => {
  for (
    const [line, keys, listed] of [
      ["timer 9 --alarm", "", "Space pause  r restart  +/- minute"],
      ["timer A=1 B=4 --alarm", "", "r restart  + snooze"],
      ["timer 5 --alarm --overtime", "", "Space pause  r restart  + snooze"],
      ["timer 5 --alarm", "+", "Space pause  r restart  +/- minute"],
      ["until 10:01 --alarm", "", ""],
      ["until 10:00:05 --alarm", "", "+ snooze"],
      ["until 10:00:05 --alarm", "+", "+ snooze"],
      ["until 10:00:05 --overtime", "", ""],
    ]
  ) {
    for (const surface of ["", "--inline"]) {
      const played = simulate(`${line} ${surface}`, {
        events: [[7500, `${keys}?`], [8000, "q"]],
        window: [200, 9],
      });
      const list = frameAt(played, 7500).lines.at(-1)!;
      assertEquals(list.match(/q quit(.*)t 12/)![1].trim(), listed, line);
    }
  }
});
