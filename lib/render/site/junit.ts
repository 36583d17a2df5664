import { type RequirementVerdict, verdictsOf } from "../../results/digest.ts";
import { type Markup, markup } from "../markup.ts";
import { reservationText } from "../reservations.ts";
import { verdictName } from "../verdict.ts";
import type { SiteReport, UnbuiltSpec } from "./reports.ts";

function unmetCount(report: SiteReport): number {
  return verdictsOf(report).filter(({ verdict }) => verdict !== "met").length;
}

/** CI services count cases of one name as one, and requirements can differ in no more than their confidence. */
function distinctNames(verdicts: readonly RequirementVerdict[]): string[] {
  const seen = new Map<string, number>();
  return verdicts.map(verdictName).map((name) => {
    const count = (seen.get(name) ?? 0) + 1;
    seen.set(name, count);
    return count > 1 ? `${name} (${count})` : name;
  });
}

function outcomeOf({ verdict, sentence, reservations }: RequirementVerdict): Markup {
  const lines = [sentence, ...reservations.map(reservationText)];
  if (verdict === "met") return markup`<system-out>${lines.join("\n")}</system-out>`;
  return markup`<failure type="${verdict}" message="${lines.join(" ")}">${lines.join("\n")}</failure>`;
}

function reportSuite(report: SiteReport): Markup {
  const cases = report.entries.flatMap(({ id, verdicts }) =>
    distinctNames(verdicts).map((name, i) =>
      markup`<testcase classname="${report.name}.${id}" name="${name}">${outcomeOf(verdicts[i])}</testcase>\n`
    )
  );
  return markup`<testsuite name="${report.name}" tests="${cases.length}" failures="${unmetCount(report)}" errors="0">
    ${cases}</testsuite>\n`;
}

function brokenSuite({ name, message }: UnbuiltSpec): Markup {
  return markup`<testsuite name="${name}" tests="1" failures="0" errors="1">
    <testcase classname="${name}" name="The report is built"><error message="${message}">${message}</error></testcase>
    </testsuite>\n`;
}

/** One test case per requirement. One that cannot be judged fails, as it does in the exit status. */
export function junitXml(reports: readonly SiteReport[], broken: readonly UnbuiltSpec[]): string {
  const judged = reports.filter((report) => verdictsOf(report).length > 0);
  const tests = judged.flatMap(verdictsOf).length + broken.length;
  const failures = judged.reduce((sum, report) => sum + unmetCount(report), 0);
  return markup`<?xml version="1.0" encoding="UTF-8"?>
    <testsuites name="Reliability requirements" tests="${tests}" failures="${failures}" errors="${broken.length}">
    ${judged.map(reportSuite)}${broken.map(brokenSuite)}</testsuites>\n`.source;
}
