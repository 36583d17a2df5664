import { number, type PageColumn, quantity } from "../../../render/columns.ts";
import {
  capitalized,
  type Format,
  labelWithUnit,
  MISSING,
  percent,
  perUnit,
  plain,
  plainPercent,
  significant,
} from "../../../results/format.ts";
import { rateFactor } from "../../../render/chart/time_axis.ts";
import { type Content, markup } from "../../../render/markup.ts";
import { facts, type Page, type Section } from "../../../render/page.ts";
import type { View } from "../view.ts";
import { conditionColumn } from "./shared_columns.ts";
import { reservationsMarkup } from "./summary.ts";

/** The limits of a count are whole numbers, and its expectation need not be. */
const count: Format = (value, digits) => Number.isInteger(value) ? plain(value) : significant(value, digits);

const savingText: Format = (saving) => saving < -1 ? "below −100%" : percent(saving, 2);

export const maintenance: Section<View> = {
  title: "Maintenance and warranty",
  body(view: View, page: Page): Content {
    const { unit } = view;
    const rows = view.dataset.maintenance.filter((row) => row.replacement || row.warranty || row.forecast);
    if (rows.length === 0) return null;
    const advice = (key: "replacement" | "warranty" | "forecast"): Content =>
      rows.some((row) => row[key]) &&
      rows.map((row) =>
        row[key] &&
        markup`<p>${rows.length > 1 && markup`<b>${capitalized(row.condition)}.</b> `}${row[key].sentence}</p>`
      );
    const replaced = rows.some((row) => row.replacement);
    const per = rateFactor(rows.find((row) => row.replacement)?.replacement?.runToFailureCostRate ?? 1);
    const cost = (header: string, key: "costRate" | "runToFailureCostRate"): PageColumn<(typeof rows)[number]> => ({
      ...number(`${header} ${perUnit(unit)}`, (row) => row.replacement?.[key], (rate) => significant(rate * per)),
      header: `${header} ${perUnit(unit, per)}`,
    });
    const warranty = rows.find((row) => row.warranty)?.warranty;
    const forecast = rows.find((row) => row.forecast)?.forecast;
    return [
      facts("findings", [["Replacement", advice("replacement")], ["Warranty", advice("warranty")], [
        "Forecast",
        advice("forecast"),
      ], ["Reservations", reservationsMarkup(view, rows[0].reservations)]]),
      page.table(rows, {
        name: "maintenance",
        title: "Maintenance and warranty in numbers",
        note: `Ranges span the plausible models.${
          forecast ? " That of the failures to come is a prediction interval." : ""
        }`,
        stacked: true,
        columns: [
          conditionColumn(view, ({ condition }) => condition),
          replaced &&
          number(
            labelWithUnit("Replace at", unit),
            (row) => row.replacement?.age,
            undefined,
            rows.some((row) => row.replacement?.verdict === "cannot-tell") ? MISSING : "failure",
          ),
          rows.some((row) => row.replacement?.saving) &&
          quantity("Saving", (row) => row.replacement?.saving, savingText),
          replaced && cost("Cost", "costRate"),
          replaced && cost("Run-to-failure cost", "runToFailureCostRate"),
          !!warranty &&
          quantity(
            labelWithUnit(`Age at ${plainPercent(warranty.returnRate)} returns`, unit),
            (row) => row.warranty?.length,
          ),
          !!forecast && number("Units in service", (row) => row.forecast?.survivors, (units) => plain(units)),
          !!forecast &&
          quantity(
            `Failures in the next ${plain(forecast.horizon)} ${unit ?? "time units"}`,
            (row) => row.forecast?.failures,
            count,
          ),
        ],
      }),
    ];
  },
};
