import assert from "node:assert/strict";
import { analyseOne, fitOf, fitOne, read, SMEC } from "../support/analysis.ts";
import { assertClose } from "../support/assert_close.ts";

/** Equation 23 as printed, with c for σ v^γ. */
function density(x, alpha, lambda, c) {
  const growth = Math.exp(lambda * x);
  const psi = (growth - 1) / (c + growth);
  return Math.log(alpha) * lambda * (c + 1) * growth * psi ** (1 / c - 1) * alpha ** psi ** (1 / c) /
    (c * (alpha - 1) * (c + growth) ** 2);
}

Deno.test("AEXP-IPL is equation 23: four parameters, and its likelihood at the reported σ and γ", async () => {
  const { parameterCount, status, logLikelihood, parameters, powerLaw } = await fitOne("AEXP-IPL", SMEC);
  assert.deepEqual([parameterCount, status], [4, "limit"]);
  const rows = read(SMEC.file).trim().split("\n").slice(1).map((line) => line.split(",").map(Number));
  const logs = rows.map(([time, volts]) => {
    const c = powerLaw.omega.estimate * volts ** powerLaw.gamma.estimate;
    return Math.log(density(time, parameters.alpha.estimate, parameters.rate.estimate, c));
  });
  assertClose(logLikelihood, logs.reduce((sum, value) => sum + value), 1e-6);
});

Deno.test("AEXP-IPL with alpha fixed reaches SciPy's maximum", async () => {
  const fit = await fitOne({ model: "AEXP-IPL", fixed: { alpha: Math.exp(-5) } }, SMEC, { intervals: "wald" });
  assertClose(fit.logLikelihood, -202.8109, 1e-6);
  assertClose(fit.coefficients.voltage.estimate, 3.208, 1e-3);
});

Deno.test("AEXP-IPL as an id still names the model that the spec gives it", async () => {
  const own = { model: "aexp", id: "AEXP-IPL", actsOn: { voltage: "odds" } };
  const dataset = await analyseOne({ ...SMEC, models: [own, "AEXP-IPL"] }, { intervals: "wald" });
  assert.deepEqual([fitOf(dataset, "AEXP-IPL").parameterCount, fitOf(dataset, "aexp-ipl").parameterCount], [5, 4]);
});

Deno.test("AEXP-IPL refuses a stress that varies", async () => {
  const use = [{ name: "ramp", levels: { voltage: { steps: [{ from: 0, level: 40 }, { from: 10, level: 50 }] } } }];
  await assert.rejects(fitOne("AEXP-IPL", { ...SMEC, use }), /in AEXP-IPL, stress acts on odds.*constant/);
});

/** The integral of equation 25, for a stress x with the integral `exposure`, by the midpoint rule in √t. */
function massOfEquation25(x, exposure) {
  const [alpha, lambda, sigma, gamma] = [2, 1.3, 1.5, 1.2];
  const steps = 20_000;
  const end = 4;
  let mass = 0;
  for (let i = 0; i < steps; i++) {
    const root = end * (i + 0.5) / steps;
    const law = (sigma / x(root ** 2)) ** gamma;
    const growth = Math.exp(lambda * exposure(root ** 2));
    const kappa = law * (growth - 1) / (1 + law * growth);
    const xi = growth * (law ** 3 + law ** 2) + law ** 2 + law;
    mass += Math.log(alpha) * lambda * growth * kappa ** law * alpha ** kappa ** law * xi /
      ((alpha - 1) * (1 + law * growth) ** 2 * (growth - 1)) * 2 * root * end / steps;
  }
  return mass;
}

Deno.test("the time-varying form has the masses that the manual gives, so it is no density", () => {
  assertClose(massOfEquation25(() => 1, (t) => t), 1, 1e-3);
  assertClose(massOfEquation25(() => 2, (t) => 2 * t), 0.5, 1e-3);
  assertClose(massOfEquation25((t) => 1 + t, (t) => t + t * t / 2), 0.503, 1e-3);
});
