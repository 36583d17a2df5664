/** HTML or XML that is safe to emit as it stands. */
export class Markup {
  constructor(readonly source: string) {}
}

/** Strings are text. Nothing is emitted for null, undefined and false. */
export type Content = Markup | string | number | null | undefined | false | readonly Content[];

const ENTITIES: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "'": "&#39;",
};

/** XML cannot hold control characters or lone surrogates, and a direction override could reverse a number beside it. */
// deno-lint-ignore no-control-regex
const UNPRINTABLE = /[\0-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ufffe\uffff\p{Surrogate}]/gu;

export function withoutControls(text: string): string {
  return text.replace(UNPRINTABLE, "\ufffd");
}

export function serialize(content: Content): string {
  if (content instanceof Markup) return content.source;
  if (content === null || content === undefined || content === false) return "";
  if (typeof content === "object") return content.map(serialize).join("");
  return withoutControls(String(content)).replace(/[&<>"']/g, (character) => ENTITIES[character]);
}

const unindented = new WeakMap<TemplateStringsArray, string[]>();

/** A template that escapes whatever is put into it. Not named `html`, since `deno fmt` would add spaces to those. */
export function markup(strings: TemplateStringsArray, ...values: Content[]): Markup {
  const parts = unindented.get(strings) ?? strings.map((part) => part.replace(/\n\s+/g, "\n"));
  unindented.set(strings, parts);
  return new Markup(values.reduce<string>((out, value, i) => out + serialize(value) + parts[i + 1], parts[0]));
}

/** The items that are present, with a separator between them. */
export function joined(items: readonly Content[], separator: Content): Content {
  return items.filter(Boolean).map((item, i) => [i > 0 && separator, item]);
}
