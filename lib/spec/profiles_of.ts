import type { KeyPath } from "../input_error.ts";
import type { ProfileSpec, StressOptions } from "./stress_schema.ts";

/** Every stress profile in a dataset, those of its use conditions included, with the key that leads to it. */
export function* profilesOf(dataset: StressOptions): Generator<[KeyPath, ProfileSpec]> {
  for (const [name, { profile, profiles }] of Object.entries(dataset.stresses ?? {})) {
    if (profile) yield [["stresses", name, "profile"], profile];
    for (const [label, named] of Object.entries(profiles ?? {})) yield [["stresses", name, "profiles", label], named];
  }
  for (const [index, { levels }] of (dataset.use ?? []).entries()) {
    for (const [name, level] of Object.entries(levels)) {
      if (typeof level !== "number") yield [["use", index, "levels", name], level];
    }
  }
}
