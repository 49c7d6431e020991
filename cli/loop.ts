/** The event loop: it writes a frame on time, and after each key or signal. */
import { evenFlips } from "./modes/dial.ts";
import type { Ending } from "./modes/ending.ts";
import { pressKey } from "./modes/keys.ts";
import type { App, Mode } from "./modes/mode.ts";
import type { Output } from "./outputs.ts";
import type { Clocks } from "./time/system_clocks.ts";

/** What the loop runs on. `main.ts` has the real one. */
export interface Machine {
  clocks: Clocks;
  write(text: string): void;
  blockFor(length: number): void;
  /** Sets the one timer, in place of the last. */
  setTicker(action: () => void, delay: number): void;
}

/** Timers fire a few milliseconds late, so a tick is set this much early. */
const LEAD = 5;

/**
 * Writes the present frame, and returns the wait until the next tick. Just
 * before the digits flip, it builds the new frame and then waits for the flip.
 */
export function tick(
  mode: Mode,
  output: Output,
  machine: Machine,
): number | "done" {
  const { dial } = mode;
  const period = output.period();
  const timeUntil = (reading: number): number =>
    reading - dial.read(machine.clocks.read());
  const withinPeriod = (wait: number): number =>
    Math.max(0, Math.min(wait, period));

  const now = machine.clocks.read();
  const lookAhead = dial.paused ? 0 : 2 * LEAD;
  const soon = dial.read(now) + lookAhead;
  const { last, next } = mode.flips?.(soon, period) ?? evenFlips(soon, period);
  const bytes = output.bytesFor(last, now);
  machine.blockFor(Math.min(timeUntil(last), lookAhead));
  machine.write(bytes);

  if (mode.shouldExit?.(last)) return "done";
  if (dial.isStillAt(last)) {
    // The digits stand still, but a step that waits may flash on the second.
    // The frame was built for `now`, so the next is due in the period after
    // `now`. If that period has begun already, there is no wait.
    const due = evenFlips(dial.timeAtStop(now), period).next;
    return withinPeriod(due - dial.timeAtStop(machine.clocks.read()));
  }
  return withinPeriod(timeUntil(next) - LEAD);
}

/** Settles the promise of how the loop ended. */
type Result = Pick<PromiseWithResolvers<Ending>, "resolve" | "reject">;

/** Ticks after every event, until one ends the program. */
export class Loop {
  readonly #app: App;
  readonly #output: Output;
  readonly #machine: Machine;
  readonly #result: Result;
  #isOver = false;

  constructor(app: App, output: Output, machine: Machine, result: Result) {
    this.#app = app;
    this.#output = output;
    this.#machine = machine;
    this.#result = result;
  }

  end(ending: Ending): void {
    this.#isOver = true;
    this.#result.resolve(ending);
  }

  fail(error: unknown): void {
    this.#isOver = true;
    this.#result.reject(error);
  }

  /** Catches up, runs the action, and then ticks. An error ends the program. */
  react(action?: () => void): void {
    // Listeners outlive the guard, and must not take the terminal again.
    if (this.#isOver) return;
    try {
      if (action) this.#catchUp();
      if (!this.#isOver) action?.();
      this.#tick();
    } catch (error) {
      this.fail(error);
    }
  }

  press(key: string): void {
    this.react(() => {
      const now = this.#machine.clocks.readAndCommit();
      const request = pressKey(this.#app, key, now);
      if (request === "quit") this.end("quit");
      if (request === "interrupt") this.end("SIGINT");
      if (request === "repaint") this.#output.repaint?.();
    });
  }

  /** For Ctrl-Z, which is a key like any other but comes as a signal. */
  answerAlarm(): void {
    this.#app.mode.alarm?.answer(this.#machine.clocks.readAndCommit());
  }

  /** After sleep, a key or signal may come before the tick that should ring. */
  #catchUp(): void {
    const reading = this.#app.mode.dial.read(this.#machine.clocks.read());
    if (this.#output.isBehind(reading)) this.#tick();
  }

  #tick(): void {
    if (this.#isOver || !this.#output.isReady()) return;
    const delay = tick(this.#app.mode, this.#output, this.#machine);
    if (delay === "done") this.end("done");
    else this.#machine.setTicker(() => this.react(), delay);
  }
}
