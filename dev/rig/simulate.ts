/**
 * Runs the real loop on made-up clocks and a made-up timer, in this process and
 * with no permission. `play.ts` does that with the whole command.
 */
import { BELL } from "../../cli/escapes.ts";
import { KeyDecoder } from "../../cli/keyboard.ts";
import { Loop, type Machine } from "../../cli/loop.ts";
import { createApp } from "../../cli/modes/create_app.ts";
import type { Ending } from "../../cli/modes/ending.ts";
import type { App } from "../../cli/modes/mode.ts";
import { type CommandLine, readCommandLine } from "../../cli/options/parse.ts";
import { screenOutput, type Terminal } from "../../cli/outputs.ts";
import { Clocks } from "../../cli/time/system_clocks.ts";
import type { Frame } from "../../mod.ts";
import type { Script } from "./scripted_world.ts";
import { actualDelay, EXACT, type Timing } from "./timing.ts";

/** 10:00:00.4 on a Tuesday, in whatever zone the tests run in. */
export const START = new Date(2026, 4, 5, 10, 0, 0, 400).getTime();

interface Setup {
  window?: Script["window"];
  timing?: Timing;
}

export class Simulation implements Machine, Terminal {
  readonly app: App;
  readonly loop: Loop;
  /** Each frame that differs from the last, and the milliseconds awake then. */
  readonly frames: { at: number; lines: string[] }[] = [];
  readonly rings: number[] = [];
  readonly messages: string[] = [];
  readonly clocks = new Clocks(() => {
    const reading = { monotonic: this.awake, system: this.#lead + this.awake };
    this.awake += this.#timing.readingTakes;
    return reading;
  });
  readonly hasScreen = true;
  ending?: Ending;
  awake = 0;
  /** How far the system clock is ahead of the time awake. */
  #lead = START;
  #ticker = { action() {}, due: Infinity };
  #timersSet = 0;
  #frame?: Frame;
  readonly #timing: Timing;

  constructor(
    line: CommandLine,
    { window: [columns, rows] = [60, 6], timing = EXACT }: Setup = {},
  ) {
    this.#timing = timing;
    const settings = { ...line.settings, style: "text", notify: true } as const;
    this.app = createApp({ ...line, settings }, this.now.system, true);
    const output = screenOutput(this.app, this, () => ({ columns, rows }));
    this.loop = new Loop(this.app, output, this, {
      resolve: (ending) => this.ending = ending as Ending,
      reject(error) {
        throw error;
      },
    });
    this.loop.react();
  }

  get now() {
    return this.clocks.read();
  }

  get reading() {
    return this.app.mode.dial.read(this.now);
  }

  /** Lets the timer fire until a time, or until the loop ends. */
  runUntil(time: number) {
    while (!this.ending && this.#ticker.due <= time) {
      this.awake = Math.max(this.awake, this.#ticker.due);
      this.#ticker.action();
    }
    if (!this.ending) this.awake = Math.max(this.awake, time);
  }

  /** A leap forward is sleep. */
  leap(by: number) {
    this.#lead += by;
  }

  // What the loop and its output call

  setTicker(action: () => void, delay: number) {
    const due = this.awake +
      actualDelay(delay, this.#timersSet++, this.#timing);
    this.#ticker = { action, due };
  }

  blockFor(length: number) {
    this.awake += Math.max(0, length);
  }

  bytesFor(frame: Frame) {
    this.#frame = frame;
    return "";
  }

  bytesForTitle() {
    return "";
  }

  forgetScreen() {}

  write(text: string) {
    if (text.includes(BELL)) this.rings.push(this.awake);
    this.messages.push(...text.match(/(?<=\]9;segclock: )\P{Cc}*/gu) ?? []);
    const lines = `${this.#frame}`.replace(/\p{Cc}\[[\d;]+m/gu, "").split("\n")
      .map((line) => line.trim()).filter(Boolean);
    if (lines.join() === this.frames.at(-1)?.lines.join()) return;
    this.frames.push({ at: this.awake, lines });
  }
}

function keysIn(typed: string) {
  const decoder = new KeyDecoder();
  const keys = decoder.decode(new TextEncoder().encode(typed));
  return [...keys, ...decoder.afterSilence()];
}

/** Runs a command line to its end, which must come within ten minutes. */
export function simulate(
  line: string,
  { events = [], ...setup }: Setup & { events?: Script["events"] } = {},
) {
  const args = line.split(" ").filter(Boolean);
  const simulation = new Simulation(readCommandLine(args, START), setup);
  const { loop } = simulation;
  for (const [at, what] of events) {
    simulation.runUntil(at);
    if (simulation.ending) break;
    if (typeof what === "number") simulation.leap(what);
    else if (what === "SIGINT") loop.react(() => loop.end(what));
    else for (const key of keysIn(what)) loop.press(key);
  }
  simulation.runUntil(600_000);
  const { app, frames, rings, messages, ending, now, awake } = simulation;
  if (!ending) throw new Error(`"${line}" did not end`);
  return {
    frames,
    flips: frames.map(({ at, lines }) => `${at} ${lines[0]}`),
    rings,
    bells: rings.length,
    messages,
    end: awake,
    code: app.mode.status(ending, now),
    left: app.mode.partingLines(ending, now).join("\n"),
  };
}

/** The frame that is on the screen at a time. */
export function frameAt<Frame extends { at: number }>(
  { frames }: { frames: Frame[] },
  time: number,
) {
  return frames.findLast(({ at }) => at <= time)!;
}

/** What is on the screen at a time, less the progress bar. */
export function textAt(played: Pick<Simulation, "frames">, time: number) {
  return frameAt(played, time).lines.toSpliced(1, 1).join(" | ");
}
