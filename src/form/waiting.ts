/** A form that waits for nothing is decided within its `submit` event, so a promise is made only where one is needed. */
export type NowOrLater<T> = T | Promise<T>;

export function andThen<T, Next>(value: NowOrLater<T>, next: (value: T) => NowOrLater<Next>): NowOrLater<Next> {
  return value instanceof Promise ? value.then(next) : next(value);
}

/** Goes on now if nothing is pressed, and else after the press. */
export function pressReleased(afterPress: (work: () => void) => void): NowOrLater<void> {
  let isStill = false;
  let resolve: (() => void) | undefined;
  afterPress(() => {
    isStill = true;
    resolve?.();
  });
  if (isStill) return;
  return new Promise((settle) => {
    resolve = settle;
  });
}
