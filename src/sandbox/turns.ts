/** How many scripts may run at once for flows that have no thread of their own. */
const AT_ONCE = 2;
/** After this long a script gives up its slot, so one that spins or sleeps does not block the others. */
const PATIENCE_MS = 1000;

export interface Turn {
  /** The script has begun to run. */
  begin: () => void;
  end(): void;
}

const waiting: (() => void)[] = [];
let taken = 0;

export async function takeTurn(): Promise<Turn> {
  if (taken < AT_ONCE) taken++;
  else await new Promise<void>((resolve) => waiting.push(resolve));
  let timer: NodeJS.Timeout | undefined;
  let isOver = false;
  const end = (): void => {
    if (isOver) return;
    isOver = true;
    clearTimeout(timer);
    const next = waiting.shift();
    if (next) next();
    else taken--;
  };
  return { begin: () => void (timer ??= setTimeout(end, PATIENCE_MS)), end };
}
