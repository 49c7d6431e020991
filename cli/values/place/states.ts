/** The states of the US, and the provinces and territories of Canada. */

/** Names by their two letters, under the zone of most of their people. */
type StatesByZone = Record<string, Record<string, string>>;

/** By their country. A test holds each to the npm package `city-timezones`. */
export const STATES: Record<string, StatesByZone> = {
  US: {
    "America/New_York": {
      CT: "Connecticut",
      DC: "District of Columbia",
      DE: "Delaware",
      FL: "Florida",
      GA: "Georgia",
      IN: "Indiana",
      KY: "Kentucky",
      MA: "Massachusetts",
      MD: "Maryland",
      ME: "Maine",
      MI: "Michigan",
      NC: "North Carolina",
      NH: "New Hampshire",
      NJ: "New Jersey",
      NY: "New York",
      OH: "Ohio",
      PA: "Pennsylvania",
      RI: "Rhode Island",
      SC: "South Carolina",
      VA: "Virginia",
      VT: "Vermont",
      WV: "West Virginia",
    },
    "America/Chicago": {
      AL: "Alabama",
      AR: "Arkansas",
      IA: "Iowa",
      IL: "Illinois",
      KS: "Kansas",
      LA: "Louisiana",
      MN: "Minnesota",
      MO: "Missouri",
      MS: "Mississippi",
      ND: "North Dakota",
      NE: "Nebraska",
      OK: "Oklahoma",
      SD: "South Dakota",
      TN: "Tennessee",
      TX: "Texas",
      WI: "Wisconsin",
    },
    "America/Denver": {
      CO: "Colorado",
      ID: "Idaho",
      MT: "Montana",
      NM: "New Mexico",
      UT: "Utah",
      WY: "Wyoming",
    },
    "America/Phoenix": { AZ: "Arizona" },
    "America/Los_Angeles": {
      CA: "California",
      NV: "Nevada",
      OR: "Oregon",
      WA: "Washington",
    },
    "America/Anchorage": { AK: "Alaska" },
    "Pacific/Honolulu": { HI: "Hawaii" },
  },
  CA: {
    "America/St_Johns": { NL: "Newfoundland and Labrador", NF: "Newfoundland" },
    "America/Halifax": {
      NB: "New Brunswick",
      NS: "Nova Scotia",
      PE: "Prince Edward Island",

      // Not a province, but `Halifax, AT` names the time of these.
      AT: "Atlantic Canada",
    },
    "America/Toronto": {
      NU: "Nunavut",
      ON: "Ontario",
      QC: "Quebec",
    },
    "America/Winnipeg": { MB: "Manitoba" },
    "America/Regina": { SK: "Saskatchewan" },
    "America/Edmonton": { AB: "Alberta", NT: "Northwest Territories" },
    "America/Vancouver": { BC: "British Columbia" },
    "America/Whitehorse": { YT: "Yukon" },
  },
};

/** Cities that do not keep the time of their state, with its two letters. */
export const CITIES_ON_OTHER_TIME: Record<string, string> = {
  "Atikokan": "ON",
  "El Paso": "TX",
  "Knox": "IN",
  "Rainy River": "ON",
  "Tell City": "IN",
};
