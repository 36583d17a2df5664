import { observationsFrom } from "../../lib/life/from_rows.ts";
import { findModel } from "../../lib/distributions/catalogue.ts";
import { prepareData } from "../../lib/life/fit/prepare_data.ts";
import { candidateOf, plainChoice } from "../../lib/life/fit/candidate.ts";
import { sampleOf } from "../../lib/life/fit/sample.ts";
import { fitCandidate } from "../../lib/life/fit/search.ts";
import { stressDesign } from "../../lib/stress/design.ts";

/** Rows made ready for fitting, with none of the analysis around it. */
export function readyToFit(rows, dataset = {}) {
  const data = Array.isArray(rows) ? observationsFrom(rows) : rows;
  const design = stressDesign(dataset, data);
  const sample = sampleOf(data, design);
  const prepared = prepareData(sample, design.terms, design.use[0].history, dataset.stoppedOn);
  const known = new Map();
  const candidate = (id, extra = {}) => candidateOf({ ...plainChoice(id), ...extra }, findModel(id), design.terms);
  return { sample, prepared, candidate, fit: (id, extra) => fitCandidate(candidate(id, extra), prepared, known) };
}
