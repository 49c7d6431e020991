/** Holds `--wait --overtime` to a small model, under random keys and sleep. */
import { assert, assertEquals } from "jsr:@std/assert@1.0.19";
import fc from "npm:fast-check@4.3.0";
import { oneOf, RUNS, two } from "../../dev/rig/arbitraries.ts";
import { Simulation, START } from "../../dev/rig/simulate.ts";
import { readCommandLine } from "../options/parse.ts";
import { SECOND } from "../time/lengths.ts";

/** Two rounds of a pomodoro. The model counts in whole seconds. */
const LINE = "pomodoro work=3s break=70s --repeat 2 --wait --overtime";
const STEPS = [
  { name: "Work 1/2", length: 3 },
  { name: "Break 1/2", length: 70 },
  { name: "Work 2/2", length: 3 },
  { name: "Break 2/2", length: 70 },
];

class Model {
  index = 0;
  /** Below zero in overtime. */
  left = STEPS[0].length;
  isWaiting = false;
  isPaused = false;
  hasRunOut = false;
  /** What became of each step of work that was left behind. */
  work: ("done" | "skipped")[] = [];
  sinceRestart = Infinity;
  messages: string[] = [];

  constructor(readonly hasAlarm: boolean) {}

  get name() {
    return STEPS[this.index].name;
  }

  get isLast() {
    return this.index === STEPS.length - 1;
  }

  get state() {
    if (this.isWaiting) return "Space to start";
    return this.isPaused ? "Paused" : "running";
  }

  pass(seconds: number) {
    this.sinceRestart += seconds;
    if (this.state !== "running") return;
    if (this.left > 0 && this.left <= seconds) {
      this.hasRunOut = true;
      this.messages.push(this.isLast ? "Time's up" : `${this.name} has ended`);
    }
    this.left -= seconds;
  }

  press(key: string) {
    const isOver = this.left <= 0;
    if (key === " " || key === "Enter") {
      if (isOver && !this.isLast) this.next();
      if (this.isWaiting) {
        this.isWaiting = false;
        this.isPaused = false;
      } else if (key === " ") {
        this.isPaused = !this.isPaused;
      }
    }
    if (key === "p" && !this.isWaiting) this.isPaused = !this.isPaused;
    if (key === "n" && !this.isLast) this.next();
    if (key === "+") this.left = Math.max(this.left, 0) + 60;
    if (key === "+" && isOver && this.hasAlarm) this.isPaused = false;
    if (key === "-" && this.left > 60) this.left -= 60;
    if (key === "r") this.restart();
  }

  next() {
    const wasRunningOver = this.left <= 0;
    if (this.name.startsWith("Work")) {
      this.work.push(this.hasRunOut ? "done" : "skipped");
    }
    this.goTo(this.index + 1);
    this.isWaiting = true;
    if (!wasRunningOver) this.messages.push(this.name);
  }

  restart() {
    const restartsAll = this.sinceRestart <= 2;
    this.sinceRestart = 0;
    this.goTo(restartsAll ? 0 : this.index);
    if (!restartsAll) return;
    this.work = [];
    this.isWaiting = false;
  }

  goTo(index: number) {
    this.index = index;
    this.left = STEPS[index].length;
    this.hasRunOut = false;
  }
}

function clockText(seconds: number) {
  const hours = Math.floor(seconds / 3600);
  const minutes = Math.floor(seconds / 60) % 60;
  return [hours, minutes, seconds % 60].map(two).join(":");
}

function expectedOf(model: Model) {
  const { name, left, state, isLast, work, hasRunOut, messages } = model;
  const count = clockText(Math.abs(left));
  const isOverrunning = left <= 0 && !isLast;
  const done = work.filter((fate) => fate === "done").length +
    Number(name.startsWith("Work") && hasRunOut);
  const skipped = work.filter((fate) => fate === "skipped").length;
  return {
    digits: (left < 0 ? "-" : "") + count.replace(/^00:/, ""),
    name,
    state,
    asksForSpace: isOverrunning && !model.isPaused,
    isRed: left <= 0,
    status: left <= 0 && isLast ? 0 : 1,
    count,
    rounds: `${done} of 2 rounds done${skipped ? `, ${skipped} skipped` : ""}`,
    messages,
  };
}

function seenIn({ app: { mode }, frames, messages, now, reading }: Simulation) {
  const [digits, _bar, name, caption] = frames.at(-1)!.lines;
  const [outcome, rounds] = mode.partingLines("quit", now);
  return {
    digits,
    name,
    state: caption.match(/^(Paused|Space to start)/)?.[0] ?? "running",
    asksForSpace: caption.includes("Space to continue"),
    isRed: mode.emphasisAt!(reading, now).isRed,
    status: mode.status("quit", now),
    count: outcome.match(/\S+(?= left| over)/)![0],
    rounds,
    messages,
  };
}

const event = fc.oneof(
  { weight: 3, arbitrary: fc.record({ key: oneOf(..."  pnr+-x", "Enter") }) },
  { weight: 1, arbitrary: fc.record({ awake: oneOf(1, 2, 3, 4) }) },
  { weight: 1, arbitrary: fc.record({ asleep: oneOf(3, 60, 70, 4000) }) },
);

Deno.test("the screen, the rings and the ending are the model's after every event", () => {
  const timesOver = STEPS.map(() => 0);
  const script = fc.array(event, { maxLength: 30, size: "max" });
  fc.assert(
    fc.property(fc.boolean(), script, (hasAlarm, events) => {
      const args = [...LINE.split(" "), ...hasAlarm ? ["--alarm"] : []];
      const simulation = new Simulation(readCommandLine(args, START));
      const model = new Model(hasAlarm);
      for (const event of events) {
        if ("key" in event) {
          simulation.loop.press(event.key);
          model.press(event.key);
        } else if ("awake" in event) {
          simulation.runUntil(simulation.awake + event.awake * SECOND);
          model.pass(event.awake);
        } else {
          simulation.leap(event.asleep * SECOND);
          simulation.loop.react();
          model.pass(event.asleep);
        }
        assertEquals(seenIn(simulation), expectedOf(model));
        if (!hasAlarm) {
          assertEquals(simulation.rings.length, model.messages.length);
        }
        if (model.left < 0) timesOver[model.index]++;
      }
    }),
    RUNS,
  );
  assert(Math.min(...timesOver) > 50, `too little overtime: ${timesOver}`);
});
