import assert from "node:assert/strict";
import { dirname, join } from "node:path";
import { parse } from "yaml";
import * as z from "zod";
import manifest from "../../deno.json" with { type: "json" };
import { analyse } from "../../lib/library/analyse.ts";
import { parseArguments } from "../../lib/cli/arguments.ts";
import { COMMANDS, findCommand } from "../../lib/cli/command_table.ts";
import { namesIn, statOf } from "../../lib/cli/files.ts";
import { ANALYSIS_KINDS } from "../../lib/kinds/schemas.ts";
import { MAX_NESTING, MAX_SPEC_BYTES, MAX_VALUES } from "../../lib/spec/limits.ts";
import { parseSpec } from "../../lib/library/parse_spec.ts";
import { specJsonSchema } from "../../lib/kinds/spec_json_schema.ts";
import { Folder, ROOT } from "../cli/support.ts";

const read = (path: string) => Deno.readTextFileSync(join(ROOT, path));
const PAGES = [
  "README.md",
  ...namesIn(join(ROOT, "docs")).filter((name) => name.endsWith(".md")).map((n) => `docs/${n}`),
];

/** A page's code blocks. One with a name after its language is a file that the reader saves. */
function blocks(page: string) {
  return [...read(page).matchAll(/^```(\w+) ?(.*)\n([^]*?)^```/gm)].map(([, language, file, text]) => ({
    language,
    file,
    text,
  }));
}

for (const page of ["docs/getting-started.md", "docs/ci.md"]) {
  Deno.test(`${page} can be followed from top to bottom`, async () => {
    using folder = new Folder();
    for (const { language, file, text } of blocks(page)) {
      if (file) folder.write(file, text);
      for (const line of language === "sh" ? text.trim().split("\n") : []) {
        const { code, err } = await folder.bathtub(line.replace(/^bathtub /, ""));
        assert.equal(code, 0, `${line}: ${err}`);
      }
    }
    assert.match(folder.read("site/index.html"), /pumps|valves/);
  });
}

Deno.test("the README's fit command ranks the models", async () => {
  using folder = new Folder();
  const [, line] = read("README.md").match(/^deno task (fit \S+)/m)!;
  const { out, err } = await folder.bathtub(line, { INIT_CWD: ROOT });
  assert.match(out, /^ +\* \d +weibull +regular +-135\.1527 /m, err);
});

Deno.test("the specs in docs/spec.md pass check, with the example data", async () => {
  using folder = new Folder();
  Deno.symlinkSync(join(ROOT, "data"), folder.at("data"));
  const specs = blocks("docs/spec.md").filter(({ language }) => language === "yaml");
  specs.forEach(({ text }, i) => folder.write(`reports/${i}.yaml`, text));
  const { out, err } = await folder.bathtub("check");
  assert.equal(out.match(/^ok/gm)?.length, specs.length, err);
});

Deno.test("every whole spec in the manual is valid", () => {
  for (const page of PAGES) {
    for (const { language, text } of blocks(page)) {
      if (language === "yaml" && /^datasets:/m.test(text)) assert.ok(parseSpec(text, page).datasets.length > 0);
    }
  }
});

Deno.test("the manual's specs that hold their own data run", async () => {
  const specs = PAGES.flatMap((page) =>
    blocks(page).filter(({ language, text }) => language === "yaml" && /^datasets:/m.test(text)).map(({ text }) =>
      parseSpec(text, page)
    )
  ).filter(({ datasets }) => datasets.every(({ data }) => data));
  assert.ok(specs.length >= 2);
  for (const spec of specs) {
    for (const { data, requirements } of (await analyse({ ...spec, resamples: 0 })).datasets) {
      assert.ok(data.units >= 2 && requirements.every(({ verdict }) => verdict === "met"));
    }
  }
});

/** The keys and choices of a JSON Schema that a page does not give. */
function undocumented(schema: object, page: string) {
  const words = new Set<string>();
  // A spec has a key that is itself named "properties".
  const keyLists = new Set<object>();
  JSON.stringify(schema, function (key, value) {
    if (keyLists.has(this)) return value;
    if (key === "properties") keyLists.add(value);
    for (const word of key === "properties" ? Object.keys(value) : key === "enum" ? value : []) words.add(word);
    return value;
  });
  return [...words].filter((word) => !page.includes(`\`${word}\``));
}

for (const { name, specSchema } of ANALYSIS_KINDS) {
  Deno.test(`docs/${name}.md has every key and choice of its kind, and specs that pass check`, async () => {
    const page = `docs/${name}.md`;
    assert.deepEqual(undocumented(z.toJSONSchema(specSchema, { io: "input" }), read(page)), []);
    assert.ok(read("README.md").includes(`(${page})`));
    using folder = new Folder();
    Deno.symlinkSync(join(ROOT, "data"), folder.at("data"));
    blocks(page).filter(({ language }) => language === "yaml")
      .forEach(({ text }, i) => folder.write(`reports/${i}.yaml`, text));
    const { code, err } = await folder.bathtub("check");
    assert.equal(code, 0, err);
  });
}

Deno.test("docs/spec.md has every key, every choice and the limits", () => {
  const page = read("docs/spec.md");
  const schema = { properties: { ...specJsonSchema().properties, analyses: {} } };
  assert.ok(["inverseGamma", "month-first"].every((word) => undocumented(schema, "").includes(word)));
  assert.deepEqual(undocumented(schema, page), []);
  for (const limit of [`${MAX_SPEC_BYTES / 1e6} MB`, `${MAX_NESTING} levels`, MAX_VALUES.toLocaleString("en")]) {
    assert.ok(page.includes(`| ${limit} `), limit);
  }
});

Deno.test("docs/getting-started.md has every command and option", () => {
  const page = read("docs/getting-started.md");
  for (const [name, { flags }] of Object.entries(COMMANDS)) {
    assert.ok(page.includes(`| \`bathtub ${name}`), name);
    for (const flag of Object.keys(flags)) assert.match(page, new RegExp(`\`--${flag}[ \`]`));
  }
});

Deno.test("the manual and the workflows use only tasks and options that exist", () => {
  const workflows = namesIn(join(ROOT, "templates/ci")).map((name) => `templates/ci/${name}`);
  for (const path of workflows) assert.equal(typeof parse(read(path)), "object");
  for (const path of [...PAGES, ...workflows]) {
    for (
      const [, name, rest] of read(path).matchAll(
        /(?:deno task|(?<=^|`|: | {2}|; )bathtub) ([a-z][a-z:]+)([^`\n|#]*)/gm,
      )
    ) {
      assert.ok(name in manifest.tasks, `${path}: ${name}`);
      if (!(name in COMMANDS)) continue;
      for (const [flag] of rest.matchAll(/(?<= )--[a-z-]+/g)) {
        parseArguments(findCommand(name), ["--help", flag, "value"]);
      }
    }
  }
});

Deno.test("the manual's links lead to files and headings that exist", () => {
  const broken = PAGES.flatMap((page) =>
    [...read(page).matchAll(/\]\((?!https?:)([^)#\s]*)(?:#([^)]+))?\)/g)].filter(([, file, anchor]) => {
      const target = file ? join(dirname(page), file) : page;
      if (!statOf(join(ROOT, target))) return true;
      const slug = (heading: string) => heading.toLowerCase().replace(/^#+ |[^\w -]/g, "").replaceAll(" ", "-");
      return anchor && !read(target).match(/^#+ .*/gm)?.map(slug).includes(anchor);
    }).map(([link]) => `${page}: ${link}`)
  );
  assert.deepEqual(broken, []);
});
