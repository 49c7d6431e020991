/**
 * Runs a mode through ticks, keys and leaps of the system clock, in this
 * process and with no permission. `play.ts` does that with the real command.
 */
import { frameOf } from "../../cli/frames.ts";
import { Announcer } from "../../cli/modes/announcer.ts";
import { createApp } from "../../cli/modes/create_app.ts";
import { evenFlips } from "../../cli/modes/dial.ts";
import type { Ending } from "../../cli/modes/ending.ts";
import { pressKey } from "../../cli/modes/keys.ts";
import type { App } from "../../cli/modes/mode.ts";
import { periodOf } from "../../cli/modes/view.ts";
import { type CommandLine, readCommandLine } from "../../cli/options/parse.ts";
import { SleepDetector } from "../../cli/time/sleep_detector.ts";
import type { Script } from "./scripted_world.ts";

/** 10:00:00.4 on a Tuesday, in whatever zone the tests run in. */
export const START = new Date(2026, 4, 5, 10, 0, 0, 400).getTime();

export class Simulation {
  readonly app: App;
  /** Each frame that differs from the last, and the milliseconds awake then. */
  readonly frames: { at: number; lines: string[] }[] = [];
  readonly rings: number[] = [];
  readonly messages: string[] = [];
  ending?: Ending;
  awake = 0;
  readonly #announcer: Announcer;
  readonly #sleepDetector = new SleepDetector();
  readonly #window: Script["window"];
  #systemLead = START;
  #nextTick = 0;

  constructor(line: CommandLine, window: Script["window"] = [60, 6]) {
    const settings = { ...line.settings, style: "text" } as const;
    this.app = createApp({ ...line, settings }, START, true);
    this.#announcer = new Announcer(this.app.mode);
    this.#window = window;
    this.tick();
  }

  get now() {
    const asleep = this.#sleepDetector.count(this.#systemLead);
    return {
      system: this.#systemLead + this.awake,
      elapsed: this.awake + asleep,
    };
  }

  get reading() {
    return this.app.mode.dial.read(this.now);
  }

  tick() {
    if (this.ending) return;
    const { mode, view } = this.app;
    const period = periodOf(view);
    const { last, next } = mode.flips?.(this.reading, period) ??
      evenFlips(this.reading, period);
    this.#draw(last);
    const message = this.#announcer.take(last);
    if (message !== undefined) {
      this.rings.push(this.awake);
      this.messages.push(message);
    }
    if (mode.isOver?.(last)) this.ending = "done";
    const wait = mode.dial.paused ? period : next - this.reading;
    this.#nextTick = this.awake + Math.min(wait, period);
  }

  #draw(reading: number) {
    const [columns, rows] = this.#window;
    const frame = frameOf(this.app, reading, { columns, rows }, this.now);
    const lines = `${frame}`.replace(/\p{Cc}\[\d+m/gu, "").split("\n")
      .map((line) => line.trim()).filter(Boolean);
    if (lines.join() === this.frames.at(-1)?.lines.join()) return;
    this.frames.push({ at: this.awake, lines });
  }

  /** Ticks until a time, or until it ends. */
  runUntil(time: number) {
    while (!this.ending && this.#nextTick <= time) {
      this.awake = this.#nextTick;
      this.tick();
    }
    if (!this.ending) this.awake = time;
  }

  /** A leap forward is sleep. */
  leap(by: number) {
    this.#systemLead += by;
  }

  press(key: string) {
    if (this.#announcer.isDue(this.reading)) this.tick();
    if (this.ending) return;
    const { now } = this;
    this.#sleepDetector.commit();
    const request = pressKey(this.app, key, now);
    if (request === "quit") this.ending = "quit";
    if (request === "interrupt") this.ending = "SIGINT";
    this.tick();
  }
}

const KEY_NAMES: Record<string, string> = { "\r": "Enter", "\x03": "Ctrl-C" };

/** Runs a command line to its end, which must come within ten minutes. */
export function simulate(
  line: string,
  { events = [], window }: Partial<Pick<Script, "events" | "window">> = {},
) {
  const args = line.split(" ").filter(Boolean);
  const simulation = new Simulation(readCommandLine(args, START), window);
  for (const [at, what] of events) {
    simulation.runUntil(at);
    if (simulation.ending) break;
    if (typeof what === "number") simulation.leap(what);
    else for (const key of what) simulation.press(KEY_NAMES[key] ?? key);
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
