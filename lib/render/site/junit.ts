import { verdictsOf } from "../../results/digest.ts";
import { type Markup, markup } from "../markup.ts";
import { verdictName } from "../verdict.ts";
import type { Broken, SiteReport } from "./reports.ts";

function failuresIn(report: SiteReport): number {
  return verdictsOf(report).filter(({ verdict }) => verdict !== "met").length;
}

function reportSuite(report: SiteReport): Markup {
  const cases = report.entries.flatMap(({ id, verdicts }) =>
    verdicts.map((one) => {
      const { verdict, sentence } = one;
      const outcome = verdict === "met"
        ? markup`<system-out>${sentence}</system-out>`
        : markup`<failure type="${verdict}" message="${sentence}">${sentence}</failure>`;
      return markup`<testcase classname="${report.name}.${id}" name="${verdictName(one)}">${outcome}</testcase>\n`;
    })
  );
  return markup`<testsuite name="${report.name}" tests="${cases.length}" failures="${failuresIn(report)}" errors="0">
    ${cases}</testsuite>\n`;
}

function brokenSuite({ name, message }: Broken): Markup {
  return markup`<testsuite name="${name}" tests="1" failures="0" errors="1">
    <testcase classname="${name}" name="The report is built"><error message="${message}">${message}</error></testcase>
    </testsuite>\n`;
}

/** One test case per requirement. One that cannot be judged fails, as it does in the exit status. */
export function junitXml(reports: readonly SiteReport[], broken: readonly Broken[]): string {
  const judged = reports.filter((report) => verdictsOf(report).length > 0);
  const tests = judged.flatMap(verdictsOf).length + broken.length;
  const failures = judged.reduce((sum, report) => sum + failuresIn(report), 0);
  return markup`<?xml version="1.0" encoding="UTF-8"?>
    <testsuites name="Reliability requirements" tests="${tests}" failures="${failures}" errors="${broken.length}">
    ${judged.map(reportSuite)}${broken.map(brokenSuite)}</testsuites>\n`.source;
}
