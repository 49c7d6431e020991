/** A real pseudo-terminal, through the C library. Linux only. */

const SYMBOLS = {
  posix_openpt: { parameters: ["i32"], result: "i32" },
  unlockpt: { parameters: ["i32"], result: "i32" },
  ptsname: { parameters: ["i32"], result: "pointer" },
  ioctl: { parameters: ["i32", "u64", "buffer"], result: "i32" },
  tcgetattr: { parameters: ["i32", "buffer"], result: "i32" },
  poll: { parameters: ["buffer", "u64", "i32"], result: "i32" },
  read: { parameters: ["i32", "buffer", "usize"], result: "isize" },
  write: { parameters: ["i32", "buffer", "usize"], result: "isize" },
  close: { parameters: ["i32"], result: "i32" },
} as const;

const [O_RDWR, O_NOCTTY, O_NONBLOCK, O_CLOEXEC] = [2, 0x100, 0x800, 0x80000];
const TIOCSWINSZ = 0x5414n;
const POLLIN = 1;

export class Pty implements Disposable {
  readonly #library = Deno.dlopen("libc.so.6", SYMBOLS);
  readonly #c = this.#library.symbols;
  readonly #buffer = new Uint8Array(1 << 16);
  #fd = this.#c.posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);
  readonly path: string;

  constructor(columns: number, rows: number) {
    if (this.#c.unlockpt(this.#fd)) throw new Error("Cannot open a pty");
    this.path = Deno.UnsafePointerView.getCString(this.#c.ptsname(this.#fd)!);
    this.resize(columns, rows);
  }

  /** Sleeps until one of `ptys` has output, for at most `milliseconds`. */
  static wait(ptys: Pty[], milliseconds: number): void {
    const list = new Int32Array(ptys.flatMap((pty) => [pty.#fd, POLLIN]));
    ptys[0].#c.poll(list, BigInt(ptys.length), milliseconds);
  }

  /**
   * Starts a command in a new session on this terminal. `shell` is run first,
   * for traps and redirections. Standard error is a pipe unless it says not.
   */
  spawn(
    command: string[],
    shell = ":",
    env: Record<string, string> = {},
  ): Deno.ChildProcess {
    // The first terminal that a session's leader opens becomes its own.
    const script = `exec <>${this.path} >&0; ${shell}; exec "$@"`;
    return new Deno.Command("sh", {
      args: ["-c", script, "sh", ...command],
      env: { TERM: "xterm", ...env },
      detached: true,
      stdin: "null",
      stdout: "null",
      stderr: "piped",
    }).spawn();
  }

  resize(columns: number, rows: number): void {
    this.#c.ioctl(this.#fd, TIOCSWINSZ, new Uint16Array([rows, columns, 0, 0]));
  }

  /** The tty's modes, as the bytes of its `termios`. */
  modes(): string {
    const termios = new Uint8Array(60);
    if (this.#c.tcgetattr(this.#fd, termios)) throw new Error("No tty modes");
    return termios.join();
  }

  /** What has been written to the terminal since the last call, if anything. */
  read(): Uint8Array {
    const size = BigInt(this.#buffer.length);
    const count = Number(this.#c.read(this.#fd, this.#buffer, size));
    return this.#buffer.slice(0, Math.max(0, count));
  }

  type(keys: string): void {
    const bytes = new TextEncoder().encode(keys);
    this.#c.write(this.#fd, bytes, BigInt(bytes.length));
  }

  /** Closes the window. */
  hangUp(): void {
    if (this.#fd >= 0) this.#c.close(this.#fd);
    this.#fd = -1;
  }

  [Symbol.dispose](): void {
    this.hangUp();
    this.#library.close();
  }
}
