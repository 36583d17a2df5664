import type { DatasetResults } from "../../results/results.ts";
import { modelColours } from "../../render/figures/model_colours.ts";
import { agreement } from "../../render/sections/agreement.ts";
import { burnIn } from "../../render/sections/burn_in.ts";
import { data } from "../../render/sections/data.ts";
import { goodness } from "../../render/sections/goodness.ts";
import { groups } from "../../render/sections/groups.ts";
import { life } from "../../render/sections/life.ts";
import { maintenance } from "../../render/sections/maintenance.ts";
import { method } from "../../render/sections/method.ts";
import { models } from "../../render/sections/models.ts";
import { modes } from "../../render/sections/modes.ts";
import { parameters } from "../../render/sections/parameters.ts";
import { redundancy } from "../../render/sections/redundancy.ts";
import { reproductions } from "../../render/sections/reproductions.ts";
import { requirements } from "../../render/sections/requirements.ts";
import { stress } from "../../render/sections/stress.ts";
import { summary } from "../../render/sections/summary.ts";
import { type View, viewOf } from "../../render/view.ts";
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
    reproductions,
  ],
  method: (datasets, settings) => method({ datasets, settings }),
};
