/**
 * Measures segclock beside `tty-clock -s -c` and a bare `setInterval` script,
 * on pseudo-terminals. Linux only.
 *
 * Usage: dev/deno run -A dev/bench/bench.ts [seconds, 600 by default]
 */
import { cpus } from "node:os";
import { ENV, piped, ROOT, segclock } from "../rig/command.ts";
import { Pty } from "../rig/pty.ts";

const SECONDS = Number(Deno.args[0] ?? 600);
const WARM_UP = 5;
const STARTS = 61;

const ZONES = Array.from({ length: 24 }, (_, index) => {
  return `--zone=Etc/GMT${index < 12 ? "-" : "+"}${index % 12 + 1}`;
});

interface Subject {
  name: string;
  command: string[];
  window?: [number, number];
}

/** As the README runs it, which lets it follow the system's zone. */
function asInReadme(args: string[] = []): string[] {
  return segclock(args, ["--allow-env=TZ"]);
}

/**
 * The first three run side by side. The others follow, each alone and for a
 * fifth as long, since two clocks that flip together compete for a processor.
 */
const SUBJECTS: Subject[] = [
  { name: "segclock", command: asInReadme() },
  { name: "tty-clock", command: ["tty-clock", "-s", "-c"] },
  {
    name: "bare Deno",
    command: segclock([], [], `${ROOT}dev/bench/bare_clock.ts`),
  },
  { name: "line 1", command: asInReadme(["--style=line", "--scale=1"]) },
  { name: "24 zones", command: asInReadme(ZONES), window: [800, 240] },
];

function now(): number {
  return Number(Temporal.Now.instant().epochNanoseconds) / 1e6;
}

function percentile(values: number[], fraction: number): number {
  const rank = Math.ceil(fraction * values.length) - 1;
  return values.toSorted((a, b) => a - b)[rank];
}

const libc = Deno.dlopen("libc.so.6", {
  clock_getcpuclockid: { parameters: ["i32", "buffer"], result: "i32" },
  clock_gettime: { parameters: ["i32", "buffer"], result: "i32" },
}).symbols;

/** Milliseconds on a processor so far, threads that have ended included. */
function cpuTime(pid: number): number {
  const [clock, time] = [new Int32Array(1), new BigInt64Array(2)];
  if (libc.clock_getcpuclockid(pid, clock)) throw new Error(`${pid} is gone`);
  libc.clock_gettime(clock[0], time);
  return Number(time[0]) * 1000 + Number(time[1]) / 1e6;
}

function residentMegabytes(pid: number): number {
  const status = Deno.readTextFileSync(`/proc/${pid}/status`);
  return Number(/VmRSS:\s*(\d+)/.exec(status)![1]) / 1024;
}

function start({ command, window = [80, 24] }: Subject) {
  const pty = new Pty(...window);
  // With a `TZ`, the system's zone would never be read again.
  const child = pty.spawn(command, "unset TZ", ENV);
  const stop = async () => {
    child.kill("SIGKILL");
    await child.output();
    pty[Symbol.dispose]();
  };
  return { pty, pid: child.pid, stop };
}

/** Until the first output that is more than escape sequences. */
async function firstFrame(subject: Subject): Promise<number> {
  const began = now();
  const { pty, stop } = start(subject);
  // deno-lint-ignore no-control-regex
  const escapes = /\x1b(\[[ -?]*.|\(?.)/g;
  let text = "";
  while (!text.replace(escapes, "")) {
    if (now() - began > 20_000) throw new Error(`Cannot run ${subject.name}`);
    Pty.wait([pty], 100);
    text += new TextDecoder().decode(pty.read());
  }
  const time = now() - began;
  await stop();
  return time;
}

async function watch(group: Subject[], seconds: number) {
  const runs = group.map((subject) => {
    return { ...start(subject), bytes: 0, frames: [] as number[], last: 0 };
  });
  const listen = (until: number) => {
    while (now() < until) {
      Pty.wait(runs.map(({ pty }) => pty), Math.ceil(until - now()));
      for (const run of runs) {
        const count = run.pty.read().length;
        if (!count) continue;
        const time = now();
        run.bytes += count;
        // A frame has arrived when its last byte has.
        if (time - run.last < 100) run.frames.pop();
        run.frames.push(run.last = time);
      }
    }
  };
  const from = (Math.ceil(now() / 1000) + WARM_UP) * 1000 + 500;
  listen(from);
  for (const run of runs) [run.bytes, run.frames] = [0, []];
  const cpuBefore = runs.map(({ pid }) => cpuTime(pid));
  listen(from + seconds * 1000);

  const results = runs.map(({ pid, bytes, frames }, index) => {
    const off = frames.map((t) => Math.abs(t - Math.round(t / 1000) * 1000));
    const served = new Set(frames.map((time) => Math.round(time / 1000))).size;
    return {
      "off the second, median (ms)": percentile(off, 0.5),
      "off the second, 99th (ms)": percentile(off, 0.99),
      "seconds skipped or doubled": seconds - served + frames.length - served,
      "bytes a second": bytes / seconds,
      "CPU (ms a second)": (cpuTime(pid) - cpuBefore[index]) / seconds,
      "resident memory (MB)": residentMegabytes(pid),
    };
  });
  for (const { stop } of runs) await stop();
  return results;
}

/** How late each frame of `--tenths` is, beside the most punctual of them. */
async function tenthsLateness(seconds: number): Promise<number[]> {
  const { pty, stop } = start({
    name: "tenths",
    command: asInReadme(["stopwatch", "--tenths"]),
  });
  const from = now() + WARM_UP * 1000;
  const frames: number[] = [];
  while (now() < from + seconds * 1000) {
    Pty.wait([pty], 100);
    if (pty.read().length === 0 || now() < from) continue;
    // A frame has arrived when its last byte has.
    if (now() - (frames.at(-1) ?? 0) < 30) frames.pop();
    frames.push(now());
  }
  await stop();
  const offsets = frames.map((time, index) => time - index * 100);
  const earliest = Math.min(...offsets);
  return offsets.map((offset) => offset - earliest);
}

const watched = [
  ...await watch(SUBJECTS.slice(0, 3), SECONDS),
  ...await watch([SUBJECTS[3]], Math.ceil(SECONDS / 5)),
  ...await watch([SUBJECTS[4]], Math.ceil(SECONDS / 5)),
];
// After those, since Deno keeps compiled code only from a run that lasts.
const starts: number[][] = SUBJECTS.map(() => []);
for (let round = 0; round < STARTS; round++) {
  for (const [index, subject] of SUBJECTS.entries()) {
    starts[index].push(await firstFrame(subject));
  }
}
const columns: Record<string, number>[] = watched.map((figures, index) => {
  return { ...figures, "first frame (ms)": percentile(starts[index], 0.5) };
});

console.log(`${cpus().length} × ${cpus()[0].model}, Deno ${Deno.version.deno}`);
console.table(Object.fromEntries(
  Object.keys(columns[0]).map((figure) => [
    figure,
    Object.fromEntries(SUBJECTS.map(({ name }, index) => {
      return [name, Number(columns[index][figure].toFixed(2))];
    })),
  ]),
));
const lateness = await tenthsLateness(Math.ceil(SECONDS / 5));
const [median, most, worst] = [0.5, 0.99, 1].map((fraction) =>
  percentile(lateness, fraction).toFixed(2)
);
console.log(`Tenths, ms late: median ${median}, 99th ${most}, worst ${worst}`);
const { out, err } = await piped(
  segclock([], ["--v8-flags=--expose-gc"], `${ROOT}dev/bench/memory_soak.ts`),
);
console.log(out + err);
