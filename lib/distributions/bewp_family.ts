import { exponential, rayleigh, weibull } from "./baselines/weibull.ts";
import { poisson } from "./combinators/alpha_power.ts";
import { beta } from "./combinators/beta.ts";
import { exponentiated } from "./combinators/exponentiated.ts";
import { atEdge, type Model, named, type Nesting, type ParameterValues, within } from "./model.ts";

/** Which of BEWP's parameters are free. `outer` is how many of a and b are. */
interface BewpMember {
  readonly base: Model;
  readonly power: boolean;
  readonly lambda: boolean;
  readonly outer: 0 | 1 | 2;
}

/** Without the Poisson part, a "generalized" model only raises the cdf to a power, so it is the exponentiated one. */
const OTHER_NAMES: Readonly<Record<string, readonly string[]>> = {
  "exponentiated-exponential": ["GED", "GE", "GEE"],
  "exponentiated-rayleigh": ["GR", "GER"],
  "exponentiated-weibull": ["EWD", "EXW", "EW-IPL", "GW", "GEW"],
  "beta-exponentiated-weibull": ["BGWD", "GBWD"],
};

const built = new Map<string, Model>();

function formulaOf({ base, power, lambda, outer }: BewpMember): string {
  const shape = base === weibull ? String.raw`^\text{shape}` : base === rayleigh ? "^2" : "";
  const cdf = String.raw`1 - e^{-(t / \text{scale})${shape}}`;
  const raised = power ? String.raw`\left(${cdf}\right)^\text{power}` : cdf;
  if (!lambda && outer === 0) return `F(t) = ${raised}`;
  const inner = lambda ? String.raw`\frac{e^{\lambda G} - 1}{e^\lambda - 1}` : "G";
  const whole = [inner, String.raw`\left(${inner}\right)^a`, String.raw`I\left(${inner}; a, b\right)`][outer];
  return String.raw`F(t) = ${whole}, \quad G = ${raised}`;
}

/** The models that one more constraint gives. */
function nestsOf(choice: BewpMember): Nesting[] {
  const { base, power, lambda, outer } = choice;
  const nests: Nesting[] = [];
  if (power) nests.push(within(bewpMember({ ...choice, power: false }), { power: 1 }));
  if (outer === 1) nests.push(within(bewpMember({ ...choice, outer: 0 }), { a: 1 }));
  // (G^power)^a has one exponent, not two. The inner model calls it power.
  const merged = (inner: ParameterValues): ParameterValues =>
    power ? { ...inner, a: 1, b: 1 } : { ...inner, a: inner.power, b: 1 };
  if (outer === 2) {
    const model = bewpMember(lambda ? { ...choice, outer: 1 } : { ...choice, power: true, outer: 0 });
    nests.push(lambda ? within(model, { b: 1 }) : { model, embed: merged, kind: power ? "unidentified" : "interior" });
  }
  if (lambda && outer !== 1) nests.push(atEdge(bewpMember({ ...choice, lambda: false }), { lambda: -30 }));
  if (lambda && outer === 1) {
    const nesting = atEdge(bewpMember({ base, power: true, lambda: false, outer: 0 }), { lambda: -30 }, merged);
    nests.push(power ? { ...nesting, kind: "unidentified" } : nesting);
  }
  if (base === weibull) {
    nests.push(within(bewpMember({ ...choice, base: exponential }), { shape: 1 }));
    nests.push(within(bewpMember({ ...choice, base: rayleigh }), { shape: 2 }));
  }
  return nests;
}

function redundant(fixed: ParameterValues): ParameterValues {
  const product = fixed.b === 1 && (fixed.lambda ?? 0) === 0;
  return product && !("a" in fixed) && !("power" in fixed) ? { a: 1 } : {};
}

function bewpMember(choice: BewpMember): Model {
  const { base, power, lambda, outer } = choice;
  const words = [["", "generalized", "beta"][outer], power ? "exponentiated" : "", base.id, lambda ? "poisson" : ""]
    .filter(Boolean);
  if (words.length === 1) return base;
  const name = words.join("-");
  const whole = name === "beta-exponentiated-weibull-poisson";
  const known = built.get(name);
  if (known) return known;
  let model = power ? exponentiated(base) : base;
  if (lambda) model = poisson(model);
  if (outer > 0) model = outer === 2 ? beta(model) : exponentiated(model, "a");
  const label = words.join(" ").replace("generalized", "generalised")
    .replace(/^.|weibull|rayleigh|poisson/g, (word) => word[0].toUpperCase() + word.slice(1));
  const member = named(whole ? "bewp" : name, model, {
    label: whole ? "BEWP" : label,
    aliases: whole ? [name] : [words.map((word) => word[0].toUpperCase()).join(""), ...OTHER_NAMES[name] ?? []],
    formula: formulaOf(choice),
    nests: nestsOf(choice),
    redundant: power && outer === 2 ? (fixed) => lambda && !("lambda" in fixed) ? {} : redundant(fixed) : undefined,
  });
  built.set(name, member);
  return member;
}

export const exponentiatedExponential: Model = bewpMember({ base: exponential, power: true, lambda: false, outer: 0 });
export const exponentiatedWeibull: Model = bewpMember({ base: weibull, power: true, lambda: false, outer: 0 });
export const betaWeibull: Model = bewpMember({ base: weibull, power: false, lambda: false, outer: 2 });
export const betaExponentiatedWeibull: Model = bewpMember({ base: weibull, power: true, lambda: false, outer: 2 });
export const bewp: Model = bewpMember({ base: weibull, power: true, lambda: true, outer: 2 });

/** BEWP and every distinct model that fixing its parameters gives, fewest parameters first. */
export const BEWP_SUBMODELS: readonly Model[] = [exponential, rayleigh, weibull, ...built.values()]
  .sort((a, b) => a.parameters.length - b.parameters.length);
