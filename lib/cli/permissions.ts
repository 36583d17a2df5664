export type Permission = "write" | "run" | "net";

/** An installed `bathtub` starts with the permissions of all its commands, and gives up those that this one can spare. */
export function keepOnly(needs: readonly Permission[]): void {
  for (const name of ["write", "run", "net"] as const) {
    if (!needs.includes(name)) Deno.permissions.revokeSync({ name });
  }
}

/** An environment variable, unless it is empty or out of reach. */
export function environmentVariable(variable: string): string | undefined {
  const allowed = Deno.permissions.querySync({ name: "env", variable }).state === "granted";
  return allowed && Deno.env.get(variable) || undefined;
}
