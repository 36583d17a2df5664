import type { DatasetResults } from "../../life/results/dataset.ts";
import { modelColours } from "./figures/model_colours.ts";
import { agreement } from "./sections/agreement.ts";
import { burnIn } from "./sections/burn_in.ts";
import { data } from "./sections/data.ts";
import { derived } from "./sections/derived.ts";
import { goodness } from "./sections/goodness.ts";
import { groups } from "./sections/groups.ts";
import { life } from "./sections/life.ts";
import { maintenance } from "./sections/maintenance.ts";
import { method } from "./sections/method.ts";
import { models } from "./sections/models.ts";
import { modes } from "./sections/modes.ts";
import { parameters } from "./sections/parameters.ts";
import { redundancy } from "./sections/redundancy.ts";
import { reproductions } from "./sections/reproductions.ts";
import { requirements } from "./sections/requirements.ts";
import { stress } from "./sections/stress.ts";
import { summary } from "./sections/summary.ts";
import { type View, viewOf } from "./view.ts";
import type { Presentation } from "../kind.ts";

export const presentation: Presentation<DatasetResults, View> = {
  views(datasets, settings): View[] {
    const colours = modelColours({ datasets });
    return datasets.map((dataset) => viewOf(dataset, settings, colours));
  },
  sections: [
    summary,
    requirements,
    data,
    stress,
    modes,
    groups,
    life,
    burnIn,
    maintenance,
    redundancy,
    models,
    goodness,
    agreement,
    parameters,
    derived,
    reproductions,
  ],
  method: (datasets, settings) => method({ datasets, settings }),
};
