import { renderReport } from "../../library/render_report.ts";
import { digestReport } from "../../kinds/digest_report.ts";
import type { Results } from "../../kinds/schemas.ts";
import { encodeUtf8, jsonText } from "../bytes.ts";
import { PDF_FILE } from "../output/paths.ts";
import type { Bundle } from "./bundle.ts";
import type { TemplateFiles } from "./read_templates.ts";

export interface DrawJob {
  readonly name: string;
  readonly results: Results;
  readonly baseline?: Results;
  readonly templates: TemplateFiles;
  readonly paper: "a4" | "letter";
  readonly pdf: boolean;
}

export function drawReport({ name, results, baseline, templates, paper, pdf }: DrawJob): Bundle {
  const links = { indexLink: "../index.html", pdfLink: pdf ? PDF_FILE : undefined };
  const pages = renderReport(results, { name, templates, baseline, paper, ...links });
  const files = new Map(
    [...pages, ["results.json", jsonText(results)]].map(([path, text]) => [path, encodeUtf8(text)]),
  );
  return { digest: digestReport(results, name, baseline), files };
}
