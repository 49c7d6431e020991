/** A process on a pseudo-terminal, seen through a terminal emulator. */
import { assert, assertEquals } from "jsr:@std/assert@1.0.19";
import { ENV } from "./command.ts";
import { Pty } from "./pty.ts";
import { Screen } from "./screen.ts";

interface Setup {
  window?: [columns: number, rows: number];
  /** Shell commands to run first, for traps and redirections. */
  shell?: string;
  env?: Record<string, string>;
}

export class PtyProcess implements AsyncDisposable {
  readonly pty: Pty;
  readonly screen: Screen;
  readonly child: Deno.ChildProcess;
  /** The tty's modes before the process began. */
  readonly modes: string;
  output = "";
  errors = "";
  code?: number;
  readonly #decoder = new TextDecoder();
  readonly #ended: Promise<void>;

  constructor(
    command: string[],
    { window = [80, 24], shell, env }: Setup = {},
  ) {
    this.pty = new Pty(...window);
    this.screen = new Screen(...window);
    this.modes = this.pty.modes();
    this.child = this.pty.spawn(command, shell, { ...ENV, ...env });
    this.#ended = this.child.output().then(({ code, stderr }) => {
      [this.code, this.errors] = [code, new TextDecoder().decode(stderr)];
    });
  }

  /** Reads once, and says whether there was any output. */
  async follow(): Promise<boolean> {
    const bytes = this.pty.read();
    const text = this.#decoder.decode(bytes, { stream: true });
    this.output += text;
    await this.screen.write(text);
    return bytes.length > 0;
  }

  /** Follows the output until `condition` holds. */
  async until(condition: () => unknown): Promise<void> {
    const deadline = performance.now() + 30_000;
    while (performance.now() < deadline) {
      if (await this.follow()) continue;
      if (condition()) return;
      await new Promise((next) => setTimeout(next, 5));
    }
    const seen = [...this.screen.lines(), this.code, this.errors].join("\n");
    throw new Error(`Never saw ${condition}:\n${seen}`);
  }

  shows(pattern: RegExp): Promise<void> {
    return this.until(() => pattern.test(this.screen.text()));
  }

  /** Waits for a display on the alternate screen. */
  started(): Promise<void> {
    return this.until(() => this.screen.alternate && this.screen.text());
  }

  /** Waits for the display to change by itself. */
  async ticks(): Promise<void> {
    const before = this.screen.text();
    await this.until(() => this.screen.text() !== before);
    assert(this.screen.alternate);
  }

  async assertRestored(): Promise<void> {
    const { screen } = this;
    const { rows, modes } = screen.terminal;
    assertEquals(this.pty.modes(), this.modes, "tty modes");
    assertEquals([screen.alternate, screen.cursorHidden], [false, false]);
    assertEquals([modes.wraparoundMode, modes.bracketedPasteMode], [
      true,
      false,
    ]);
    await screen.write("\x1b[99;1Hx");
    assert(screen.cell(rows - 1, 0).isAttributeDefault(), "colours");
  }

  /** Waits for the end of the process and of its output. */
  async status(): Promise<number> {
    await this.until(() => this.code !== undefined);
    await this.until(() => true);
    return this.code!;
  }

  /** Whether the first process has jobs, and all their threads are stopped. */
  stopped(): boolean {
    const stat = (path: string) =>
      Deno.readTextFileSync(`${path}/stat`).split(") ").at(-1)!.split(" ");
    const states = [...Deno.readDirSync("/proc")].flatMap(({ name: pid }) => {
      try {
        const session = stat(`/proc/${pid}`)[3];
        if (+session !== this.child.pid || session === pid) return [];
        return [...Deno.readDirSync(`/proc/${pid}/task`)]
          .map(({ name }) => stat(`/proc/${pid}/task/${name}`)[0]);
      } catch {
        return []; // Not a process, or no longer one.
      }
    });
    return states.length > 0 && states.every((state) => state === "T");
  }

  resize(columns: number, rows: number): void {
    this.screen.terminal.resize(columns, rows);
    this.pty.resize(columns, rows);
  }

  async [Symbol.asyncDispose](): Promise<void> {
    this.pty.hangUp();
    try {
      this.child.kill("SIGKILL");
    } catch {
      // It has already ended.
    }
    await this.#ended;
    this.pty[Symbol.dispose]();
  }
}
