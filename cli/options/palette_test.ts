import { assert, assertEquals } from "jsr:@std/assert@1.0.19";
import { DEFAULT_INK } from "./palette.ts";

/** The red, green and blue of the default, by xterm's cube of colours. */
function defaultChannels() {
  const index = Number(/38;5;(\d+)m/.exec(DEFAULT_INK("x"))![1]) - 16;
  const levels = [0, 95, 135, 175, 215, 255];
  return [36, 6, 1].map((step) => levels[Math.floor(index / step) % 6]);
}

/** The ratio of WCAG 2, from 1 to 21. */
function contrastOf(one: number[], other: number[]) {
  const [darker, lighter] = [one, other].map((channels) => {
    const [red, green, blue] = channels.map((level) => level / 255)
      .map((part) =>
        part <= 0.04045 ? part / 12.92 : ((part + 0.055) / 1.055) ** 2.4
      );
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05;
  }).sort((first, second) => first - second);
  return lighter / darker;
}

Deno.test({
  name: "the default colour has no red in it, and shows on light and dark",
  ignore: Deno.noColor,
  fn() {
    const channels = defaultChannels();
    assertEquals(channels[0], 0);
    const backgrounds = {
      white: [255, 255, 255],
      black: [0, 0, 0],
      solarized: [0, 43, 54],
      dracula: [40, 42, 54],
      gruvbox: [40, 40, 40],
      ubuntu: [48, 10, 36],
    };
    for (const [name, background] of Object.entries(backgrounds)) {
      assert(contrastOf(channels, background) > 3, name);
    }
  },
});
