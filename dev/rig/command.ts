/** How tests and the benchmark start segclock as a process. */
import { fileURLToPath } from "node:url";
import standIns from "../import_map.json" with { type: "json" };

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

/** Gives a child the @std that this process has, real or not. */
const imports = Object.fromEntries(
  Object.keys(standIns.imports)
    .map((specifier) => [specifier, import.meta.resolve(specifier)])
    .filter(([specifier, target]) => specifier !== target),
);

export const IMPORT_MAP = `--import-map=data:application/json,${
  encodeURIComponent(JSON.stringify({ imports }))
}`;

/** A child's environment does not follow the developer's. */
export const ENV = { TZ: "UTC", LC_ALL: "C.UTF-8", NO_COLOR: "" };

/** Processes are tested on Linux, with every permission. */
const unable = Deno.build.os !== "linux" ||
  (["run", "ffi", "read", "write", "env", "net"] as const)
    .some((name) => Deno.permissions.querySync({ name }).state !== "granted");

/** A test that starts processes, and reports itself ignored where it cannot. */
export function test(
  name: string,
  fn: () => Promise<void>,
  skip = false,
): void {
  Deno.test({ name, fn, ignore: unable || skip });
}

/** The command line that runs segclock with no permission. */
export function segclock(
  args: string[] = [],
  flags: string[] = [],
  entry = `${ROOT}main.ts`,
): string[] {
  return [Deno.execPath(), "run", "-q", IMPORT_MAP, ...flags, entry, ...args];
}

/** The same, on a Deno with one of the traits of `faults.ts`. */
export function withFault(fault: string, args: string[] = []): string[] {
  const preload = new URL(`faults.ts?${fault}`, import.meta.url);
  return segclock(args, [`--preload=${preload}`]);
}

/** Before 2.9, Deno cannot stop or interrupt itself without a permission. */
export const OLD_DENO = /^2\.[78]\./.test(Deno.version.deno);

/** The same command line, for a shell. */
export function quoted(command: string[]): string {
  return command.map((word) => `'${word.replaceAll("'", "'\\''")}'`).join(" ");
}

export interface Result {
  code: number;
  out: string;
  err: string;
}

/** Runs a command to its end, with pipes for a terminal. */
export async function piped(
  [program, ...args]: string[],
  env: Record<string, string> = {},
  cwd?: string,
): Promise<Result> {
  const { code, stdout, stderr } = await new Deno.Command(program, {
    args,
    cwd,
    env: { ...ENV, ...env },
    signal: AbortSignal.timeout(120_000),
  }).output();
  const decoder = new TextDecoder();
  return { code, out: decoder.decode(stdout), err: decoder.decode(stderr) };
}
