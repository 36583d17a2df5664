import { chen, chenWithScale as chenWithScale } from "./baselines/chen.ts";
import { constantHazard } from "./baselines/constant_hazard.ts";
import { earlyPerks, perks } from "./baselines/perks.ts";
import { weibull } from "./baselines/weibull.ts";
import { exponentiatedExponential } from "./bewp_family.ts";
import { alphaPower } from "./combinators/alpha_power.ts";
import { competing } from "./combinators/competing.ts";
import { exponentiated } from "./combinators/exponentiated.ts";
import { limitedFailure, mixture } from "./combinators/mixture.ts";
import { swapRuns } from "./combinators/pair.ts";
import { shifted } from "./combinators/shifted.ts";
import { atEdge, type Model, named, type ParameterValues, within } from "./model.ts";

const tex = String.raw;
const WEIBULL_H = tex`(t / \text{scale})^\text{shape}`;
const CHEN_H = tex`\text{weight} \left(e^{t^\text{exponent}} - 1\right)`;
const PERKS_RATIO = tex`\frac{1 + \text{odds} \cdot e^{\text{rate} \cdot t}}{1 + \text{odds}}`;
const PERKS_CDF = tex`1 - \frac{1 + \text{odds}}{1 + \text{odds} \cdot e^{\text{rate} \cdot t}}`;
const ALPHA_POWER = tex`F(t) = \frac{\alpha^G - 1}{\alpha - 1}, \quad G = `;

/** Search coordinates at which a part's hazard is too small to matter, even far beyond the data. */
const NO_CHEN: ParameterValues = { weight: -40, exponent: -7, timeScale: 0 };
const NO_PERKS: ParameterValues = { rate: -40, odds: -40 };
const NO_WEIBULL: ParameterValues = { scale: -40, shape: 0 };

export const weibull3p: Model = named("weibull-3p", shifted(weibull), {
  label: "Weibull, three parameters",
  formula: tex`H(t) = \left(\frac{t - \text{threshold}}{\text{scale}}\right)^\text{shape}`,
  nests: shifted(weibull).nests,
});

export const aptw: Model = named("aptw", alphaPower(weibull), {
  label: "APTW",
  aliases: ["APTW-IPL"],
  formula: tex`${ALPHA_POWER} 1 - e^{-${WEIBULL_H}}`,
  nests: [within(weibull, { alpha: 1 })],
});

export const exponentiatedPerks: Model = named("exponentiated-perks", exponentiated(perks), {
  label: "Exponentiated Perks",
  aliases: ["EXP", "EPD"],
  formula: tex`F(t) = \left(${PERKS_CDF}\right)^\text{power}`,
  nests: [
    within(perks, { power: 1 }),
    atEdge(exponentiatedExponential, { odds: 630 }, ({ scale, power }) => ({ rate: 1 / scale, power })),
  ],
});

export const aexp: Model = named("aexp", alphaPower(exponentiatedPerks), {
  label: "AEXP",
  formula: tex`${ALPHA_POWER} \left(${PERKS_CDF}\right)^\text{power}`,
  nests: [within(exponentiatedPerks, { alpha: 1 })],
});

export const chenPerks: Model = named("chen-perks", competing(chen, perks), {
  label: "Chen-Perks",
  aliases: ["CPD"],
  formula: tex`H(t) = ${CHEN_H} + \ln ${PERKS_RATIO}`,
  nests: [atEdge(chen, NO_PERKS), atEdge(perks, NO_CHEN)],
});

export const chenWeibull: Model = named("chen-weibull", competing(chen, weibull), {
  label: "Chen-Weibull",
  aliases: ["CWD"],
  formula: tex`H(t) = ${CHEN_H} + ${WEIBULL_H}`,
  nests: [atEdge(chen, NO_WEIBULL), atEdge(weibull, NO_CHEN)],
});

export const perksWeibull: Model = named("perks-weibull", competing(perks, weibull), {
  label: "Perks-Weibull",
  aliases: ["APW"],
  formula: tex`H(t) = \ln ${PERKS_RATIO} + ${WEIBULL_H}`,
  nests: [atEdge(perks, NO_WEIBULL), atEdge(weibull, NO_PERKS)],
});

export const additivePerks: Model = named("additive-perks", competing(perks, earlyPerks), {
  label: "Additive Perks",
  aliases: ["APD"],
  formula:
    tex`H(t) = \ln ${PERKS_RATIO} + \ln \frac{1 + \text{earlyOdds}}{1 + \text{earlyOdds} \cdot e^{-\text{earlyRate} \cdot t}}`,
  nests: [atEdge(perks, { earlyRate: 1, earlyOdds: -40 })],
});

export const additiveWeibull: Model = named("additive-weibull", competing(weibull, weibull), {
  label: "Additive Weibull",
  aliases: ["AWD"],
  formula: tex`H(t) = (t / \text{scale}_1)^{\text{shape}_1} + (t / \text{scale}_2)^{\text{shape}_2}`,
  nests: [atEdge(weibull, { scale2: -40, shape2: 0 }, ({ scale, shape }) => ({ scale1: scale, shape1: shape }))],
  order: (theta) => {
    if (theta[1] > theta[3]) swapRuns(theta, 0, 2, 2);
  },
});

export const sarhanZaindin: Model = named("sarhan-zaindin", competing(constantHazard, weibull), {
  label: "Sarhan-Zaindin",
  aliases: ["SZMW"],
  formula: tex`H(t) = \text{rate} \cdot t + ${WEIBULL_H}`,
  nests: [atEdge(weibull, { rate: -40 })],
});

export const weibullExtension: Model = named("weibull-extension", chenWithScale, {
  label: "Weibull extension",
  aliases: ["MWE-Xie"],
  formula: tex`H(t) = \text{weight} \left(e^{${WEIBULL_H}} - 1\right)`,
  nests: [
    atEdge(weibull, {}, ({ scale, shape }) => ({ scale: scale * 1e12 ** (1 / shape), shape, weight: 1e12 })),
  ].map((nesting) => ({ ...nesting, kind: "boundary" as const })),
});

export const limitedFailureWeibull: Model = named("limited-failure-weibull", limitedFailure(weibull), {
  label: "Limited-failure Weibull",
  aliases: ["LFP"],
  formula: tex`F(t) = \text{fraction} \left(1 - e^{-${WEIBULL_H}}\right)`,
  nests: [atEdge(weibull, { fraction: 30 })],
});

export const weibullMixture: Model = named("weibull-mixture", mixture(weibull, weibull), {
  label: "Weibull mixture",
  formula:
    tex`S(t) = \text{fraction} \cdot e^{-(t / \text{scale}_1)^{\text{shape}_1}} + (1 - \text{fraction}) \, e^{-(t / \text{scale}_2)^{\text{shape}_2}}`,
  nests: [
    atEdge(weibull, { fraction: 30, scale2: 0, shape2: 0 }, ({ scale, shape }) => ({ scale1: scale, shape1: shape })),
    atEdge(
      limitedFailureWeibull,
      { scale2: 40, shape2: 0 },
      ({ fraction, scale, shape }) => ({ fraction, scale1: scale, shape1: shape }),
    ),
  ],
  order: (theta) => {
    if (theta[1] <= theta[3]) return;
    swapRuns(theta, 1, 3, 2);
    theta[0] = -theta[0];
  },
});
