/** The `step` of a time input, as a pattern of the times that are on it. */

const MINUTE = 60;
const HOUR = 3600;
const DAY = 86_400;
const MOST_TIMES = 1440;

const pad = (count: number): string => String(Math.floor(count)).padStart(2, '0');

/** The seconds since midnight of `18:30` or `2025-12-31T18:30:15`. */
function secondsOf(time: string): number {
  const [hours, minutes, seconds = 0] = time
    .replace(/^.*[T ]/, '')
    .split(':')
    .map(Number);
  return hours * HOUR + minutes * MINUTE + seconds;
}

/** The text of a time within a period. What repeats from one period to the next may be any digits. */
function timePattern(seconds: number, period: number): string {
  const hour = period > HOUR ? pad(seconds / HOUR) : '\\d\\d';
  const minute = period > MINUTE ? pad((seconds % HOUR) / MINUTE) : '\\d\\d';
  return `${hour}:${minute}${seconds % MINUTE ? `:${pad(seconds % MINUTE)}` : '(?::00)?'}`;
}

/** `base` is the time that steps are counted from. There is no pattern if the times differ from day to day, or are too many. */
export function timeStepPattern(step: number, base: string, hasDate: boolean): string | undefined {
  const start = secondsOf(base);
  const period = [MINUTE, HOUR, DAY].find((length) => length % step === 0) ?? (hasDate ? undefined : DAY);
  if (!period || !Number.isInteger(step) || !Number.isInteger(start) || period / step > MOST_TIMES) return;
  const times: string[] = [];
  for (let seconds = start % step; seconds < period; seconds += step) times.push(timePattern(seconds, period));
  return `/(?:^|T)(?:${times.join('|')})(?:\\.0+)?$/`;
}
