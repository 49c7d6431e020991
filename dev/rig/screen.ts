/** What a user would see: bytes through a terminal emulator, and read back. */
import xterm from "npm:@xterm/headless@6.0.0";

/** The number of the colour that segclock has unless it is given one. */
export const DEFAULT_COLOR = 30;

export class Screen {
  readonly terminal: xterm.Terminal;
  cursorHidden = false;
  bells = 0;
  title = "";
  /** What OSC 0 last set, which is where many tabs take their name from. */
  tabName = "";
  notifications: string[] = [];
  /** The lines that an imitated terminal saved when they were erased. */
  history: string[] = [];
  /** Turns what an imitated terminal is sent into what xterm would need. */
  #translate = (text: string) => text;

  constructor(columns = 80, rows = 24) {
    this.terminal = new xterm.Terminal({
      cols: columns,
      rows,
      allowProposedApi: true,
      windowOptions: { pushTitle: true, popTitle: true },
    });
    this.terminal.onTitleChange((title) => this.title = title);
    this.terminal.parser.registerOscHandler(9, (text) => {
      this.notifications.push(text);
      return true;
    });
    this.terminal.parser.registerOscHandler(0, (text) => {
      this.tabName = text;
      return false;
    });
    this.terminal.onBell(() => this.bells++);
    for (const final of ["h", "l"]) {
      this.terminal.parser.registerCsiHandler(
        { prefix: "?", final },
        (modes) => {
          if (modes.includes(25)) this.cursorHidden = final === "l";
          return false;
        },
      );
    }
  }

  /** Makes it tmux with `alternate-screen off`: it saves a cleared screen. */
  actAsTmuxWithOneScreen(): void {
    const { parser } = this.terminal;
    for (const final of ["h", "l"]) {
      parser.registerCsiHandler({ prefix: "?", final }, ([m]) => m === 1049);
    }
    this.#saveOnClear();
  }

  /**
   * Makes it GNU screen as that comes, which is like that tmux but erases
   * without the background colour, and reads a 24-bit colour as attributes.
   */
  actAsGnuScreen(): void {
    this.actAsTmuxWithOneScreen();
    this.#translate = (text) =>
      // deno-lint-ignore no-control-regex
      text.replace(/\x1b\[\d?[JK]/g, "\x1b7\x1b[0m$&\x1b8")
        // Without its 38, the rest of `38;2;255;136;0` is read as attributes.
        .replace(/\[[34]8;2;/g, "[2;");
  }

  /** Makes it iTerm2, which saves a cleared screen, even the alternate one. */
  actAsITerm2(): void {
    this.#saveOnClear();
  }

  /** Makes it the console of Windows 10, where `ESC D` moves left, not down. */
  actAsWindowsConsole(): void {
    this.#translate = (text) => text.replaceAll("\x1bD", "\x1b[D");
  }

  /**
   * Gives this width to emoji, marks and joiners: to all but the plain letters,
   * segments and Chinese characters that the tests use.
   */
  giveDisputedTextWidth(width: 1 | 2): void {
    const wcwidth = (code: number) => {
      const character = String.fromCodePoint(code);
      const asciiSegmentsAccentedOrCyrillic = /[ -~─-▟à-üА-я]/;
      if (asciiSegmentsAccentedOrCyrillic.test(character)) return 1;
      return /\p{Script=Han}/u.test(character) ? 2 : width;
    };
    // The emulator keeps a character's width above its lowest bit.
    const charProperties = (code: number) => wcwidth(code) << 1;
    const { unicode } = this.terminal;
    unicode.register({ version: "imitated", wcwidth, charProperties });
    unicode.activeVersion = "imitated";
  }

  #saveOnClear(): void {
    this.terminal.parser.registerCsiHandler({ final: "J" }, ([part]) => {
      const { cursorX, cursorY } = this.terminal.buffer.active;
      const isWhole = part === 2 || (!part && cursorX === 0 && cursorY === 0);
      if (isWhole) this.history.push(...this.lines().filter(Boolean));
      return false;
    });
  }

  /** Makes it ignore a push or pop of the title, as many terminals do. */
  forgetTitleStack(): void {
    this.terminal.options.windowOptions = {};
  }

  write(text: string): Promise<void> {
    // Input makes the emulator read what comes next at once, not on a timer.
    this.terminal.input("");
    return new Promise((done) =>
      this.terminal.write(this.#translate(text), done)
    );
  }

  get alternate(): boolean {
    return this.terminal.buffer.active.type === "alternate";
  }

  cell(row: number, column: number): xterm.IBufferCell {
    const { active } = this.terminal.buffer;
    return active.getLine(active.baseY + row)!.getCell(column)!;
  }

  firstGlyph(): xterm.IBufferCell {
    const row = this.lines().findIndex(Boolean);
    return this.cell(row, this.lines()[row].search(/\S/));
  }

  lines(): string[] {
    const { active } = this.terminal.buffer;
    return Array.from(
      { length: this.terminal.rows },
      (_, row) =>
        // A narrowed line keeps text past the edge, where it cannot be seen.
        active.getLine(active.baseY + row)!
          .translateToString(false, 0, this.terminal.cols).trimEnd(),
    );
  }

  /** The lines that have text, without the space around them. */
  text(): string {
    return this.lines().map((line) => line.trim()).filter(Boolean).join("\n");
  }

  /** Every cell's glyph and attributes, as far as they can be seen. */
  picture(): string[] {
    const { rows, cols } = this.terminal;
    return Array.from(
      { length: rows },
      (_, row) =>
        Array.from({ length: cols }, (_, column) => {
          const cell = this.cell(row, column);
          const ink = cell.getChars().trim() &&
            [cell.getChars(), cell.getFgColor(), !cell.isBold(), !cell.isDim()];
          return `${cell.getBgColor()}${ink}`;
        }).join(" "),
    );
  }
}
