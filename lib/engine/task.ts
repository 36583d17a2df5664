/** One piece of an analysis. It is plain data, so any thread can do it, and its result depends on nothing else. */
export interface Task {
  readonly name: string;
  readonly input: unknown;
  /** An estimate in milliseconds. */
  readonly cost: number;
  readonly label: string;
}

export type Runner = (task: Task) => Promise<unknown>;

type TaskFunctions = Readonly<Record<string, (input: never, ...rest: never[]) => unknown>>;

/** Hands a task of this table to a runner, with the types of its input and result checked. */
export type TaskCall<Table extends TaskFunctions> = <Name extends keyof Table & string>(
  name: Name,
  input: Parameters<Table[Name]>[0],
  cost: number,
  label: string,
) => Promise<ReturnType<Table[Name]>>;

export function callThrough<Table extends TaskFunctions>(run: Runner): TaskCall<Table> {
  return ((name, input, cost, label) => run({ name, input, cost, label })) as TaskCall<Table>;
}
