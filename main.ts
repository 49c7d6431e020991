/**
 * The segclock command: it parses the command line, takes the terminal, and
 * reacts to ticks, signals and keys. Only this file touches the terminal; what
 * was typed and what time to show are worked out in `cli/`. What it exports is
 * for its tests: the library is `mod.ts`.
 *
 * @module
 */
import * as colors from "jsr:@std/fmt@1.0.10/colors";
import {
  CURSOR_LINE,
  setTitle,
  type Surface,
  TITLE_STACK,
  WHOLE_SCREEN,
} from "./cli/escapes.ts";
import {
  frameOf,
  inlineFrameOf,
  statusLineOf,
  type Window,
} from "./cli/frames.ts";
import { KeyDecoder } from "./cli/keyboard.ts";
import { Loop, type Machine, tick } from "./cli/loop.ts";
import { createApp } from "./cli/modes/create_app.ts";
import { type Ending, STATUSES } from "./cli/modes/ending.ts";
import { availableKeys } from "./cli/modes/keys.ts";
import type { App, Mode } from "./cli/modes/mode.ts";
import type { CommandLine } from "./cli/options/parse.ts";
import { type Output, pipeOutput, screenOutput } from "./cli/outputs.ts";
import { SECOND } from "./cli/time/lengths.ts";
import { Clocks } from "./cli/time/system_clocks.ts";
import { LOCAL } from "./cli/time/wall_time.ts";
import { LocalTimeError } from "./cli/time/windows_zone.ts";
import { rereadZoneIfDue } from "./cli/time/zone_reread.ts";
import { UsageError } from "./cli/values/refusal.ts";
import type { Frame } from "./mod.ts";

const VERSION = "0.12.0";

const IS_WINDOWS = Deno.build.os === "windows";

/** Before 2.9, Deno would prompt for permission to signal this very process. */
function canSignalSelf(): boolean {
  if (IS_WINDOWS) return false;
  const needsPermission = /^2\.[0-8]\./.test(Deno.version.deno);
  if (!needsPermission) return true;
  return Deno.permissions.querySync({ name: "run" }).state === "granted";
}

const CAN_SIGNAL_SELF = canSignalSelf();

// ── Parse: arguments → the app ──

const PLAIN_CLOCK: CommandLine = {
  settings: {},
  task: { kind: "clock", zones: [LOCAL] },
};

/** The parser is slow to load, and a command with no arguments needs none. */
const isPlainClock = import.meta.main && Deno.args.length === 0;
const parser = isPlainClock
  ? undefined
  : await import("./cli/options/parse.ts");

/** Reads a command line at the time `now`, or throws a `UsageError`. */
export function parse(args: string[], now: number): App {
  const line = args.length > 0
    ? parser!.readCommandLine(args, now)
    : PLAIN_CLOCK;
  return createApp(line, now, CAN_SIGNAL_SELF);
}

// ── Terminal: writes, the guard, and reads of the keyboard ──

// Writes

const NEVER_WOKEN = new Int32Array(new SharedArrayBuffer(4));

/** Blocks the whole process: no timer or listener runs meanwhile. */
function blockFor(length: number): void {
  if (length > 0) Atomics.wait(NEVER_WOKEN, 0, 0, length);
}

class WriteError extends Error {
  constructor(cause: unknown) {
    const reason = cause instanceof Error ? cause.message : cause;
    super(`Cannot write to standard output: ${reason}`, { cause });
  }
}

/** An earlier program may have left the tty non-blocking. */
function wouldBlock(error: unknown): boolean {
  return error instanceof Deno.errors.WouldBlock;
}

/** How long to wait before a tty that would block is tried again. */
const RETRY = { write: 2, read: 20 };

/** The count of bytes written, or nothing if the tty is full for now. */
function tryWrite(bytes: Uint8Array): number | undefined {
  try {
    return Deno.stdout.writeSync(bytes);
  } catch (cause) {
    if (!wouldBlock(cause)) throw new WriteError(cause);
    blockFor(RETRY.write);
    return undefined;
  }
}

const LINE_FEED = 0x0a;
/** The size of the line buffer that Deno keeps before standard output. */
const LINE_BUFFER = 1024;

/**
 * Writes some of the bytes, and returns how many. When the tty is full, Deno
 * has already buffered a short, unfinished line. Writing that again would
 * double it, so it is only flushed.
 */
function writeSome(bytes: Uint8Array): number {
  const written = tryWrite(bytes);
  if (written !== undefined) return written;
  const wasBuffered = bytes.length < LINE_BUFFER && !bytes.includes(LINE_FEED);
  if (!wasBuffered) return 0;
  const nothing = new Uint8Array();
  while (tryWrite(nothing) === undefined) continue;
  return bytes.length;
}

const encoder = new TextEncoder();

function write(text: string): void {
  // If a tty takes part of a line, Deno cannot say how much. So each line feed
  // is written by itself, which either succeeds or fails whole.
  const isLinesForTty = text.includes("\n") && Deno.stdout.isTerminal();
  for (const piece of isLinesForTty ? text.split(/(\n)/) : [text]) {
    let bytes = encoder.encode(piece);
    while (bytes.length > 0) bytes = bytes.subarray(writeSome(bytes));
  }
}

// The window

/** For a pipe, which has no size, and a serial line, which reports 0. */
const DEFAULT_WINDOW: Window = { columns: 80, rows: 24 };

/** Throws if the window has been closed. */
function windowSize(): Window {
  const { columns, rows } = Deno.consoleSize();
  return {
    columns: columns || DEFAULT_WINDOW.columns,
    rows: rows || DEFAULT_WINDOW.rows,
  };
}

/** Git Bash with no pseudo-console is a terminal that Deno cannot use. */
function hasWindow(): boolean {
  try {
    windowSize();
    return true;
  } catch {
    return false;
  }
}

/** `node:tty` is loaded only where it is used: a terminal with no keyboard. */
const needsNodeTty = !IS_WINDOWS && Deno.stdout.isTerminal() &&
  !Deno.stdin.isTerminal();
const tty = needsNodeTty ? await import("node:tty") : undefined;

/**
 * A background job that sets its terminal's mode is stopped until `fg`. With no
 * keyboard, this sets the mode through standard output, and sets it back.
 */
function waitForForeground(): void {
  try {
    if (tty) new tty.ReadStream(1).setRawMode(true).setRawMode(false);
  } catch {
    // The display works without the wait.
  }
}

/** Owns every change to the terminal, and undoes them when it is disposed. */
class Guard implements Disposable {
  readonly hasKeyboard = Deno.stdin.isTerminal();
  hasScreen = false;
  readonly #surface: Surface;
  /** The frame that is on the screen, if that is known. */
  #shown?: Frame;
  /** The title that we set, if we have replaced the user's own. */
  #title?: string;

  constructor(surface: Surface) {
    this.#surface = surface;
  }

  /** In the background, this stops the job until it is in the foreground. */
  takeKeyboard(): void {
    // With cbreak, which Windows lacks, Ctrl-C and Ctrl-Z are still signals.
    if (this.hasKeyboard) Deno.stdin.setRaw(true, { cbreak: !IS_WINDOWS });
    else waitForForeground();
  }

  releaseKeyboard(): void {
    if (this.hasKeyboard) Deno.stdin.setRaw(false);
  }

  takeScreen(): void {
    this.forgetScreen();
    if (this.hasScreen) return;
    this.hasScreen = true;
    write(this.#surface.enter(windowSize().columns));
  }

  /** `leftBehind` is for the exit: during a suspend it would go stale. */
  releaseScreen(leftBehind?: Frame): void {
    if (!this.hasScreen) return;
    this.hasScreen = false;
    // A terminal with no title stack is left with no title, not a stale time.
    const oldTitle = this.#title === undefined
      ? ""
      : setTitle("") + TITLE_STACK.pop;
    this.#title = undefined;
    write(oldTitle + this.#surface.leave(leftBehind));
  }

  /** The bytes that show a frame, which the caller must then write. */
  bytesFor(frame: Frame): string {
    const shown = this.#shown;
    this.#shown = frame;
    return this.#surface.show(frame, shown);
  }

  /** The bytes that set the title. The first call also saves the user's own. */
  bytesForTitle(title: string): string {
    if (title === this.#title) return "";
    const save = this.#title === undefined ? TITLE_STACK.push : "";
    this.#title = title;
    return save + setTitle(title);
  }

  /** Makes the next frame a full repaint. */
  forgetScreen(): void {
    this.#shown = undefined;
  }

  [Symbol.dispose](): void {
    try {
      this.releaseScreen();
    } finally {
      this.releaseKeyboard();
    }
  }
}

// The keyboard

/** Some bytes from the keyboard, or none once it is gone. */
async function readKeyboard(): Promise<Uint8Array | undefined> {
  const buffer = new Uint8Array(256);
  while (true) {
    try {
      const count = await Deno.stdin.read(buffer);
      if (count) return buffer.subarray(0, count);
      // A Windows console turns Ctrl-Z into a read of nothing.
      if (!IS_WINDOWS || !Deno.stdin.isTerminal()) return undefined;
    } catch (error) {
      if (!wouldBlock(error)) throw error;
    }
    await new Promise((retry) => setTimeout(retry, RETRY.read));
  }
}

/** Calls `onPress` for each key, until the keyboard ends. */
async function readKeys(onPress: (press: string) => void): Promise<void> {
  const decoder = new KeyDecoder();
  const onSilence = (): void => decoder.afterSilence().forEach(onPress);
  while (true) {
    const timer = setTimeout(onSilence, decoder.silence);
    const bytes = await readKeyboard();
    clearTimeout(timer);
    if (!bytes) return;
    decoder.decode(bytes).forEach(onPress);
  }
}

// ── Events: ticks, signals and keys → frames → an ending and its status ──

// Ticks

const clocks = new Clocks();
let ticker: ReturnType<typeof setInterval> | undefined;

/** An interval drifts, so each tick sets a new one. */
function setTicker(action: () => void, delay: number): void {
  clearInterval(ticker);
  ticker = setInterval(() => {
    action();
    rereadZoneIfDue();
  }, delay);
}

const MACHINE: Machine = { clocks, write, blockFor, setTicker };

// Signals

const listeners = new Map<Deno.Signal, () => void>();

function listen(signal: Deno.Signal, loop: Loop, action: () => void): void {
  if (listeners.has(signal)) return;
  const listener = (): void => loop.react(action);
  try {
    Deno.addSignalListener(signal, listener);
    listeners.set(signal, listener);
  } catch (error) {
    // Which signals Deno has on Windows depends on its version.
    if (!IS_WINDOWS) throw error;
  }
}

function stopListening(signal: Deno.Signal): void {
  const listener = listeners.get(signal);
  if (listener) Deno.removeSignalListener(signal, listener);
  listeners.delete(signal);
}

const ENDING_SIGNALS = ["SIGHUP", "SIGINT", "SIGQUIT", "SIGTERM"] as const;

function listenForEndings(loop: Loop): void {
  for (const signal of ENDING_SIGNALS) {
    listen(signal, loop, () => loop.end(signal));
  }
  if (IS_WINDOWS) listen("SIGBREAK", loop, () => loop.end("SIGQUIT"));
}

/**
 * Taking or releasing the keyboard may stop a background job, and a stopped
 * process runs no listener. So ending signals are caught only in between, and
 * otherwise kill the process, as `timeout` and `kill %1` expect.
 */
function takeTerminal(guard: Guard, loop: Loop): void {
  guard.takeKeyboard();
  listenForEndings(loop);
  guard.takeScreen();
}

function lendTerminal(guard: Guard): void {
  guard.releaseScreen();
  ENDING_SIGNALS.forEach(stopListening);
  guard.releaseKeyboard();
}

/** Long enough for a signal that is on its way to arrive. */
const SIGNAL_GRACE = 20;

/** Ctrl-Z restores the terminal and stops the process; `fg` takes it again. */
function followJobControl(guard: Guard, loop: Loop): void {
  let stopping: ReturnType<typeof setTimeout> | undefined;
  // Under a script the shell takes the tty back at once, and a read of the
  // keyboard would then stop us with the screen not yet restored.
  if (CAN_SIGNAL_SELF) listen("SIGTTIN", loop, () => {});
  listen("SIGTSTP", loop, () => {
    loop.answerAlarm();
    if (!CAN_SIGNAL_SELF || !guard.hasScreen) return;
    lendTerminal(guard);
    // If restoring the tty has already stopped us, SIGCONT cancels this timer.
    stopping = setTimeout(() => Deno.kill(Deno.pid, "SIGSTOP"), SIGNAL_GRACE);
  });
  listen("SIGCONT", loop, () => {
    clearTimeout(stopping);
    // `kill %1` sends SIGTERM and SIGCONT. Wait for the SIGTERM, since taking
    // the terminal in the background would stop us again.
    blockFor(SIGNAL_GRACE);
    takeTerminal(guard, loop);
  });
}

/** A shell ends a loop on Ctrl-C only if its child died of the signal. */
function dieOfInterrupt(): void {
  if (!CAN_SIGNAL_SELF) return;
  stopListening("SIGINT");
  Deno.kill(Deno.pid, "SIGINT");
  // Another thread delivers the signal, so do not exit before it has.
  blockFor(SECOND);
}

// Output to a screen, to a pipe, or once

/** The line that `--inline` leaves. */
function lastLineOf(app: App): Frame {
  app.view.live = false;
  const now = clocks.read();
  return inlineFrameOf(app, app.mode.dial.read(now), windowSize(), now);
}

/** Shows the display on the terminal, until something ends it. */
async function showLive(app: App): Promise<Ending> {
  using guard = new Guard(app.settings.inline ? CURSOR_LINE : WHOLE_SCREEN);
  const output = screenOutput(app, guard, windowSize);
  const result = Promise.withResolvers<Ending>();
  const loop = new Loop(app, output, MACHINE, result);
  loop.react(() => {
    takeTerminal(guard, loop);
    listen("SIGWINCH", loop, () => guard.forgetScreen());
    if (!IS_WINDOWS) followJobControl(guard, loop);
  });
  if (guard.hasKeyboard) {
    // The keyboard ends when the window closes, which the next tick finds out.
    readKeys((press) => loop.press(press))
      .then(() => loop.react(), (error) => loop.fail(error));
  }
  const ending = await result.promise;
  if (app.settings.inline) guard.releaseScreen(lastLineOf(app));
  return ending;
}

/**
 * Ticks with every signal left to its default. A listener would undo `nohup`,
 * and Deno adds one of its own if its event loop runs.
 */
function tickWithoutListening(mode: Mode, output: Output): Ending {
  while (true) {
    const delay = tick(mode, output, MACHINE);
    if (delay === "done") return "done";
    blockFor(delay);
  }
}

/** Prints a line a second, until something ends it. */
async function showLines(app: App): Promise<Ending> {
  const { mode, began } = app;
  const output = pipeOutput(mode);
  const mayDieOfSignals = !IS_WINDOWS &&
    ENDING_SIGNALS.every((signal) =>
      mode.status(signal, began) === STATUSES[signal]
    );
  if (mayDieOfSignals) return tickWithoutListening(mode, output);
  const result = Promise.withResolvers<Ending>();
  const loop = new Loop(app, output, MACHINE, result);
  loop.react(() => listenForEndings(loop));
  return await result.promise;
}

/** Prints one frame where the cursor is. */
function showOnce(app: App, onTerminal: boolean): void {
  app.view.live = false;
  const now = clocks.read();
  const reading = app.mode.dial.read(now);
  if (app.settings.style === "text") {
    return write(`${statusLineOf(app, reading, now)}\n`);
  }
  const window = onTerminal ? windowSize() : DEFAULT_WINDOW;
  write(`${frameOf(app, reading, window, now)}\n`);
}

// The command

const NO_CONSOLE =
  "Cannot use this terminal: in Git Bash put winpty before the command, or use another, such as Windows Terminal";

/** Does what the command line asked for, and returns the exit status. */
async function perform(app: App, onTerminal: boolean): Promise<number> {
  const { help, version, once } = app.settings;
  if (help || version) {
    const { helpText } = await import("./cli/options/help.ts");
    write(
      help ? helpText(availableKeys(CAN_SIGNAL_SELF)) : `segclock ${VERSION}\n`,
    );
    return 0;
  }
  if (!once && !onTerminal && Deno.stdout.isTerminal()) {
    throw new UsageError(NO_CONSOLE);
  }
  const hasKeys = onTerminal && Deno.stdin.isTerminal();
  if (app.keyboardOption && !hasKeys) {
    throw new UsageError(
      `Cannot use "--${app.keyboardOption}" with no keyboard: leave it out, or do not redirect input or output`,
    );
  }
  const isOneFrame = once || (!onTerminal && !app.mode.pipedLine);
  if (isOneFrame) {
    showOnce(app, onTerminal);
    return 0;
  }
  const ending = await (onTerminal ? showLive(app) : showLines(app));
  // One reading for both, so that the last words and the status agree.
  const now = clocks.read();
  const lines = onTerminal ? app.mode.partingLines(ending, now) : [];
  write(lines.map((line) => `${line}\n`).join(""));
  return app.mode.status(ending, now);
}

/** A closed terminal or pipe is an ending. Any other error is rethrown. */
function endingOf(error: unknown, onTerminal: boolean): Ending {
  if (onTerminal && !Deno.stdout.isTerminal()) return "SIGHUP";
  const cause = error instanceof WriteError ? error.cause : undefined;
  if (cause instanceof Deno.errors.BrokenPipe) return "readerGone";
  throw error;
}

/** Says in one line what went wrong, and returns the status for it. */
function report(error: unknown): number {
  const isUsage = error instanceof UsageError;
  const isExpected = isUsage || error instanceof WriteError ||
    error instanceof LocalTimeError;
  if (!isExpected) throw error;
  console.error("segclock: %s", error.message);
  return isUsage ? 2 : 1;
}

/** Runs the command and returns its exit status. */
async function main(args: string[]): Promise<number> {
  const onTerminal = Deno.stdout.isTerminal() && hasWindow();
  colors.setColorEnabled(onTerminal);
  // A timer counts from this first reading of the clocks.
  const app = parse(args, clocks.read().system);
  const status = await perform(app, onTerminal).catch((error) =>
    app.mode.status(endingOf(error, onTerminal), clocks.read())
  );
  if (status === STATUSES.SIGINT) dieOfInterrupt();
  return status;
}

// The ticker and a read of the keyboard would keep the process alive.
if (import.meta.main) Deno.exit(await main(Deno.args).catch(report));
