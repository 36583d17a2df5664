import { fixed, plainPercent } from "../../results/format.ts";
import type { ReportDigest } from "../../results/digest.ts";
import type { ResultsEnvelope } from "../../results/envelope.ts";
import { type Content, markup } from "../markup.ts";
import { facts, type Section } from "../page.ts";

export const provenance: Section<ResultsEnvelope & Pick<ReportDigest, "entries">> = {
  title: "Provenance",
  body({ version, settings, entries }): Content {
    const inputs = entries.flatMap(({ id, inputs }) =>
      inputs.map(({ file, sha256 }) =>
        markup`<p>${file ?? `${id}, written in the spec`} <small>SHA-256 <code>${sha256}</code></small></p>`
      )
    );
    return facts("findings terms", [
      ["Inputs", inputs.length > 0 && inputs],
      ["Program", `Bathtub ${version}. The same inputs and seed give the same report.`],
      [
        "Settings",
        `Confidence ${plainPercent(settings.confidence)}, ${settings.intervals} intervals, ` +
        `${fixed(settings.resamples)} resamples, seed ${settings.seed}.`,
      ],
    ]);
  },
};
