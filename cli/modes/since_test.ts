import { assertEquals } from "jsr:@std/assert@1.0.19";
import { simulate } from "../../dev/rig/simulate.ts";
import { HOUR } from "../time/lengths.ts";

Deno.test("since counts up on the second, and follows sleep and the system clock", () => {
  const played = simulate("since 9am -l Shift", {
    events: [[1000, 24 * HOUR], [2000, -26 * HOUR], [3000, 3 * HOUR], [
      4000,
      " rq",
    ]],
  });
  assertEquals(played.flips, [
    "0 01:00:00",
    "600 01:00:01",
    "1600 1d 01:00:02",
    "2600 -59:57",
    "3600 02:00:04",
  ]);
  assertEquals(played.frames[2].lines.slice(1), [
    "Shift",
    "Began yesterday at 09:00:00",
  ]);
  assertEquals([played.code, played.left], [
    0,
    "Shift: Began at 09:00:00, 02:00:04 ago",
  ]);
});
