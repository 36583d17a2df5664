// These run inside the page, so each must stand alone. Each returns a list of faults.

/** Labels that leave their figure or lie on one another. */
export function labelFaults() {
  const faults = [];
  for (const svg of document.querySelectorAll("svg[role=img]")) {
    const frame = svg.getBoundingClientRect();
    const where = svg.closest("figure")?.id ?? "figure";
    const labels = [...svg.querySelectorAll("text")].map((text) => ({
      text: text.textContent,
      box: text.getBoundingClientRect(),
    }));
    labels.forEach(({ text, box }, i) => {
      const out = Math.max(
        frame.left - box.left,
        box.right - frame.right,
        frame.top - box.top,
        box.bottom - frame.bottom,
      );
      if (!(box.width > 0) || out > 1) faults.push(`${where}: "${text}" is clipped`);
      for (const other of labels.slice(0, i)) {
        const across = Math.min(box.right, other.box.right) - Math.max(box.left, other.box.left);
        const down = Math.min(box.bottom, other.box.bottom) - Math.max(box.top, other.box.top);
        if (across > 1 && down > 2) faults.push(`${where}: "${text}" overlaps "${other.text}"`);
      }
    });
  }
  return faults;
}

export function sidewaysScroll() {
  const { scrollWidth, clientWidth } = document.documentElement;
  return scrollWidth > clientWidth ? [`the page is ${scrollWidth} px wide in a window of ${clientWidth}`] : [];
}

/** On paper nothing scrolls, so what is wider than its box is cut off. */
export function overflowing() {
  return [...document.querySelectorAll(".scroll, .formula")].filter((box) => box.scrollWidth > box.clientWidth + 1)
    .map((box) => `too wide: ${box.parentElement.textContent.trim().slice(0, 60)}`);
}

export function unfold() {
  for (const details of document.querySelectorAll("details")) details.open = true;
}

/** Links to other files, and anchors that lead nowhere. */
export function linksToCheck() {
  const links = [...document.querySelectorAll("a[href]")].filter((link) => link.protocol === "file:");
  return links.filter((link) => !(link.hash && document.getElementById(link.hash.slice(1)))).map((link) =>
    link.getAttribute("href")
  );
}

export async function seriousViolations(rules) {
  const { violations } = await globalThis.axe.run({ resultTypes: ["violations"], ...rules && { runOnly: rules } });
  return violations.filter(({ impact }) => impact === "serious" || impact === "critical")
    .map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 120)}`);
}
