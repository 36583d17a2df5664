import type { ResultsEnvelope } from "../../results/envelope.ts";
import { type Content, markup } from "../markup.ts";
import type { Section } from "../page.ts";

export const signOff: Section<ResultsEnvelope> = {
  title: "Sign-off",
  body({ document: { signOff = [] } }: ResultsEnvelope): Content {
    const rows = signOff.map(({ role, name, date }) =>
      markup`<tr><th scope="row">${role}</th><td>${name}</td><td></td><td>${date}</td></tr>`
    );
    return rows.length > 0 && markup`<table class="sign-off">
      <thead><tr>${
      ["Role", "Name", "Signature", "Date"].map((header) => markup`<th scope="col">${header}</th>`)
    }</tr></thead>
      <tbody>${rows}</tbody></table>`;
  },
};
