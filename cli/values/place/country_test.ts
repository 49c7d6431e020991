import { assert, assertEquals, assertThrows } from "jsr:@std/assert@1.0.19";
import { refusalCheck } from "../../../dev/rig/refusals.ts";
import { HOUR } from "../../time/lengths.ts";
import { offsetAt } from "../../time/wall_time.ts";
import { inZone } from "../../time/zone_changes.ts";
import { isReadable, UsageError } from "../refusal.ts";
import { type LocaleWithZones, zoneOfCountry } from "./country.ts";
import { readZone } from "./read_zone.ts";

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
      "Turkey": 3,
      "Republic of Ireland": 1,
      "Swaziland": 2,
      "East Timor": 9,
      "Cabo Verde": -1,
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
    const code of "AQ AU BR CA CD CL EC ES GL ID KI MN MX NZ RU UA US".split(
      " ",
    )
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

Deno.test("every country's name that is accepted keeps that country's time", () => {
  const names = new Intl.DisplayNames("en", { type: "region" });
  const offsetsOf = (id?: string) =>
    ["2027-01-15", "2027-07-15"].map((day) => offsetAt(Date.parse(day), { id }))
      .join();
  const letters = [..."ABCDEFGHIJKLMNOPQRSTUVWXYZ"];
  let accepted = 0;
  for (const code of letters.flatMap((a) => letters.map((b) => a + b))) {
    const name = names.of(code)!;
    const ids = (new Intl.Locale(`und-${code}`) as LocaleWithZones)
      .getTimeZones() ?? [];
    if (name === code || ids.length === 0) continue;
    if (!isReadable(() => readZone(name))) continue;
    assert(ids.map(offsetsOf).includes(offsetsOf(readZone(name).id)), name);
    accepted++;
  }
  assert(accepted > 220, `only ${accepted} were accepted`);
});

Deno.test("American Samoa keeps its own names", () => {
  for (
    const name of ["Pacific/Samoa", "American Samoa", "Samoa, US territory"]
  ) {
    assertEquals(
      offsetAt(Date.parse("2027-06-15"), readZone(name)),
      -11 * HOUR,
    );
  }
});
