import type { Note } from '@robustfolio/backtest';

const SECONDS_BEFORE_PROGRESS = 1;

/** Users' text cannot move the cursor or recolour the screen, and a password in a URL is never shown. */
export function printable(text: string): string {
  const escaped = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return text.replace(/(\brediss?:\/*)\S*@/gi, '$1***@').replace(/(?!\n)[\p{Cc}\u202A-\u202E\u2066-\u2069]/gu, escaped);
}

export function styled(text: string, style: 'bold' | 'red' | 'yellow', stream: NodeJS.WriteStream): string {
  const coloured = stream.isTTY && !process.env.NO_COLOR && process.env.TERM !== 'dumb';
  return coloured ? `\u001b[${{ bold: 1, red: 31, yellow: 33 }[style]}m${text}\u001b[0m` : text;
}

function duration(seconds: number): string {
  if (seconds < 90) return `${Math.ceil(seconds)} s`;
  return seconds < 5400 ? `${Math.round(seconds / 60)} min` : `${(seconds / 3600).toFixed(1)} h`;
}

export type Progress = (done: number, total: number) => void;

/** All that goes to stderr. */
export class Terminal {
  /** Respells the paths in notes. */
  spell = (message: string): string => message;
  private hasProgressLine = false;

  constructor(private readonly quiet = false) {}

  say(message: string): void {
    if (!this.quiet) this.write(printable(message));
  }

  warn(message: string): void {
    if (!this.quiet) this.alert(message);
  }

  /** A warning that --quiet does not hide. */
  alert(message: string): void {
    this.write(`${styled('Warning:', 'yellow', process.stderr)} ${printable(message)}`);
  }

  error(message: string): void {
    this.write(`${styled('Error:', 'red', process.stderr)} ${printable(message)}`);
  }

  /** Routine facts share one line. What may make the results wrong is shown even with --quiet. */
  notes(notes: readonly Note[]): void {
    const routine = new Set<string>();
    for (const note of notes) {
      if (note.severe) this.alert(this.spell(note.message));
      else if (note.routine) routine.add(note.routine);
      else if (note.level === 'warning') this.warn(this.spell(note.message));
      else this.say(this.spell(note.message));
    }
    if (routine.size > 0) this.say(`Routine, with details in the report: ${[...routine].join('; ')}.`);
  }

  /** One line that is redrawn on a terminal, and a new line every few seconds in a log. Short work shows none. */
  progress(unit: string): Progress {
    const { isTTY } = process.stderr;
    let first: { time: number; done: number } | undefined;
    let nextTime = 0;
    return (done, total) => {
      const time = performance.now() / 1000;
      first ??= { time, done };
      if (done === total) this.clear();
      if (this.quiet || done === total || done === first.done) return;
      if (time < Math.max(nextTime, first.time + SECONDS_BEFORE_PROGRESS)) return;
      nextTime = time + (isTTY ? 0.2 : 5);
      const left = ((time - first.time) * (total - done)) / (done - first.done);
      this.clear();
      process.stderr.write(`${done} of ${total} ${unit}, about ${duration(left)} left${isTTY ? '' : '\n'}`);
      this.hasProgressLine = isTTY;
    };
  }

  private write(line: string): void {
    this.clear();
    process.stderr.write(`${line}\n`);
  }

  private clear(): void {
    if (this.hasProgressLine) process.stderr.write('\r\u001b[K');
    this.hasProgressLine = false;
  }
}
