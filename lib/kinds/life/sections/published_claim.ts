import { claimFindings } from "../../../life/words/reproduction.ts";
import { type Content, markup } from "../../../render/markup.ts";
import { bullets, facts, type Page } from "../../../render/page.ts";
import { claimFigure } from "../figures/published_claim.ts";
import { conditionViews, type View } from "../view.ts";

/** What each source claims, what we find, and the figure that shows it. `warning` goes with the first. */
export function publishedClaims(view: View, page: Page, warning: Content): Content[] {
  const first = conditionViews(view).at(0);
  return view.dataset.reproductions.filter(({ claim }) => claim).map((one, i) =>
    markup`<div class="grid"><div>${
      facts("findings", [["The source", markup`${one.claim!.text} <small>${one.source}</small>`], [
        "We find",
        bullets(claimFindings(one, view.dataset)),
      ]])
    }${i === 0 && warning}</div>${first && page.figure(claimFigure(first, one))}</div>`
  );
}
