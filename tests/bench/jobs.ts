import { existsSync, rmSync } from "node:fs";
import { join } from "node:path";
import type { Results } from "../../lib/kinds/schemas.ts";
import reference from "../reference/fits.json" with { type: "json" };
import { bathtub, type Measure, measure, peer, ROOT, usage } from "./measure.ts";

/** One line of the table. */
export interface Finding {
  readonly job: string;
  readonly ours: string;
  readonly against: string;
  readonly result: string;
  readonly target: string;
  readonly holds: boolean;
}

/** Each takes a scratch folder. */
type Job = (folder: string) => Finding[];

const CLASSICS = ["weibull", "lognormal", "loglogistic"];
const BATHTUBS = ["additive-weibull", "chen-perks", "chen-weibull", "perks-weibull"];
const DATASETS = ["daq", "drp", "wang", "aarset", "sylwia"];

function rowsFile(folder: string, rows: number): string {
  const file = join(folder, `${rows}.csv`);
  if (!existsSync(file)) measure(peer("make", file, String(rows)));
  return file;
}

function fitRows(folder: string, rows: number, models: readonly string[], runs: number): Measure {
  return measure(bathtub("fit", rowsFile(folder, rows), "--models", models.join()), runs);
}

function report(
  folder: string,
  datasets: readonly string[],
  settings: object,
  runs: number,
  ...flags: string[]
): Measure {
  const spec = join(folder, "bench.json");
  const site = join(folder, "site");
  const entries = datasets.map((name, i) => ({ id: `${name}-${i}`, file: join(ROOT, "data", `${name}.csv`) }));
  Deno.writeTextFileSync(
    spec,
    JSON.stringify({ models: BATHTUBS, intervals: "wald", resamples: 0, ...settings, datasets: entries }),
  );
  const clear = (): void => rmSync(site, { recursive: true, force: true });
  return measure(bathtub("report", spec, "--out", site, "--no-cache", ...flags), runs, clear);
}

function faster(
  job: string,
  ours: Measure,
  other: Measure,
  least: number,
  also: Record<string, boolean> = {},
): Finding {
  const ratio = other.seconds / ours.seconds;
  const unmet = Object.keys(also).filter((key) => !also[key]);
  return {
    job,
    ours: usage(ours),
    against: usage(other),
    result: [`${ratio.toFixed(1)}× as fast`, ...unmet.map((key) => `NOT ${key}`)].join(", "),
    target: [`${least}×`, ...Object.keys(also)].join(", "),
    holds: ratio >= least && unmet.length === 0,
  };
}

function tenfold(job: string, large: Measure, small: Measure): Finding {
  const ratios = [large.seconds / small.seconds, large.megabytes / small.megabytes];
  const result = `${ratios[0].toFixed(1)}× the time, ${ratios[1].toFixed(1)}× the memory`;
  return {
    job,
    ours: usage(large),
    against: usage(small),
    result,
    target: "at most 12×",
    holds: Math.max(...ratios) <= 12,
  };
}

function within(job: string, ours: Measure, seconds: number): Finding {
  return {
    job,
    ours: usage(ours),
    against: "",
    result: "",
    target: `at most ${seconds} s`,
    holds: ours.seconds <= seconds,
  };
}

const survreg: Job = (folder) => {
  const theirs = measure(peer("survreg", rowsFile(folder, 1e6)));
  const ours = fitRows(folder, 1e6, CLASSICS, 3);
  const valueIn = ({ output }: Measure, model: string): number =>
    Number(output.match(`${model} +(?:regular +)?(-[\\d.]+)`)?.[1]);
  const same = CLASSICS.every((model) => Math.abs(valueIn(ours, model) - valueIn(theirs, model)) < 1e-3);
  const also = { "same log-likelihoods": same, "under 400 MB": ours.megabytes < 400 };
  return [faster("`fit` a million rows, against `survreg`", ours, theirs, 8, also)];
};

const maxlik: Job = (folder) => {
  const theirs = measure(peer("maxlik", "data"));
  const ours = report(folder, DATASETS, {}, 3);
  const results: Results = JSON.parse(Deno.readTextFileSync(join(folder, "site/bench/results.json")));
  const atFloor = results.datasets.every(({ fits }, i) => {
    const wanted = reference.find(({ dataset }) => dataset.id === DATASETS[i])!.fits;
    return fits.every(({ model, logLikelihood }) =>
      (logLikelihood ?? NaN) >= wanted.find((fit) => fit.model === model)!.floor!
    );
  });
  return [faster("`report` 20 bathtub fits, against `maxLik`", ours, theirs, 5, { "every fit at its floor": atFloor })];
};

const scaling: Job = (folder) => [
  tenfold(
    "Ten million rows, against one million",
    fitRows(folder, 1e7, CLASSICS, 1),
    fitRows(folder, 1e6, CLASSICS, 1),
  ),
  tenfold(
    "50 datasets, against 5",
    report(folder, Array(10).fill(DATASETS).flat(), {}, 1),
    report(folder, DATASETS, {}, 1),
  ),
  tenfold(
    "2,000 resamples, against 200",
    ...[2000, 200].map((resamples) => report(folder, DATASETS, { resamples }, 1)) as [Measure, Measure],
  ),
  within("`fit` four bathtub models to a million rows", fitRows(folder, 1e6, BATHTUBS, 1), 10),
];

const site: Job = (folder) => {
  const command = bathtub("report", "--out", join(folder, "examples"), "--cache", join(folder, "cache"));
  const cold = measure(command);
  return [
    within("The example site, cold", cold, 70),
    faster("The same, unchanged, against cold", measure(command, 3), cold, 20),
  ];
};

const cores: Job = (folder) => {
  const [two, one] = ["2", "1"].map((jobs) => report(folder, DATASETS, { resamples: 10_000 }, 1, "--jobs", jobs));
  return [faster("10,000 resamples on two cores, against one", two, one, 1.7)];
};

export const JOBS: Readonly<Record<string, Job>> = { survreg, maxlik, scaling, site, cores };
