import { assertEquals } from "jsr:@std/assert@1.0.19";
import fc from "npm:fast-check@4.3.0";
import { assertSound, hand, oneOf, RUNS } from "../../dev/rig/arbitraries.ts";
import { readColor } from "./color.ts";

const color = (text: string, option: "color" | "background" = "color") =>
  readColor(text)[option === "color" ? "ink" : "paper"]("x");

Deno.test(
  { name: "a colour reads back from every form", ignore: Deno.noColor },
  () => {
    const names = [
      "black",
      "red",
      "green",
      "yellow",
      "blue",
      "magenta",
      "cyan",
      "white",
    ];
    const byte = fc.nat(255);
    fc.assert(
      fc.property(
        byte,
        byte,
        byte,
        oneOf("color", "background"),
        hand,
        (r, g, b, option, typed) => {
          const base = option === "color" ? 30 : 40;
          const hex = [r, g, b].map((n) => n.toString(16).padStart(2, "0"))
            .join("");
          const rgb = `${base + 8};2;${r};${g};${b}`;
          for (
            const [form, code] of [
              [names[r % 8], base + r % 8],
              [
                `bright${["-", "_", " ", ""][g % 4]}${names[r % 8]}`,
                base + 60 + r % 8,
              ],
              [`${r}`, `${base + 8};5;${r}`],
              [
                `#${hex[0]}${hex[2]}${hex[4]}`,
                `${base + 8};2;${
                  [r, g, b].map((n) => (n >> 4) * 17).join(";")
                }`,
              ],
              ...[
                `#${hex}`,
                hex,
                `0x${hex}`,
                `${r},${g},${b}`,
                `rgb(${r}, ${g}, ${b})`,
              ].map((form) => [form, rgb]),
            ]
          ) {
            assertEquals(
              color(typed(`${form}`), option),
              `\x1b[${code}mx\x1b[${base + 9}m`,
            );
          }
        },
      ),
      RUNS,
    );
  },
);

Deno.test("no string crashes the colour parser", () => {
  const units = [..."0259af#, -)", "255", "red", "bright", "rgb(", "0x"];
  assertSound(
    units,
    color,
    (painted) =>
      /^(\p{Cc}\[\d+(;(1?\d?\d|2[0-4]\d|25[0-5]))*m)?x/u.test(painted),
  );
});

Deno.test({
  name: "orange, amber, purple and pink are among the 256 colours",
  ignore: Deno.noColor,
}, () => {
  const indexes = { orange: 208, amber: 214, purple: 129, pink: 211 };
  for (const [name, index] of Object.entries(indexes)) {
    assertEquals(color(name), color(`${index}`));
    assertEquals(color(name, "background"), color(`${index}`, "background"));
  }
});
