/** Stands in for the part of `@std/fmt/colors` that segclock calls. */

type Rgb = { r: number; g: number; b: number };

let enabled = !Deno.noColor;

export function setColorEnabled(value: boolean): void {
  enabled = value && !Deno.noColor;
}

function sgr(on: number | string, off: number): (text: string) => string {
  const [start, end] = [`\x1b[${on}m`, `\x1b[${off}m`];
  return (text) => enabled ? start + text.split(end).join(start) + end : text;
}

export const bold = sgr(1, 22);
export const dim = sgr(2, 22);

/** One colour as: text, bright text, background, bright background. */
function hue(index: number): ((text: string) => string)[] {
  return [[30, 39], [90, 39], [40, 49], [100, 49]]
    .map(([first, off]) => sgr(first + index, off));
}

export const [black, brightBlack, bgBlack, bgBrightBlack] = hue(0);
export const [red, brightRed, bgRed, bgBrightRed] = hue(1);
export const [green, brightGreen, bgGreen, bgBrightGreen] = hue(2);
export const [yellow, brightYellow, bgYellow, bgBrightYellow] = hue(3);
export const [blue, brightBlue, bgBlue, bgBrightBlue] = hue(4);
export const [magenta, brightMagenta, bgMagenta, bgBrightMagenta] = hue(5);
export const [cyan, brightCyan, bgCyan, bgBrightCyan] = hue(6);
export const [white, brightWhite, bgWhite, bgBrightWhite] = hue(7);

function indexed(layer: number): (text: string, color: number) => string {
  return (text, color) =>
    sgr(`${layer};5;${Math.min(color, 255)}`, layer + 1)(text);
}

function direct(layer: number): (text: string, color: number | Rgb) => string {
  return (text, color) => {
    const channels = typeof color === "number"
      ? [16, 8, 0].map((shift) => color >> shift & 255)
      : [color.r, color.g, color.b];
    return sgr(`${layer};2;${channels.join(";")}`, layer + 1)(text);
  };
}

export const rgb8 = indexed(38);
export const bgRgb8 = indexed(48);
export const rgb24 = direct(38);
export const bgRgb24 = direct(48);
