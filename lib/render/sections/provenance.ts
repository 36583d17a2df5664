import type { Results } from "../../kinds/schemas.ts";
import { fixed, plainPercent } from "../../results/format.ts";
import { type Content, markup } from "../markup.ts";
import { facts, type Section } from "../page.ts";

export const provenance: Section<Results> = {
  title: "Provenance",
  body({ version, settings, datasets }: Results): Content {
    const inputs = datasets.flatMap(({ id, reading }) =>
      reading
        ? [
          markup`<p>${
            reading.file ?? `${id}, written in the spec`
          } <small>SHA-256 <code>${reading.sha256}</code></small></p>`,
        ]
        : []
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
