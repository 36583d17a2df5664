export type Limiter = <T>(work: () => Promise<T>) => Promise<T>;

/** Lets `width` pieces of work run at once, and the others in the order in which they came. */
export function limiter(width: number): Limiter {
  const waiting: (() => void)[] = [];
  let free = width;
  return async (work) => {
    if (free > 0) free--;
    else await new Promise<void>((resolve) => waiting.push(resolve));
    try {
      return await work();
    } finally {
      const next = waiting.shift();
      if (next) next();
      else free++;
    }
  };
}
