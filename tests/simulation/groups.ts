import { compareGroups } from "../../lib/life/groups/compare_groups.ts";
import { analyseDataset } from "../../lib/life/analyse_dataset.ts";
import { observationsFrom, type Row } from "../../lib/life/from_rows.ts";
import type { Random } from "../../lib/math/random.ts";
import { isSignificant } from "../../lib/math/significance.ts";
import { specSchema } from "../../lib/kinds/schemas.ts";
import type { DatasetSpec } from "../../lib/life/spec/dataset.ts";
import { stressDesign } from "../../lib/stress/design.ts";
import type { Cell, Study } from "./study.ts";
import { BATHTUB, LOGNORMAL, type Truth, WEIBULL } from "./samples.ts";

/** How some units of one lot are tested. Ages are at the lowest voltage, and the clock runs faster at a higher one. */
interface Batch {
  readonly lot: string;
  readonly units: number;
  /** The lot's life, from that of a usual unit. */
  readonly life?: (usual: number) => number;
  readonly entry?: number;
  readonly end?: number;
  /** The test ends at the last of these. */
  readonly inspections?: (random: Random) => readonly number[];
  readonly voltage?: (random: Random) => number;
  /** ln life gains this multiple of the square of ln (voltage / 10), which the relation does not have. */
  readonly bend?: number;
}

const ACCELERATED: Partial<DatasetSpec> = {
  stresses: { voltage: { relation: "inverse-power" } },
  use: [{ name: "use", levels: { voltage: 5 } }],
};

const SETTINGS = specSchema.parse({ resamples: 0, intervals: "wald", datasets: [{ id: "simulated" }] });

function unitOf(truth: Truth, batch: Batch, random: Random): Row[] {
  const { lot: group, entry = 0, end = Infinity, bend = 0 } = batch;
  const voltage = batch.voltage?.(random);
  const stress = Math.log((voltage ?? 10) / 10);
  const usual = truth.quantile(random());
  const life = (batch.life?.(usual) ?? usual) * Math.exp(bend * stress ** 2 - 3 * stress);
  if (life <= entry) return [];
  const common = { group, entry, ...voltage && { levels: { voltage } } };
  const ages = batch.inspections?.(random);
  if (!ages) return [{ ...common, time: Math.min(life, end), status: life <= end ? "F" : "S" }];
  return [{
    ...common,
    lower: ages.findLast((age) => age < life) ?? entry,
    upper: ages.find((age) => age >= life) ?? null,
  }];
}

/** Without stress the decision needs no fit, so none is made. */
async function differ(rows: readonly Row[]): Promise<boolean> {
  const observations = observationsFrom(rows);
  if (observations.levels) {
    const dataset = { id: "simulated", groupBy: "lot", ...ACCELERATED };
    return (await analyseDataset(dataset, { observations, reading: null }, SETTINGS)).groups!.differ!;
  }
  const byLot = Map.groupBy(rows.keys(), (row) => String(rows[row].group));
  const groups = [...byLot].map(([name, rows]) => ({ name, rows }));
  return isSignificant(compareGroups(observations, stressDesign({}, observations), groups, undefined).p);
}

function cell(name: string, truth: Truth, batches: readonly Batch[], range: readonly [number, number]): Cell {
  return {
    labels: [name, truth.name],
    runs: batches.some(({ voltage }) => voltage) ? 300 : 1000,
    bounds: [range],
    run: async (random) => [
      await differ(
        batches.flatMap((batch) => Array.from({ length: batch.units }, () => unitOf(truth, batch, random)).flat()),
      ),
    ],
  };
}

function lots(count: number, batch: Omit<Batch, "lot">, prefix: string = "lot "): Batch[] {
  return Array.from({ length: count }, (_, i) => ({ ...batch, lot: `${prefix}${i}` }));
}

function at(voltages: readonly number[], batches: readonly Batch[]): Batch[] {
  return voltages.flatMap((voltage) => batches.map((batch) => ({ ...batch, voltage: () => voltage })));
}

const every = (step: number, last: number) => (): number[] =>
  Array.from({ length: Math.floor(last / step) }, (_, i) => step * (i + 1));
const between = (low: number, high: number) => (random: Random): number => low + (high - low) * random();
const tenth = (usual: number): number => usual / 10;

/** Identical lots may be said to differ this often, and the others must be this often. */
const SAME = [0, 0.07] as const;
const SEEN = [0.8, 1] as const;

/** How often the default analysis says that groups differ. */
export function groupsStudy(): Study {
  const same = (name: string, truth: Truth, ...batches: Batch[][]): Cell =>
    cell(`Identical: ${name}`, truth, batches.flat(), SAME);
  const unlike = (name: string, truth: Truth, ...batches: Batch[][]): Cell =>
    cell(`Different: ${name}`, truth, batches.flat(), SEEN);
  const other = (batch: Omit<Batch, "lot">): Batch[] => lots(1, batch, "other ");
  return {
    name: "groups",
    head: ["Lots", "Truth", "Runs", "Said to differ"],
    cells: [
      same("2 of 5 units", WEIBULL, lots(2, { units: 5 })),
      same("2 of 10", BATHTUB, lots(2, { units: 10 })),
      same("2 of 100", LOGNORMAL, lots(2, { units: 100 })),
      same("3 units and 60", WEIBULL, lots(1, { units: 60 }), other({ units: 3 })),
      same("20 of 3", WEIBULL, lots(20, { units: 3 })),
      same("8 of 10", BATHTUB, lots(8, { units: 10 })),
      same("2 of 100, 3% failed", WEIBULL, lots(2, { units: 100, end: 100 })),
      same("30 of 20, 3% failed", WEIBULL, lots(30, { units: 20, end: 100 })),
      same("20 units and 400, 3% failed", WEIBULL, lots(1, { units: 400, end: 100 }), other({ units: 20, end: 100 })),
      same("one stopped early", BATHTUB, lots(1, { units: 100 }), other({ units: 100, end: 300 })),
      same("one watched late", BATHTUB, lots(1, { units: 100 }), other({ units: 100, entry: 300 })),
      same("3 of 20, inspected", BATHTUB, lots(3, { units: 20, inspections: every(250, 1000) })),
      same("2 of 8, inspected together once", WEIBULL, lots(2, { units: 8, inspections: every(800, 800) })),
      same(
        "inspected at different ages",
        BATHTUB,
        lots(1, { units: 100, inspections: every(100, 1000) }),
        other({ units: 100, inspections: every(350, 1050) }),
      ),
      same("one inspected", BATHTUB, lots(1, { units: 50 }), other({ units: 50, inspections: every(400, 1200) })),
      same("each unit inspected once", WEIBULL, lots(2, { units: 50, inspections: (r) => [between(100, 1500)(r)] })),
      same(
        "3 at 3 voltages, curved relation",
        LOGNORMAL,
        at([10, 15, 20], lots(2, { units: 5, bend: 4 })),
        at([15], other({ units: 8, bend: 4 })),
      ),
      same(
        "one at a voltage of its own",
        BATHTUB,
        at([10, 15], lots(2, { units: 10, end: 900 })),
        at([20], other({ units: 10, end: 900 })),
      ),
      same(
        "a voltage for each unit",
        LOGNORMAL,
        lots(1, { units: 20, voltage: between(10, 17) }),
        other({ units: 20, voltage: between(13, 20) }),
      ),
      unlike("a tenth of the life, 2 of 6", WEIBULL, lots(1, { units: 6 }), other({ units: 6, life: tenth })),
      unlike(
        "a tenth of the life, 1 of 10 lots of 5",
        LOGNORMAL,
        lots(9, { units: 5 }),
        other({ units: 5, life: tenth }),
      ),
      unlike(
        "half the life, beside 20 barely tested",
        WEIBULL,
        lots(1, { units: 25 }),
        other({ units: 25, life: (usual) => usual / 2 }),
        lots(20, { units: 5, end: 20 }, "new "),
      ),
      unlike(
        "shapes 1.5 and 4.5, 2 of 25",
        WEIBULL,
        lots(1, { units: 25 }),
        other({ units: 25, life: (usual) => 1000 * (usual / 1000) ** (1 / 3) }),
      ),
      unlike(
        "a tenth of the life, inspected at different ages",
        WEIBULL,
        lots(1, { units: 10, inspections: every(200, 1000) }),
        other({ units: 10, life: tenth, inspections: every(350, 1050) }),
      ),
      unlike(
        "a tenth of the life, at one shared voltage",
        WEIBULL,
        at([10, 15], lots(2, { units: 8 })),
        at([10], other({ units: 5, life: tenth })),
      ),
      unlike(
        "a tenth of the life, at a voltage of its own",
        WEIBULL,
        at([10, 15], lots(2, { units: 8 })),
        at([20], other({ units: 8, life: tenth })),
      ),
      unlike(
        "a tenth of the life, a voltage for each unit",
        WEIBULL,
        lots(1, { units: 15, voltage: between(10, 20) }),
        other({ units: 6, life: tenth, voltage: between(10, 20) }),
      ),
    ],
  };
}
