/** The benchmark's memory check: a million frames, as fast as they come. */
import { frameOf } from "../../cli/frames.ts";
import { parse } from "../../main.ts";
import type { Frame } from "../../mod.ts";

declare function gc(): void;

const state = parse(["--zone=Europe/Berlin", "--date"], 0);
const samples: Deno.MemoryUsage[] = [];
let shown: Frame | undefined;
for (let second = 1; second <= 1_000_000; second++) {
  const frame = frameOf(state, second * 1000, { columns: 80, rows: 24 });
  frame.diff(shown);
  shown = frame;
  if (second % 100_000) continue;
  gc();
  samples.push(Deno.memoryUsage());
}
console.log("MB after each 100,000 frames and a garbage collection:");
for (const kind of ["heapUsed", "heapTotal", "rss"] as const) {
  const sizes = samples.map((sample) => (sample[kind] / 2 ** 20).toFixed(1));
  console.log(kind.padEnd(9), ...sizes);
}
