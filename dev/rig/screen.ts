/** What a user would see: bytes through a terminal emulator, and read back. */
import xterm from "npm:@xterm/headless@6.0.0";

export class Screen {
  readonly terminal: xterm.Terminal;
  cursorHidden = false;
  bells = 0;
  title = "";
  /** What OSC 0 last set, which is where many tabs take their name from. */
  tabName = "";
  notifications: string[] = [];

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

  /** Makes a clear ignore the background colour, as GNU screen's does. */
  eraseWithoutColor(): void {
    this.terminal.parser.registerCsiHandler({ final: "J" }, () => true);
  }

  /** Makes it ignore a push or pop of the title, as many terminals do. */
  forgetTitleStack(): void {
    this.terminal.options.windowOptions = {};
  }

  write(bytes: string | Uint8Array): Promise<void> {
    return new Promise((done) => this.terminal.write(bytes, done));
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
        active.getLine(active.baseY + row)!.translateToString().trimEnd(),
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
