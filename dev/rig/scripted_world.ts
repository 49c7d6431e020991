/**
 * Loaded before `main.ts`, replaces its clocks, timers and terminal with ones
 * that follow a script. Hours pass in milliseconds, the same way every time.
 * Each write goes to standard output as a line of JSON.
 */
import { actualDelay, REALISTIC } from "./timing.ts";

/** Times are milliseconds awake since the process began. */
export interface Script {
  /** The system clock at first, in ISO 8601. */
  start: string;
  /** A key, or a leap of the system clock, as in sleep. */
  events: [at: number, what: string | number][];
  window: [columns: number, rows: number];
  /** How long the terminal takes over each write. */
  lag?: number;
  piped?: boolean;
  /** How long it takes to read the system's zone again, which is then allowed. */
  rereadTakes?: number;
}

export interface Write {
  at: number;
  time: number;
  text: string;
  /** Whether this is no write, but a reread of the zone. */
  isReread?: boolean;
}

const script: Script = JSON.parse(
  new URL(import.meta.url).searchParams.get("script")!,
);
const [realWrite, realTimeout] = [
  Deno.stdout.writeSync.bind(Deno.stdout),
  setTimeout,
];
let awake = 0;
let epoch = Date.parse(script.start);
let interval: { due: number; action: () => void } | undefined;
let onKey: ((key: string) => void) | undefined;
let ticks = 0;

function step(): void {
  const [at = Infinity, what] = script.events[0] ?? [];
  if (interval && interval.due < at) {
    awake = Math.max(awake, interval.due);
    interval.action();
  } else if (what !== undefined) {
    script.events.shift();
    awake = Math.max(awake, at);
    if (typeof what === "number") epoch += what;
    else onKey!(what);
  }
  realTimeout(step);
}

function record(text: string, isReread?: boolean): void {
  const write: Write = { at: awake, time: epoch + awake, text, isReread };
  let line = new TextEncoder().encode(`${JSON.stringify(write)}\n`);
  while (line.length) line = line.subarray(realWrite(line));
}

performance.now = () => awake;
Temporal.Now.instant = () => {
  const nanoseconds = BigInt(epoch) * 1_000_000n +
    BigInt(Math.ceil(awake * 1e6));
  // This clock is the last of the two to be read.
  awake += REALISTIC.readingTakes;
  return new Temporal.Instant(nanoseconds);
};
Atomics.wait = (_array, _index, _value, timeout) => {
  awake += timeout!;
  // A process that only ever waits like this must see the clock leap too.
  while (!interval && script.events[0]?.[0] <= awake) {
    epoch += Number(script.events.shift()![1]);
  }
  return "timed-out";
};
Object.assign(globalThis, {
  setInterval(action: () => void, delay: number): void {
    // The first interval says that `main.ts` is ready for events.
    if (ticks === 0) realTimeout(step);
    interval = { action, due: awake + actualDelay(delay, ticks++, REALISTIC) };
  },
  clearInterval: () => interval = undefined,
});
Deno.consoleSize = () => ({
  columns: script.window[0],
  rows: script.window[1],
});
Deno.stdin.isTerminal = Deno.stdout.isTerminal = () => !script.piped;
Deno.stdin.setRaw = () => {};
Deno.stdin.read = (buffer) =>
  new Promise((resolve) => {
    onKey = (key) => resolve(new TextEncoder().encodeInto(key, buffer).written);
  });
Deno.stdout.writeSync = (bytes) => {
  record(new TextDecoder().decode(bytes));
  awake += script.lag ?? 0;
  return bytes.length;
};
if (script.rereadTakes) {
  Object.assign(Deno.permissions, { querySync: () => ({ state: "granted" }) });
  Deno.env.has = () => false;
  Deno.env.delete = () => {
    record("", true);
    awake += script.rereadTakes!;
  };
}
