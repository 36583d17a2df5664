import assert from "node:assert/strict";
import { findModel } from "../../lib/distributions/catalogue.ts";

const NAMES = {
  "aexp": "AEXP",
  "aptw": "APTW",
  "additive-perks": "APD",
  "additive-weibull": "AWD",
  "beta-exponential": "BE",
  "beta-exponential-poisson": "BEP",
  "beta-exponentiated-exponential": "BEE",
  "beta-exponentiated-exponential-poisson": "BEEP",
  "beta-exponentiated-rayleigh": "BER",
  "beta-exponentiated-rayleigh-poisson": "BERP",
  "beta-exponentiated-weibull": "BEW BGWD GBWD",
  "beta-rayleigh": "BR",
  "beta-rayleigh-poisson": "BRP",
  "beta-weibull": "BW Beta–Weibull",
  "beta-weibull-poisson": "BWP",
  "bewp": "BEWP",
  "chen": "ChD",
  "chen-perks": "CPD Chen–Perks",
  "chen-weibull": "CWD",
  "exponential": "E",
  "exponential-poisson": "EP",
  "exponentiated-exponential": "EE GE GEE GED",
  "exponentiated-exponential-poisson": "EEP",
  "exponentiated-perks": "EXP EPD",
  "exponentiated-rayleigh": "ER GR GER",
  "exponentiated-rayleigh-poisson": "ERP",
  "exponentiated-weibull": "EW EWD EXW GW GEW",
  "exponentiated-weibull-poisson": "EWP",
  "generalized-exponential-poisson": "GEP",
  "generalized-rayleigh-poisson": "GRP",
  "generalized-weibull-poisson": "GWP",
  "perks": "PD",
  "perks4": "Perks4 PERKS4 Perks-4",
  "perks5": "Perks5 PERKS5 Perks-5",
  "perks-weibull": "APW",
  "rayleigh": "R",
  "rayleigh-poisson": "RP",
  "sarhan-zaindin": "SZMW",
  "weibull": "W WD",
  "weibull-poisson": "WP",
};

Deno.test("every name in the papers finds its model, with and without IPL", () => {
  for (const [id, names] of Object.entries(NAMES)) {
    for (const name of names.split(" ")) {
      assert.equal(findModel(name).id, id);
      for (const marked of [`${name}-IPL`, `${name} IPL`, `IPL${name}`]) {
        assert.equal(findModel(marked).id, id === "aexp" ? "aexp-ipl" : id, marked);
      }
    }
  }
});

Deno.test("IPL makes no unknown or ambiguous name known", () => {
  assert.throws(() => findModel("MWE-IPL"), /ambiguous.*Lai/);
  for (const name of ["IPL", "XYZ-IPL", "W-IPL-IPL"]) assert.throws(() => findModel(name), /unknown model/);
});
