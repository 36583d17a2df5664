import { isAlias, isMap, isScalar, LineCounter, parseAllDocuments, type ParsedNode, type YAMLError } from "yaml";
import type { KeyPath } from "../input_error.ts";
import { MAX_NESTING, MAX_VALUES } from "./limits.ts";
import { quote } from "../text/quote.ts";
import { NUMBER_ADVICE, problemsError } from "./problem.ts";

/** Where a value stands and, for a scalar, how it was spelt: `1.10` is not `1.1` in a revision. */
export interface SourcePlace {
  readonly line: number;
  readonly text?: string;
}

export interface YamlDocument {
  readonly value: unknown;
  /** For a key that is absent, the line of the nearest value around it. */
  find(key: KeyPath): SourcePlace;
}

interface Tree extends SourcePlace {
  readonly value: unknown;
  readonly children?: ReadonlyMap<string | number, Tree>;
  /** Values and levels below here, with aliases written out. */
  readonly size: number;
  readonly depth: number;
}

const TOO_DEEP = `values are nested more than ${MAX_NESTING} levels deep.`;
const ADVICE: Partial<Record<YAMLError["code"], string>> = {
  BAD_DQ_ESCAPE: "Write a path with forward slashes.",
  BAD_INDENT: "Line up the keys of one level, and close every bracket.",
  BAD_SCALAR_START: "Put the text in quotes.",
  BLOCK_AS_IMPLICIT_KEY: "Line up the keys of one level, and put text that holds a colon in quotes.",
  MISSING_CHAR: "Check the quotes, brackets, commas and indentation.",
  MULTILINE_IMPLICIT_KEY: "Follow each key with a colon and a space.",
  TAB_AS_INDENT: "Indent with spaces.",
  TAG_RESOLVE_FAILED: "Put text that starts with ! in quotes.",
};

function syntaxMessage({ code, message }: YAMLError, line: string): string {
  if (/^\s*(\/\/|\/\*)/.test(line)) return "bad syntax: start a comment with #.";
  if (line.startsWith("```")) return "bad syntax: remove the ``` lines around the spec.";
  if (code === "RESOURCE_EXHAUSTION") return TOO_DEEP;
  return `bad syntax: ${message.split("\n")[0].slice(0, 120)}. ${ADVICE[code] ?? ""}`.trimEnd();
}

/** In `[1,000]` or `[1,5, 2,5]`, a comma that YAML takes to end a number was probably meant to be part of it. */
function splitNumber(items: readonly ParsedNode[], text: string): [offset: number, typed: string] | undefined {
  const pairs = items.slice(1).map((item, i) => [items[i], item])
    .filter((pair) => pair.every((item) => isScalar(item) && typeof item.value === "number"))
    .map(([left, right]) => ({ at: left.range[0], typed: text.slice(left.range[0], right.range[1]) }));
  const spaced = pairs.some(({ typed }) => /, +\S/.test(typed));
  const split = pairs.find(({ typed }) => (spaced ? /\d,\d/ : /\d,0\d/).test(typed));
  return split && [split.at, split.typed];
}

/** Reads YAML, and so JSON too. Aliases share their anchor's value, so counting them costs nothing. */
export function readYaml(text: string, file: string): YamlDocument {
  const lineCounter = new LineCounter();
  const lineAt = (offset: number): number => Math.max(1, lineCounter.linePos(offset).line);
  const refuse = (line: number, message: string): never => {
    throw problemsError(file, [{ line, message }]);
  };
  const anchors = new Map<string, Tree>();

  function members(node: ParsedNode, level: number): Map<string | number, Tree> {
    if (!isMap(node)) {
      const items = "items" in node ? node.items as ParsedNode[] : [];
      const split = splitNumber(items, text);
      if (split) {
        const advice = `${NUMBER_ADVICE} Put a space after each comma of a list.`;
        refuse(lineAt(split[0]), `${quote(split[1])} could be one number or two. ${advice}`);
      }
      return new Map(items.map((item, index) => [index, grow(item, level)]));
    }
    const own = new Map<string | number, Tree>();
    const merged: Tree[] = [];
    for (const pair of node.items) {
      const { line, text } = grow(pair.key, level);
      const key = text?.trim() ?? refuse(line, "a key must be plain text. Check the brackets and colons.");
      if (key === "__proto__") refuse(line, '"__proto__" cannot be a key. Choose another name.');
      if (own.has(key)) refuse(line, `${quote(key)} is already given on line ${own.get(key)?.line}. Remove one.`);
      const child = grow(pair.value, level);
      if (key !== "<<") own.set(key, { ...child, line });
      else merged.push(...Array.isArray(child.value) ? child.children?.values() ?? [] : [child]);
    }
    for (const { children, value, line } of merged) {
      if (!children || Array.isArray(value)) refuse(line, '"<<" merges sets of keys, and this is not one.');
      for (const [key, child] of children ?? []) if (!own.has(key)) own.set(key, child);
    }
    return own;
  }

  let visited = 0;
  function grow(node: ParsedNode | null, level: number): Tree {
    if (!node) return { value: null, line: 1, size: 1, depth: 0 };
    const line = lineAt(node.range[0]);
    let tree: Tree;
    if (isAlias(node)) {
      const anchor = anchors.get(node.source) ??
        refuse(line, `no anchor comes before the alias ${quote(node.source)}. Put text that starts with * in quotes.`);
      tree = { ...anchor, line };
      visited += tree.size;
    } else if (isScalar(node)) {
      tree = { value: node.value, text: node.source, line, size: 1, depth: 0 };
      visited++;
    } else {
      if (level > MAX_NESTING) refuse(line, TOO_DEEP);
      const before = visited++;
      const children = members(node, level + 1);
      const entries = [...children].map(([key, child]) => [key, child.value]);
      const value = isMap(node) ? Object.fromEntries(entries) : entries.map(([, item]) => item);
      const depth = 1 + children.values().reduce((deepest, child) => Math.max(deepest, child.depth), 0);
      tree = { value, children, line, size: visited - before, depth };
    }
    if (level + tree.depth > MAX_NESTING) refuse(line, TOO_DEEP);
    if (visited > MAX_VALUES) refuse(line, `with its aliases written out, the spec has over ${MAX_VALUES} values.`);
    if (node.anchor) anchors.set(node.anchor, tree);
    return tree;
  }

  // The library's check for repeated keys takes quadratic time, so `members` makes it.
  const options = { lineCounter, prettyErrors: false, uniqueKeys: false, resolveKnownTags: false, schema: "core" };
  const documents = parseAllDocuments(text, options);
  for (const { errors, warnings } of documents) {
    // Later syntax errors are mostly echoes of the first.
    const [error] = [...errors, ...warnings.filter(({ code }) => code === "TAG_RESOLVE_FAILED")];
    if (!error) continue;
    const line = lineAt(error.pos[0]);
    refuse(line, syntaxMessage(error, text.split("\n", line).at(-1) ?? ""));
  }
  const [root, second] = documents.map(({ contents }) => grow(contents, 0)).filter(({ value }) => value !== null);
  if (!root) refuse(1, 'the spec is empty. It needs "datasets", each with an "id" and a "file".');
  if (second) refuse(second.line, "a second document starts here. Keep each spec in a file of its own.");
  return {
    value: root.value,
    find(key: KeyPath): SourcePlace {
      let tree = root;
      for (const step of key) {
        // A lone value may stand for a list of one.
        const child = tree.children?.get(step) ?? (step === 0 && !Array.isArray(tree.value) ? tree : undefined);
        if (!child) return { line: tree.line };
        tree = child;
      }
      return tree;
    },
  };
}
