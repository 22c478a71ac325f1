import { InputError } from '@robustfolio/core';
import { runCommand } from './commands.ts';
import { Terminal } from './terminal.ts';

/** Runs a command, and ends the process. 0: done. 2: bad input. 1: our fault. */
export async function main(args: string[]): Promise<never> {
  let outputFault: string | undefined;
  process.stdout.on('error', ({ code, message }: NodeJS.ErrnoException) => {
    // A reader such as `head` may close the pipe early.
    if (code !== 'EPIPE') outputFault ??= code ?? message;
  });
  // Where warnings cannot be shown, that cannot be said either.
  process.stderr.on('error', () => undefined);

  let code = 0;
  try {
    await runCommand(args);
    await flushed(process.stdout);
    if (outputFault) {
      throw new InputError(
        `Cannot print the output (${outputFault}). Free some space, or send it elsewhere. Any result files are complete.`,
      );
    }
  } catch (error) {
    code = error instanceof InputError ? 2 : 1;
    const ours = `This is a fault in robustfolio. Please report it.\n${(error as Error)?.stack ?? error}`;
    new Terminal().error(error instanceof InputError ? error.message : ours);
  }
  await flushed(process.stderr);
  // A connection to Redis, or a timer in a user's strategy, must not keep a finished command alive.
  process.exit(code);
}

/** A stream reports a failed write a moment after its callback. */
function flushed(stream: NodeJS.WriteStream): Promise<void> {
  return new Promise((resolve) => stream.write('', () => setImmediate(resolve)));
}
