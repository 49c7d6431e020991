import { assert, assertEquals, assertThrows } from "jsr:@std/assert@1.0.19";
import { refusalCheck } from "../../dev/rig/refusals.ts";
import { HOUR } from "../time/lengths.ts";
import { inZone } from "../time/zone_changes.ts";
import { offsetAt } from "../time/zones.ts";
import { type LocaleWithZones, zoneOfCountry } from "./country.ts";
import { UsageError } from "./refusal.ts";
import { readZone } from "./zone.ts";

const refused = refusalCheck("--zone", zoneOfCountry);

Deno.test("a country whose zones agree is a zone", () => {
  for (
    const [name, hours] of Object.entries({
      "India": 5.5,
      "Germany": 2,
      "China": 8,
      "Argentina": -3,
      "UK": 1,
      "England": 1,
      "south korea": 9,
      "the Netherlands": 2,
      "Trinidad and Tobago": -4,
      "Côte d'Ivoire": 0,
      "Myanmar": 6.5,
      "Saint Lucia": -4,
    })
  ) {
    assertEquals(
      offsetAt(Date.parse("2026-05-05"), zoneOfCountry(name)!) / HOUR,
      hours,
      name,
    );
  }
});

Deno.test("one with several is refused with cities that keep its different times", () => {
  refused("USA", "New York, Chicago, Denver or Los Angeles");
  refused("Australia", "Sydney");
  const names = new Intl.DisplayNames("en", { type: "region" });
  for (
    const code of "AU BR CA CD CL EC ES GL ID KI MN MX NZ RU UA US".split(" ")
  ) {
    const { message } = assertThrows(
      () => zoneOfCountry(names.of(code)!),
      UsageError,
      "several zones",
    );
    const cities = message.split("use ")[1].split(/, | or /);
    const locale = new Intl.Locale(`und-${code}`) as LocaleWithZones;
    for (const city of cities) {
      const zone = inZone(0, readZone(city).id!);
      assert(
        locale.getTimeZones()!.some((id) => zone.equals(inZone(0, id))),
        city,
      );
    }
    assert(cities.length > 1, code);
  }
});
